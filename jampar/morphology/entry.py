"""A word as a dictionary gives it."""

from typing import NamedTuple

# The keys of the marks on a word of a class that a rule file declares: its symbol, its class's, and its name
SYMBOL_KEY, CLASS_KEY, NAME_KEY = "pos", "pos-class", "pos-name"
PACKED_KEY = "packed"  # of the mark that gives a packed name's part of speech
ANY_CASE = "case:any"  # the mark of a user's word in lower case that matches capitals too


class Entry(NamedTuple):
    surface: str  # normalised; of a word with endings, the stem
    pos: str
    reading: str
    lemma: str
    marks: tuple[str, ...] = ()  # each `key:value`
    source_cost: int = 0  # jumandic's own cost, which is a feature; 0 for a word from elsewhere
    cost: int = 0  # written by the user, and added as it is
    origin: str = ""

    def mark(self, key: str) -> str:
        """The value of the first mark with this key, or nothing."""
        start = key + ":"
        for mark in self.marks:
            if mark.startswith(start):
                return mark[len(start) :]
        return ""
