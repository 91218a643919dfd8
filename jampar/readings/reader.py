"""Chooses the readings of a bunsetsu's words: the path through their options that scores highest."""

import cython

from jampar.dictionary.kinds import NATIVE, NUMBER, SPAN, VOICED
from jampar.lookup.candidate import Candidate
from jampar.model.model import Model
from jampar.morphology.numerals import numerals
from jampar.morphology.sounds import sounds
from jampar.readings.counting import counted, is_counter
from jampar.readings.features import ReadingScorer
from jampar.readings.inventory import Inventory
from jampar.readings.lexeme import Lexeme, Option
from jampar.readings.part import PART, read_part
from jampar.text.normalised import NormalisedText

if not cython.compiled:
    from jampar.dictionary.spellings import extended
    from jampar.readings.lexeme import new_option, noun_of

_SLOTS = 1 << 16
_MOST_COMPOUNDS = 1 << 15
_LONGEST = 5  # words in a listed compound
_NO_PATH = -(1 << 60)


class Reader:
    """Reads words in context. It caches the words that it has met, and threads may share it."""

    def __init__(self, model: Model) -> None:
        self._model = model
        self._lexemes: list[Lexeme | None] = [None] * _SLOTS  # a 4-way set-associative cache
        self._compounds: dict[object, list[Option]] = {}
        self.inventory: Inventory | None = None
        self.scorer: ReadingScorer | None = None
        self._mark, self.shifts = sounds().kanji_mark, sounds().shifts
        self._before = {ord(character): character for character in numerals().before}
        self._after = {ord(character): character for character in numerals().after}

    def lexeme(self, word: Candidate, text: NormalisedText) -> Lexeme:
        noun, surface = noun_of(word), ""
        slot = 2 * word.index + (noun is not None)
        if word.index < 0:
            surface = text.source[text.offset(word.start) : text.offset(word.split)]
            slot = hash(surface)
        slot = (((slot ^ word.entry_class.semantic_class) & 0x7FFFFFFF) * 0x2C1B3C6D >> 14 & _SLOTS - 1) & ~3
        while True:
            known = self._lexemes[slot]
            if known is None:
                break
            if known.index == word.index and known.entry_class is word.entry_class and known.noun is noun:  # noqa: SIM102
                if word.index >= 0 or known.surface == surface:
                    return known
            if slot & 3 == 3:
                break
            slot += 1
        known = self._lexemes[slot] = Lexeme(word, surface)
        return known

    def with_options(self, words: list[Candidate], text: NormalisedText) -> list[Lexeme]:
        """The words' lexemes, each with its options."""
        if self.inventory is None:
            weights, taught = read_part(self._model.part(PART))
            scorer, inventory = ReadingScorer(weights), Inventory(taught)
            if self.inventory is None:  # else another thread is inside its own, which compiled code only borrows
                self.scorer, self.inventory = scorer, inventory
        lexemes = []
        for word in words:
            lexeme = self.lexeme(word, text)
            if lexeme.options is None:
                self.inventory.add_options(lexeme)
            lexemes.append(lexeme)
        return lexemes

    def options(self, words: list[Candidate], lexemes: list[Lexeme], at: int, text: NormalisedText) -> list[Option]:
        """List the options that start at a word. A word in kana has none, unless it starts a compound."""
        lexeme = lexemes[at]
        is_inside = at > 0 and (lexeme.is_suffix or _may_join(lexemes[at - 1], words[at - 1]))
        options = lexeme.options if is_inside else lexeme.plain
        assert options is not None
        if at + 1 == len(lexemes) or not _may_join(lexeme, words[at]):
            return options
        following, usual = lexemes[at + 1], options[0] if options else None
        if usual is not None and usual.kinds & NUMBER and following.compoundable:
            word, counter = words[at], words[at + 1]
            ways = self._counted(lexeme, following, text.code(word.start - 1), text.code(counter.end))
            options = ways if ways and is_counter(following) else options + ways
        elif options and following.key.startswith(self._mark) and following.key == self._mark * len(lexeme.key):
            options = _repeated(lexeme)
        return options if lexeme.is_own else self._with_compounds(options, words, lexemes, at, is_inside)

    def _counted(self, number: Lexeme, counter: Lexeme, before: int, after: int) -> list[Option]:
        around = self._before.get(before, ""), self._after.get(after, "")
        key = number, counter, around
        return self._compounds.get(key) or self._kept(key, counted(number.plain[0].reading, counter, *around))

    def _with_compounds(
        self, options: list[Option], words: list[Candidate], lexemes: list[Lexeme], at: int, is_inside: bool
    ) -> list[Option]:
        inventory, first = self.inventory, lexemes[at]
        assert inventory is not None
        key, has_kanji = extended(0, first.key), first.has_kanji
        for stop in range(at + 1, min(len(lexemes), at + _LONGEST)):
            last, previous = lexemes[stop], words[stop - 1]
            if last.is_own or previous.split < previous.end:
                break
            key, has_kanji = extended(key, last.key), has_kanji or last.has_kanji
            whole = extended(key, last.suffix)
            if not has_kanji or not (last.has_kanji or last.compoundable):
                continue
            if inventory.listed.place(whole) >= 0 or inventory.taught.place(whole) >= 0:
                row = tuple(lexemes[at : stop + 1])
                found = self._compounds.get(row) or self._kept(row, inventory.compound(whole, row))
                options = options + [option for option in found if is_inside or not option.kinds & VOICED]
        return options

    def _kept(self, key: object, options: list[Option]) -> list[Option]:
        if len(self._compounds) > _MOST_COMPOUNDS:
            self._compounds.clear()
        self._compounds[key] = options
        return options

    def score(
        self,
        option: Option,
        rivals: list[Option],
        words: list[Candidate],
        lexemes: list[Lexeme],
        at: int,
        text: NormalisedText,
    ) -> int:
        assert self.scorer is not None
        first, last = words[at], words[at + option.size - 1]
        return self.scorer.score(option, rivals, lexemes, at, text, first.start, last.split)

    def read(self, words: list[Candidate], lexemes: list[Lexeme], text: NormalisedText) -> list[Option | None]:
        """The option that starts at each word, on the best path. A word that has only its own reading has none."""
        count = len(words)
        chosen: list[Option | None] = [None] * count
        at = 0
        while at < count:
            options = self.options(words, lexemes, at, text)
            if _has_spans(options):
                self._search(words, lexemes, at, options, text, chosen)
                break
            most = _NO_PATH
            for option in options:
                score = self.score(option, options, words, lexemes, at, text) if len(options) > 1 else 0
                if score > most:
                    most, chosen[at] = score, option
            at += 1
        return chosen

    def _search(
        self,
        words: list[Candidate],
        lexemes: list[Lexeme],
        start: int,
        first: list[Option],
        text: NormalisedText,
        chosen: list[Option | None],
    ) -> None:
        """Viterbi, from the last word back to `start`."""
        totals = [0] * (len(words) + 1)
        for at in range(len(words) - 1, start - 1, -1):
            options = first if at == start else self.options(words, lexemes, at, text)
            lexeme = lexemes[at]
            most = _NO_PATH if lexeme.plain else totals[at + 1]
            for option in options:
                score = self.score(option, options, words, lexemes, at, text) + totals[at + option.size]
                if score > most:
                    most, chosen[at] = score, option
            totals[at] = most


def _may_join(lexeme: Lexeme, word: Candidate) -> bool:
    return lexeme.compoundable or (lexeme.has_kanji and word.split == word.end)


def _has_spans(options: list[Option]) -> bool:
    """Whether any option covers several words. Such options come last."""
    option = options[len(options) - 1] if options else None
    return option is not None and option.size > 1


def _repeated(lexeme: Lexeme) -> list[Option]:
    """The readings of a word and the mark that repeats it."""
    options = []
    for plain in lexeme.plain:
        for again in dict.fromkeys([plain.reading, sounds().voiced(plain.reading)]):
            kinds = plain.kinds | SPAN | (again != plain.reading) * NATIVE
            option = new_option(lexeme.key, plain.reading + again, kinds)
            option.size, option.parts, option.cost = 2, (plain.reading, again), plain.cost
            options.append(option)
    return options
