"""Morphemes as the dependency model sees them: by a part of speech and the hash of a normalised surface.

Nothing here asks the dictionary, so it is quick on words never met before, and works on unpickled morphemes.
"""

from typing import Protocol

import cython

from jampar.dictionary.lexicon import text_hash
from jampar.grammar.automaton import Tested
from jampar.morphology.numerals import numerals
from jampar.morphology.pos import pos_tree
from jampar.morphology.upos import known_symbol
from jampar.text.normalised import normalise

if not cython.compiled:
    from jampar.text.normalised import CLASS_MASK, CLASS_SHIFT, CODE, JOINS, MEANINGFUL, STRETCH, cell_of

_DIGITS = 4  # a number is known only by its length, up to this


class MorphemeLike(Protocol):
    @property
    def surface(self) -> str: ...
    @property
    def pos(self) -> str: ...
    def _tested(self) -> Tested: ...
    def _entry_key(self) -> object: ...


def mixed(one: int, other: int) -> int:
    """One 31-bit hash of two."""
    value = one * 0x5BD1E995 + other * 0x1B873593 + 0x3C6EF372
    return (value ^ value >> 29) & 0x7FFFFFFF


class TokenClass:
    """A part of speech: its names from fine to coarse, and its flags."""

    def __init__(self, symbol: str) -> None:
        pos = pos_tree()[known_symbol(symbol)]
        self.symbol, self.index = pos.symbol, pos.index
        self.fine, self.plain = text_hash(pos.symbol), text_hash(pos.word_class.symbol)
        self.group, self.root = text_hash(pos.symbol[:2]), text_hash(pos.symbol[0])
        self.inflection = text_hash(f"{pos.symbol[0]}{pos.form}") if pos.form else self.fine
        self.is_symbol = pos.has("symbol")
        self.is_content = not (self.is_symbol or pos.has("function"))
        self.is_ending = pos.has("suffixes")
        self.is_numeral = pos.symbol in numerals().symbols
        self.is_comma = pos.has("comma")
        self.brackets = pos.has("opening") - pos.has("closing")


_classes: dict[str, TokenClass] = {}


class Token:
    """The attributes of one morpheme. The object is reused for the next bunsetsu."""

    def __init__(self) -> None:
        self.word_class = _COMMON
        self.spelling = 0  # the hash of its normalised surface
        self.may_be_stretched = False  # whether the dictionary may spell it otherwise
        self.text = 0  # the same, but for a number
        self.first = self.last = self.script = self.size = 0
        self.letters = 0  # a Bloom filter of its characters, but for kana, digits and the like

    def read(self, morpheme: MorphemeLike) -> None:
        self.word_class = _class_of(morpheme.pos)
        surface = morpheme.surface
        if not self.spell(surface):
            self.spell(normalise(surface))
        self.text = self.spelling
        if self.word_class.is_numeral:
            self.text = self.size = min(self.size, _DIGITS)
            self.first = self.last = self.letters = 0

    def spell(self, surface: str) -> bool:
        """Hash a surface. Return False if some characters may join, so that it must be normalised first."""
        spelling = letters = flags = cell = 0
        bit = 1
        for at in range(len(surface)):
            cell = cell_of(ord(surface[at]))
            spelling, flags = mixed(spelling, cell & CODE), flags | cell
            if cell & MEANINGFUL:
                letters |= bit << (cell & CODE) % 61
            if at == 0:
                self.first = spelling
        self.spelling, self.letters, self.size = spelling, letters, len(surface)
        self.last, self.script = cell & CODE, cell >> CLASS_SHIFT & CLASS_MASK
        self.may_be_stretched = flags & STRETCH != 0
        return flags & JOINS == 0


def spelling_of(normalised: str) -> int:
    token = Token()
    token.spell(normalised)
    return token.spelling


def _class_of(symbol: str) -> TokenClass:
    found = _classes.get(symbol)
    if found is None:
        found = _classes[symbol] = TokenClass(symbol)
    return found


_COMMON = _class_of(pos_tree().first("common"))
