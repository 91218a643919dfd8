"""The words of one bunsetsu, which are read together when the first of them is asked for its reading."""

from typing import Protocol

import cython

from jampar.dictionary.kinds import CHARACTER, GUESS, KNOWN, VOICED
from jampar.lookup.candidate import Candidate
from jampar.morphology.letters import letters
from jampar.morphology.numerals import numerals
from jampar.morphology.sounds import sounds
from jampar.readings.lexeme import Lexeme, Option
from jampar.readings.reader import Reader
from jampar.readings.sharing import shared
from jampar.text.characters import hiragana, own_reading
from jampar.text.normalised import NormalisedText


class HasReader(Protocol):
    @property
    def reader(self) -> Reader: ...


@cython.no_gc
@cython.freelist(64)
@cython.cclass
class ReadingContext:
    """A bunsetsu's words with their chosen readings. It points at no morpheme, so it is in no cycle."""

    words: list[Candidate]
    text: NormalisedText
    _analysers: HasReader
    _reader: Reader | None
    _readings: list[str] | None
    _chosen: list[Option | None] | None  # the option that covers each word

    def reader(self) -> Reader:
        if self._reader is None:
            self._reader = self._analysers.reader
        return self._reader

    def lexeme(self, at: int) -> Lexeme:
        return self.reader().lexeme(self.words[at], self.text)

    def joined_reading(self, at: int, size: int) -> str:
        """Read so many morphemes from a word on. If one has no reading, the whole has none."""
        whole = ""
        while size > 0:
            word, lexeme = self.words[at], self.lexeme(at)
            reading = self.reading(at) if lexeme.varies else lexeme.reading
            if not reading:
                return ""
            whole, at, size = whole + reading if whole else reading, at + 1, size - 1
            if word.ending is not None and word.split < word.end:
                whole, size = whole + word.ending.text, size - 1
        return whole

    def reading(self, at: int) -> str:
        if self._readings is None:
            self._readings = self._read()
        return self._readings[at]

    def _read(self) -> list[str]:
        lexemes = self.reader().with_options(self.words, self.text)
        chosen = self.reader().read(self.words, lexemes, self.text)
        readings: list[str] = []
        while len(readings) < len(lexemes):
            at = len(readings)
            option, lexeme = chosen[at], lexemes[at]
            if lexeme.is_ascii and (option is None or option.size == 1) and (spelt := self._spelt_out(lexeme, at)):
                readings.append(spelt)
            elif option is None:
                readings.append(self._unrepeated(lexeme, readings) if lexeme.repeats else lexeme.reading)
            elif option.size == 1:
                readings.append(self._before_ending(option.reading, at) if lexeme.suffix else option.reading)
            else:
                readings.extend(share(option, lexemes, at))
                chosen[at : at + option.size] = [option] * option.size
        self._chosen = chosen
        return readings

    def _spelt_out(self, lexeme: Lexeme, at: int) -> str:
        """Read initials, or a part of a telephone number, a character at a time. Any other word gives nothing."""
        word = self.words[at]
        if lexeme.spelling.isdigit():
            return numerals().one_by_one(lexeme.spelling) if letters().is_in_code(self.text.text, word.start) else ""
        return "" if lexeme.reading else letters().initials_at(self.text.text, word.start, word.end)

    def _before_ending(self, reading: str, at: int) -> str:
        """Change the last sound of a stem as its ending asks: 有難/う is ありがと/う."""
        word = self.words[at]
        shift = self.reader().shifts.get(word.last.symbol)
        return reading if shift is None else reading[: len(reading) - 1] + reading[len(reading) - 1].translate(shift)

    def _unrepeated(self, lexeme: Lexeme, earlier: list[str]) -> str:
        """Read a word in kana with an iteration mark, which may repeat the end of the word before."""
        start = self.words[len(earlier)].start
        before = own_reading(self.text.text[max(0, start - 1) : start]) or "".join(earlier[max(0, len(earlier) - 1) :])
        return lexeme.reading if lexeme.is_own else own_reading(sounds().repeated(before, hiragana(lexeme.spelling)))

    def is_guess(self, at: int) -> bool:
        self.reading(at)
        assert self._chosen is not None
        option = self._chosen[at]
        return option is not None and option.kinds & KNOWN == 0 and option.kinds & (GUESS | CHARACTER) != 0

    def others(self, at: int) -> list[str]:
        """The word's own readings, the likeliest here first."""
        reader, words, text = self.reader(), self.words, self.text
        lexemes = reader.with_options(words, text)
        lexeme, scores = lexemes[at], {}
        rivals = lexeme.options or []
        for option in rivals:
            if option.kinds & (KNOWN | GUESS) and (at > 0 or not option.kinds & VOICED):
                scores[option.reading] = -reader.score(option, rivals, words, lexemes, at, text)
        return sorted(scores, key=scores.__getitem__)


def new_context(words: list[Candidate], text: NormalisedText, analysers: HasReader) -> ReadingContext:
    context = ReadingContext.__new__(ReadingContext)
    context.words, context.text, context._analysers = words, text, analysers
    context._reader = None
    context._readings = context._chosen = None
    return context


def share(option: Option, lexemes: list[Lexeme], at: int) -> tuple[str, ...]:
    """Divide the reading of an option that starts at word `at` among its words."""
    if option.parts is None:
        stop = at + option.size
        option.parts = _plain_parts(option.reading, lexemes, at, stop) or shared(option.reading, lexemes[at:stop])
    return option.parts


def _plain_parts(reading: str, lexemes: list[Lexeme], at: int, stop: int) -> tuple[str, ...]:
    """Share a reading out in the usual case, where each word has one of its own readings."""
    if at == stop or not reading:
        return ()
    lexeme = lexemes[at]
    for own in [option.reading for option in lexeme.options or ()] or [lexeme.reading]:
        if at + 1 == stop:
            if reading == own:
                return (own,)
        elif own and reading.startswith(own):
            rest = _plain_parts(reading[len(own) :], lexemes, at + 1, stop)
            if rest:
                return (own, *rest)
    return ()
