"""Finds the user's words that match in any case, as Sudachi's do, so that look-up can see them in lower case."""

from collections.abc import Iterator, Sequence

import pygtrie

from jampar.dictionary.lexicon import Lexicon
from jampar.morphology.entry import ANY_CASE
from jampar.text.characters import lower_case

_LONGEST = 255


class AnyCase:
    def __init__(self, lexicons: Sequence[Lexicon]) -> None:
        self._words = pygtrie.CharTrie()  # whether each matches in any case
        for entry in [entry for lexicon in lexicons for entry in lexicon.entries()]:
            if entry.surface.lower() != entry.surface.upper():
                self._words[entry.surface] = ANY_CASE in entry.marks or self._words.get(entry.surface, False)
        self._initials = {word[0] for word in self._words}

    def lowered(self, text: str) -> Iterator[tuple[int, str]]:
        """The place and lower case of each letter of such a word. A longer word that is spelt as the text wins."""
        lower, reached = lower_case(text), 0
        for at in range(len(text) if lower != text else 0):
            if at < reached or not {text[at], lower[at]} & self._initials or _is_inside(lower, at):
                continue
            ends = [at + len(word) for word, in_any in self._words.prefixes(lower[at : at + _LONGEST]) if in_any]
            end = max([end for end in ends if not _is_inside(lower, end)], default=at)
            reached = max([end, *[at + len(word) for word, _ in self._words.prefixes(text[at : at + _LONGEST])]])
            if reached == end and text[at:end] not in self._words:
                yield from enumerate(lower[at:end], at)


def _is_inside(lower: str, at: int) -> bool:
    return 0 < at < len(lower) and lower[at - 1].islower() and lower[at].islower()
