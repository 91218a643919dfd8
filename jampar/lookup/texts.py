"""Encodes a normalised text as arrays for the search, with the matches of the patterns."""

from array import array
from typing import Any

import cython

from jampar.grammar.syntax import Pattern
from jampar.lookup.candidate import EntryClass
from jampar.lookup.lexicon_set import LexiconSet
from jampar.lookup.patterns import Patterns
from jampar.lookup.structs import INSIDE_LETTERS, NONFINAL, NONINITIAL, STRETCHES, UNCUT, UNGUESSED, WHOLE_MATCH
from jampar.morphology.entry import ANY_CASE
from jampar.text.characters import characters
from jampar.text.normalised import NormalisedText

if not cython.compiled:
    from jampar.lookup.structs import Text, new_pattern_match, new_text, pattern_match_array
    from jampar.support.arena import Arena, Octets, octets, padded_array

_MARGIN = 3  # as far as a feature looks beyond a word
_OTHER, _PARTICLE, _UNGUESSED = 0, 1, 2  # what a character is to an unknown word


class Texts:
    lexicon_set: LexiconSet
    _patterns: list[Pattern]
    _finder: Patterns
    _any_case: Any  # an `AnyCase`, if some word of the user needs one
    _roles: "array[int]"  # by code, as far as the last character that has one
    _letters: int  # a bit for each class of characters that a particle can follow
    _starts: Octets
    _anywhere: int

    def __init__(self, lexicon_set: LexiconSet, patterns: list[Pattern]) -> None:
        self.lexicon_set, self._patterns, self._finder = lexicon_set, patterns, Patterns(patterns)
        self._starts, self._anywhere = octets(self._finder.starts), self._finder.anywhere
        self._any_case = None
        if any([ANY_CASE in marks for lexicon in lexicon_set.user_lexicons for marks in lexicon.entry_classes]):
            from jampar.lookup.any_case import AnyCase

            self._any_case = AnyCase(lexicon_set.user_lexicons)
        table = characters()
        roles = dict.fromkeys(table.particles, _PARTICLE) | dict.fromkeys(table.unguessed, _UNGUESSED)
        self._roles = array("i", [_OTHER]) * (max(map(ord, roles), default=0) + 1)
        for character, role in roles.items():
            self._roles[ord(character)] = role
        self._letters = sum([1 << table.names.index(name) for name in table.letters])

    def encode(self, normalised: NormalisedText, arena: Arena) -> Text:
        text, size = new_text(arena), normalised.size
        text.size, text.codes = size, padded_array(arena, size, _MARGIN)
        text.classes, text.flags = padded_array(arena, size, _MARGIN), padded_array(arena, size, _MARGIN)
        for at in range(-_MARGIN, size + _MARGIN):
            text.codes[at], text.classes[at] = normalised.code(at), normalised.character_class(at)
            text.flags[at] = STRETCHES * normalised.stretches(at) | NONINITIAL * normalised.noninitial(at)
        text.pairs = self.lexicon_set.pairs
        self._flag_particles(text)
        if self.lexicon_set.user_lexicons:
            _flag_letters(text, normalised.text)
            if self._any_case is not None:
                for place, letter in self._any_case.lowered(normalised.text):
                    text.codes[place] = ord(letter)
        possible = self._anywhere
        for at in range(size):
            possible |= self._starts[text.codes[at]] if text.codes[at] <= 0xFFFF else 0xFF
        matches = self._finder.matches(normalised.text, possible) if possible else None
        if matches:
            text.matches = pattern_match_array(arena, size + 1)
            for start, end, number in reversed(matches):
                self._add_match(text, start, end, number, arena)
        return text

    def _flag_particles(self, text: Text) -> None:
        """Flag what looks like a particle between letters, so that no unknown word swallows it."""
        for at in range(text.size):
            role = self._role(text, at)
            if role == _UNGUESSED:
                text.flags[at] |= UNGUESSED | NONINITIAL
            elif role == _PARTICLE:
                text.flags[at] |= NONINITIAL * self._is_letter(text, at - 1)
                text.flags[at + 1] |= NONFINAL * self._is_letter(text, at + 1)

    def _role(self, text: Text, at: int) -> int:
        return self._roles[text.codes[at]] if text.codes[at] < len(self._roles) else _OTHER

    def _is_letter(self, text: Text, at: int) -> bool:
        return self._letters >> text.classes[at] & 1 != 0 and self._role(text, at) == _OTHER

    def _add_match(self, text: Text, start: int, end: int, number: int, arena: Arena) -> None:
        match, cost = new_pattern_match(arena), self._patterns[number].cost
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
