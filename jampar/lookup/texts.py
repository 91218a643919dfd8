"""Lays a normalised text out for the search, with the matches of the patterns."""

import cython

from jampar.grammar.syntax import Pattern
from jampar.lookup.candidate import EntryClass
from jampar.lookup.lexicon_set import LexiconSet
from jampar.lookup.patterns import Patterns
from jampar.lookup.structs import INSIDE_LETTERS, NONINITIAL, STRETCHES, UNCUT, WHOLE_MATCH
from jampar.text.normalised import NormalisedText

if not cython.compiled:
    from jampar.lookup.structs import Text, match_array, new_match, new_text
    from jampar.support.arena import Arena, padded_array

_MARGIN = 3  # as far as a feature looks beyond a word


class Texts:
    lexicon_set: LexiconSet
    _patterns: list[Pattern]
    _finder: Patterns

    def __init__(self, lexicon_set: LexiconSet, patterns: list[Pattern]) -> None:
        self.lexicon_set, self._patterns, self._finder = lexicon_set, patterns, Patterns(patterns)

    def laid_out(self, normalised: NormalisedText, arena: Arena) -> Text:
        text, size = new_text(arena), normalised.size
        text.size, text.codes = size, padded_array(arena, size, _MARGIN)
        text.classes, text.flags = padded_array(arena, size, _MARGIN), padded_array(arena, size, _MARGIN)
        for at in range(-_MARGIN, size + _MARGIN):
            text.codes[at], text.classes[at] = normalised.code(at), normalised.character_class(at)
            text.flags[at] = STRETCHES * normalised.stretches(at) | NONINITIAL * normalised.noninitial(at)
        if self.lexicon_set.user_lexicons:
            _flag_letters(text, normalised.text)
        matches = self._finder.matches(normalised.text)
        if matches:
            text.matches = match_array(arena, size + 1)
            for start, end, number in reversed(matches):
                self._add_match(text, start, end, number, arena)
        return text

    def _add_match(self, text: Text, start: int, end: int, number: int, arena: Arena) -> None:
        match, cost = new_match(arena), self._patterns[number].cost
        entry_class: EntryClass = self.lexicon_set.pattern_classes[number]
        match.end, match.cost, match.entry_class = end, cost or 0, self.lexicon_set.c_entry_classes[entry_class.index]
        match.next, text.matches[start] = text.matches[start], match
        if cost is None:
            text.flags[start] |= WHOLE_MATCH
            for at in range(start + 1, end):
                text.flags[at] |= UNCUT


def _flag_letters(text: Text, characters: str) -> None:
    after_letter = False
    for at in range(text.size):
        is_letter: bool = characters[at].islower() or characters[at].isupper()
        if is_letter and after_letter:
            text.flags[at] |= INSIDE_LETTERS
        after_letter = is_letter
