"""What is known of a word out of context: its lemma, and the ways in which it may be read."""

import cython

from jampar.dictionary.kinds import VOICED
from jampar.dictionary.listings import AFTER_NAME, NO_COST, OFFSET
from jampar.dictionary.record import LEMMA_STRING, READING_STRING, SURFACE_STRING
from jampar.lookup.candidate import Candidate, Ending
from jampar.morphology.conjugation import conjugation
from jampar.morphology.entry import Entry
from jampar.morphology.sounds import sounds
from jampar.text.characters import own_reading
from jampar.text.normalised import normalise, plain_spelling

UNSCORED = 1 << 30
_NO_OPTIONS: "list[Option]" = []  # shared, and never added to


@cython.no_gc
@cython.cclass
class Option:
    """One way to read a word, or several in a row."""

    reading: str
    name: int  # under which it is learned
    kinds: int
    cost: int  # the dictionary's, as a word
    name_cost: int
    uses: int  # in compounds, as `Listings` has them
    size: int  # in words
    parts: tuple[str, ...] | None  # each word's share, once it is needed
    prior: int  # its score out of context
    learned: bool  # whether the model has weights under its name


def new_option(spelling: str, reading: str, kinds: int) -> Option:
    option = Option.__new__(Option)
    option.reading, option.kinds, option.cost, option.name_cost = reading, kinds, NO_COST, NO_COST
    option.name, option.size, option.parts = name_of(spelling, reading), 1, None
    option.uses, option.prior, option.learned = 0, UNSCORED, False
    return option


def name_of(spelling: str, reading: str) -> int:
    name = len(spelling)
    for character in spelling:
        name = (name * 1_000_003 + ord(character)) % 0x7FFFFFFF
    for character in reading:
        name = (name * 1_000_003 + ord(character)) % 0x7FFFFFFF
    return name


def offer(options: list[Option], spelling: str, reading: str, kinds: int) -> Option:
    """Add an option, or add to the kinds of the one that has its reading."""
    for option in options:
        if option.reading == reading:
            option.kinds |= kinds
            return option
    option = new_option(spelling, reading, kinds)
    options.append(option)
    return option


def offer_listed(options: list[Option], spelling: str, listed: str, ending: str) -> None:
    """Add each reading of a text that `Listings` wrote, with an ending after it."""
    start = stop = 0
    while start < len(listed):
        while stop < len(listed) and listed[stop] != "\n":
            stop += 1
        if stop - start > 3:
            reading = listed[start + 3 : stop] + ending if ending else listed[start + 3 : stop]
            option = offer(options, spelling, reading, max(0, ord(listed[start]) - OFFSET) & VOICED - 1)
            cost, name_cost = max(0, ord(listed[start + 1]) - OFFSET), max(0, ord(listed[start + 2]) - OFFSET)
            option.cost, option.name_cost = min(option.cost, cost & 255), min(option.name_cost, name_cost & 255)
            option.uses |= cost >> 8 << AFTER_NAME | name_cost >> 8
        start = stop = stop + 1


def is_kanji(code: int) -> bool:
    return (
        0x3400 <= code <= 0x9FFF or 0x3005 <= code <= 0x3007 or 0xF900 <= code <= 0xFAFF or 0x20000 <= code <= 0x3FFFF
    )


def has_kanji(text: str) -> bool:
    for character in text:  # noqa: SIM110
        if is_kanji(ord(character)):
            return True
    return False


def _has_any(text: str, characters: str) -> bool:
    for character in text:  # noqa: SIM110
        if character in characters:
            return True
    return False


@cython.no_gc
@cython.cclass
class Lexeme:
    """A dictionary entry or an unknown word, with all that is known of it out of context."""

    def __init__(self, word: Candidate, surface: str) -> None:
        """Describe a candidate's first morpheme. `surface` is only needed for a word that no dictionary has."""
        self._describe(word, surface)

    def _describe(self, word: Candidate, surface: str) -> None:
        self.index, self.entry_class, self.noun, self.surface = word.index, word.entry_class, noun_of(word), surface
        self.marks = word.entry_class.marks
        self.symbol = word.entry_class.tag.symbol if self.noun is None else word.tag.symbol
        self.stem = ""  # of a noun that is a verb's form
        self.normal: str | None = None
        lexicon = word.entry_class.lexicon
        if lexicon is None:
            self._guess(surface)
        elif self.noun is None:
            self.spelling = lexicon.string(word.index, SURFACE_STRING)
            self.reading = lexicon.string(word.index, READING_STRING)
            self.lemma = lexicon.string(word.index, LEMMA_STRING) or self.spelling
        else:
            self._nominalise(lexicon.entry(word.index), self.noun.text)
        self.is_own = word.entry_class.from_user and len(self.reading) > 0  # a user's reading wins
        self.compoundable, self.numeral = word.tag.compoundable and word.split == word.end, word.tag.numeral
        self.has_kanji = has_kanji(self.spelling)
        self.is_ascii = not self.is_own and not self.has_kanji and self.spelling.isascii() and self.spelling.isalnum()
        self.compoundable = self.compoundable or self.is_ascii  # a letter is a symbol, but it makes compounds: O/脚
        self.is_suffix = False
        self.repeats = _has_any(self.spelling, sounds().kana_marks)
        self.varies = self.has_kanji or self.compoundable or self.repeats  # whether context may change its reading
        self.name = self.pos = self.shape = 0  # for features
        self.key = self.suffix = ""  # its spelling as tables have it, and what follows that for a stem
        self.options: list[Option] | None = None  # with none, it has only `reading`
        self.plain = _NO_OPTIONS  # those of them that can start a compound

    def _guess(self, surface: str) -> None:
        self.spelling, self.lemma = normalise(surface), plain_spelling(surface)
        self.reading = own_reading(self.spelling)
        table = conjugation().table_of(Entry("", self.symbol, "", "")) if self.symbol.endswith("0") else None
        if table is not None:
            self.lemma += table.dictionary_ending

    def _nominalise(self, verb: Entry, ending: str) -> None:
        table = conjugation().table_of(verb)
        self.stem, self.reading = verb.surface, verb.reading and verb.reading + ending
        self.spelling = self.lemma = verb.surface + ending
        self.marks = f"verb:{verb.lemma}", f"table:{'' if table is None else table.name}"

    def settle(self, options: list[Option], pos: int, usual_kinds: int) -> None:
        """Take its options, and the names by which its neighbours see it."""
        self.name, self.pos = name_of(self.key, ""), pos
        self.shape = (min(len(self.key), 3) * 2 + self.has_kanji) * 4 + usual_kinds
        plain = [option for option in options if not option.kinds & VOICED]
        options = options or _NO_OPTIONS
        self.plain = options if len(plain) == len(options) else plain
        self.options = options


def noun_of(word: Candidate) -> Ending | None:
    """The ending with which a verb is a noun."""
    return word.ending if word.split == word.end else None
