# cython: nonecheck=True, boundscheck=True
"""What the part of speech and the marks of a word's first morpheme decide. It is worked out once for all such words."""

from collections.abc import Sequence
from functools import cache
from sys import intern

import cython

from jampar.grammar.syntax import PACKED
from jampar.lookup.candidate import EntryClass, Tag
from jampar.morphology.entry import Entry
from jampar.morphology.juman import juman
from jampar.morphology.pos import pos_tree
from jampar.morphology.upos import known_symbol, telling_followers
from jampar.morphology.word_tags import TELLING_MARKS, head_tags


class WordHead:
    """What the first morpheme of a word decides."""

    def __init__(self, symbol: str, marks: tuple[str, ...], after: str, before: str) -> None:
        tags, self.lemma, self.suffix = head_tags(Entry("", symbol, "", "", marks), after, before)
        self.symbol, self.tags, self.pos = symbol, tags, tags.pos
        self.inflects = bool(tags.conjugation and not tags.form)
        self.spelt = tags.conjugation in juman().spelt  # whether its type depends on its lemma


class WordClass:
    """How the morphemes of one part of speech make words."""

    def __init__(self, symbol: str) -> None:
        self.symbol, pos = symbol, pos_tree()[known_symbol(symbol)]
        self.whole = pos.word_class.inflects and not pos.word_class.split  # whether a morpheme is a whole form
        self.compoundable = pos.compoundable
        self._joined_to = juman().joined_to(pos.symbol) or None
        rules = juman().tag_rules.get(pos.symbol, ())
        self._after = _alike([rule.after for rule in rules if rule.after])
        self._before = _alike([rule.before for rule in rules if rule.before] + telling_followers(pos.symbol))
        self._heads: dict[tuple[tuple[str, ...], str, str], WordHead] = {}

    def joins(self, previous: str) -> bool:
        """Whether it is part of one word with a morpheme before it."""
        return self._joined_to is not None and previous in self._joined_to

    def is_swayed(self, after: str, before: str) -> bool:
        """Whether neighbours with these symbols may change its tags."""
        return (self._after is not None and after in self._after) or (
            self._before is not None and before in self._before
        )

    def head(self, marks: tuple[str, ...], after: str, before: str) -> WordHead:
        after = "" if self._after is None else self._after.get(after, "")
        before = "" if self._before is None else self._before.get(before, "")
        found = self._heads.get((marks, after, before))
        if found is None:
            key = tuple([mark for mark in marks if mark.startswith(TELLING_MARKS)]), after, before
            found = self._heads.get(key) or WordHead(self.symbol, *key)
            self._heads[key] = self._heads[marks, after, before] = found
        return found


def _alike(tested: Sequence[frozenset[str]]) -> dict[str, str] | None:
    """For each symbol in some sets, the one that stands for all that are in the same sets."""
    return _stand_ins(tuple(tested)) if tested else None


@cache
def _stand_ins(tested: tuple[frozenset[str], ...]) -> dict[str, str]:
    first: dict[tuple[bool, ...], str] = {}
    symbols = frozenset[str]().union(*tested)
    found = {intern(symbol): first.setdefault(tuple([symbol in some for some in tested]), symbol) for symbol in symbols}
    return found | ({PACKED: found[known_symbol(PACKED)]} if known_symbol(PACKED) in found else {})


_classes: dict[str, WordClass] = {}


def class_of(symbol: str) -> WordClass:
    found = _classes.get(symbol)
    if found is None:
        found = _classes[symbol] = WordClass(intern(symbol))
    return found


def class_of_tag(tag: Tag) -> WordClass:
    if tag.word_class is None:
        tag.word_class = class_of(tag.symbol)
    found: WordClass = cython.cast(WordClass, tag.word_class)
    return found


def entry_head(tag: Tag, entry_class: EntryClass, after: str, before: str) -> WordHead:
    """The head of a word that has its entry's marks. The class of entries keeps the last that no neighbour swayed."""
    word_class = class_of_tag(tag)
    if word_class.is_swayed(after, before):
        return word_class.head(entry_class.marks, after, before)
    head: WordHead | None = cython.cast(WordHead, entry_class.head)
    if head is None or head.symbol is not word_class.symbol:
        head = entry_class.head = word_class.head(entry_class.marks, "", "")
    return head


def verbal_noun_head(tag: Tag, after: str, before: str) -> WordHead | None:
    """The head of a verb's form that is used as a noun. None if its neighbours may make it that verb again."""
    word_class = class_of_tag(tag)
    return None if word_class.is_swayed(after, before) else word_class.head((), "", "")
