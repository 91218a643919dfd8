"""Gathers the readings that a word or a compound may have: listed ones, voiced ones, and at last a guess."""

import cython

from jampar.dictionary.kinds import (
    GUESS,
    KNOWN,
    LYMAN,
    NAMES,
    NUMBER,
    PARSED,
    PEOPLE,
    RULE,
    SINO,
    SPAN,
    TAUGHT,
    VOICED,
    WORDS,
)
from jampar.dictionary.lexicon import text_hash
from jampar.dictionary.listings import NO_COST
from jampar.dictionary.spellings import Spellings, extended, in_todays_glyphs, shipped_spellings
from jampar.morphology.numerals import numerals
from jampar.morphology.pos import pos_tree
from jampar.morphology.sounds import sounds, symbols_of_kind
from jampar.readings.guessing import guesses
from jampar.readings.lexeme import Lexeme, Option

if not cython.compiled:
    from jampar.readings.lexeme import name_of, offer, offer_listed

_OF_PEOPLE = PEOPLE | PARSED | TAUGHT  # the readings that are left to a word that names a person


class ReadingClass:
    """What a part of speech means for the readings of its words."""

    def __init__(self, symbol: str) -> None:
        pos = pos_tree()[symbol]
        self.is_stem = pos.form == 0 and pos.word_class.split
        self.is_form = pos.form is not None and not self.is_stem
        self.is_person, self.is_suffix = symbol in symbols_of_kind("person"), symbol in symbols_of_kind("suffix")
        self.name = text_hash(symbol[0] if self.is_stem else symbol)  # for features


class Inventory:
    def __init__(self, taught: Spellings) -> None:
        self.listed, self.taught = shipped_spellings("readings"), taught
        self._sounds = sounds()
        self._voicing, self._unvoicing = sounds().voicing, sounds().unvoicing
        self._classes: dict[str, ReadingClass] = {}

    def find(self, key: int, spelling: str, ending: str, options: list[Option]) -> list[Option]:
        offer_listed(options, spelling, self.listed.get(key), ending)
        offer_listed(options, spelling, self.taught.get(key), ending)
        return options

    def lookup(self, spelling: str) -> list[Option]:
        return self.find(extended(0, spelling), spelling, "", [])

    def add_options(self, lexeme: Lexeme) -> None:
        own = self._classes.get(lexeme.symbol)
        if own is None:
            own = self._classes[lexeme.symbol] = ReadingClass(lexeme.symbol)
        lexeme.key = in_todays_glyphs(lexeme.spelling) if lexeme.has_kanji else lexeme.spelling
        lexeme.suffix, lexeme.is_suffix = lexeme.symbol if own.is_stem else "", own.is_suffix
        options: list[Option] = []
        if lexeme.numeral and not lexeme.is_own:
            self._add_number(lexeme, options)
        if lexeme.has_kanji and not options and not lexeme.is_own and not own.is_form:
            self._add_word(lexeme, options, own.is_person)
        first = options[0] if options else None
        usual = 0 if first is None else first.kinds
        lexeme.settle(options, own.name, (usual & SINO != 0) + 2 * (usual & WORDS == 0))

    def _add_number(self, lexeme: Lexeme, options: list[Option]) -> None:
        said = numerals().said(lexeme.spelling)
        if said:
            lexeme.key = numerals().in_kanji(lexeme.spelling)
            offer(options, lexeme.key, said, NUMBER | RULE)
            if lexeme.has_kanji:
                self.find(extended(0, lexeme.key), lexeme.key, "", options)

    def _add_word(self, lexeme: Lexeme, options: list[Option], is_person: bool) -> None:
        spelling = lexeme.key + lexeme.suffix
        self.find(extended(0, spelling), spelling, "", options)
        if lexeme.noun is not None:
            stem = in_todays_glyphs(lexeme.stem) + lexeme.entry_class.tag.symbol
            self.find(extended(0, stem), spelling, lexeme.noun.text, options)
        if lexeme.reading:
            offer(options, spelling, lexeme.reading, PARSED)
        if is_person and _has_kind(options, PEOPLE):
            _keep_names(options, spelling + lexeme.symbol)
        if not _has_kind(options, WORDS) and (len(lexeme.key) > 1 or not options or lexeme.suffix):
            for reading, kinds in guesses(self.lookup, lexeme.key, len(lexeme.suffix) > 0):
                offer(options, spelling, reading, GUESS | kinds)
        self._add_voiced(options, spelling)

    def _add_voiced(self, options: list[Option], spelling: str) -> None:
        """Add the voiced forms that native words take in compounds. A Chinese word has one only if it is listed."""
        for at in range(len(options)):
            plain = options[at]
            voiced = self._voicing.get(plain.reading[0])
            if voiced is not None and plain.kinds & (WORDS | GUESS) and not plain.kinds & SINO:
                offer(options, spelling, voiced + plain.reading[1:], plain.kinds & GUESS)
        self._mark_voiced(options)

    def _mark_voiced(self, options: list[Option]) -> None:
        """Mark the voiced readings that a dictionary lists beside the plain ones without saying so."""
        for option in options:
            unvoiced = self._unvoicing.get(option.reading[0]) if len(options) > 1 else None
            plain = None if unvoiced is None else _with_reading(options, unvoiced + option.reading[1:])
            if plain is not None and (not option.kinds & WORDS or plain.kinds & WORDS and option.cost >= plain.cost):
                lyman = LYMAN if self._sounds.has_voiced(plain.reading) else 0
                option.kinds = option.kinds & ~SINO | plain.kinds & SINO | VOICED | lyman

    def compound(self, key: int, lexemes: tuple[Lexeme, ...]) -> list[Option]:
        """The listed readings of some words in a row."""
        first, last = lexemes[0], lexemes[len(lexemes) - 1]
        spelling = "".join([lexeme.key for lexeme in lexemes]) + last.suffix
        options = [option for option in self.find(key, spelling, "", []) if len(option.reading) >= len(lexemes)]
        for option in options:
            option.kinds, option.size = option.kinds | SPAN, len(lexemes)
        self._mark_voiced(options)
        # A number in digits is no part of a name.
        return [option for option in options if option.kinds & KNOWN & ~NAMES or first.has_kanji or not first.numeral]


def _keep_names(options: list[Option], spelling: str) -> None:
    """Keep only a person's readings, under names of their own: 博 as a suffix says nothing of the name."""
    options[:] = [option for option in options if option.kinds & _OF_PEOPLE]
    for option in options:
        option.name, option.kinds = name_of(spelling, option.reading), option.kinds & _OF_PEOPLE
        option.cost, option.uses = NO_COST, 0


def _has_kind(options: list[Option], kinds: int) -> bool:
    for option in options:  # noqa: SIM110
        if option.kinds & kinds:
            return True
    return False


def _with_reading(options: list[Option], reading: str) -> Option | None:
    for option in options:
        if option.reading == reading:
            return option
    return None
