"""Finds which option of each word a stretch of gold kana says."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from jampar.corpus.kana import ReadText
from jampar.dictionary.kinds import KNOWN
from jampar.morphology.sounds import sounds
from jampar.readings.context import ReadingContext
from jampar.readings.lexeme import Lexeme, Option
from jampar.readings.reader import Reader
from jampar.results.morpheme import context_of
from jampar.results.parse import Parse
from jampar.text.characters import own_reading

_WORD_SLIP, _COMPOUND_SLIP = 2, 3  # what it costs to read one word, or several, in a way that is no option
_BUDGETS = 0, 3, 7
_LONGEST_COMPOUND = 3
_KANA_A_CHARACTER = 5

_letters = lru_cache(maxsize=1 << 16)(lambda text: sounds().letters(text))


class WordPlace(NamedTuple):
    """A word of a bunsetsu."""

    phrase: ReadingContext
    at: int


class AlignedSpan(NamedTuple):
    """Words in a row, and what the gold says for them all."""

    places: list[WordPlace]
    kana: str


class AlignedStep(NamedTuple):
    first: int  # in the stretch's words
    size: int
    start: int  # in its kana
    end: int
    option: Option | None
    cost: int
    said: str  # for a slip, without the ending


def stretches(gold: ReadText, parse: Parse) -> Iterator[AlignedSpan]:
    """One for each run of the gold's spans that, with the kana beside it, is some whole words."""
    phrases = [phrase for bunsetsu in parse.bunsetsu if (phrase := context_of(bunsetsu.morphemes[0]))]
    words = [
        (phrase.text.offset(word.start), phrase.text.offset(word.end), WordPlace(phrase, at))
        for phrase in phrases
        for at, word in enumerate(phrase.words)
    ]
    for start, end, kana in _joined(gold):
        if inside := [word for word in words if word[0] < end and word[1] > start]:
            before, after = gold.text[inside[0][0] : start], gold.text[end : inside[-1][1]]
            if not before + after or own_reading(before + after):
                yield AlignedSpan([word[2] for word in inside], sounds().letters(before + kana + after))


def _joined(gold: ReadText) -> list[tuple[int, int, str]]:
    spans: list[tuple[int, int, str]] = []
    for start, end, kana in gold.spans:
        if spans and spans[-1][1] == start:
            start, _, earlier = spans.pop()
            kana = earlier + kana
        spans.append((start, end, kana))
    return spans


class Alignment:
    def __init__(self, reader: Reader, stretch: AlignedSpan) -> None:
        self._kana, self._places = stretch.kana, stretch.places
        self.lexemes: list[Lexeme] = []
        self._options: list[list[Option]] = []
        self._endings: list[str] = []
        for phrase, at in stretch.places:
            lexemes, word = reader.with_options(phrase.words, phrase.text), phrase.words[at]
            self.lexemes.append(lexemes[at])
            self._options.append(reader.options(phrase.words, lexemes, at, phrase.text))
            self._endings.append(word.ending.text if word.ending and word.split < word.end else "")
        # The steps of all the best ways to say the kana; there are none if every way has too many slips.
        self.steps = next((steps for budget in _BUDGETS if (steps := self._best_steps(budget))), [])

    def _best_steps(self, budget: int) -> list[AlignedStep]:
        count = len(self.lexemes)
        reached: list[dict[int, int]] = [{0: 0}, *({} for _ in range(count))]
        steps = []
        for at in range(count):
            for start, cost in reached[at].items():
                for step in self._said(at, start) + (
                    list(self._slips(at, start, budget - cost)) if budget > cost else []
                ):
                    steps.append(step)
                    costs = reached[at + step.size]
                    costs[step.end] = min(cost + step.cost, costs.get(step.end, budget))
        useful, best = {(count, len(self._kana))}, []
        for step in reversed(steps):
            stop = step.first + step.size
            if (stop, step.end) in useful and reached[step.first][step.start] + step.cost == reached[stop][step.end]:
                useful.add((step.first, step.start))
                best.append(step)
        return best

    def _said(self, at: int, start: int) -> list[AlignedStep]:
        lexeme, steps = self.lexemes[at], []
        ways: list[tuple[Option | None, int, str]] = [(way, way.size, way.reading) for way in self._options[at]]
        if not lexeme.plain:
            ways += [(None, 1, reading) for reading in {lexeme.reading or lexeme.spelling, lexeme.spelling}]
        for option, size, reading in ways:
            if at + size <= len(self.lexemes):
                said = _letters(reading + self._endings[at + size - 1])
                if sounds().says(self._kana, start, said):
                    steps.append(AlignedStep(at, size, start, start + len(said), option, 0, ""))
        return steps

    def _slips(self, at: int, start: int, budget: int) -> Iterator[AlignedStep]:
        length = 0
        for last in range(at, min(len(self.lexemes), at + _LONGEST_COMPOUND)):
            lexeme, cost = self.lexemes[last], _WORD_SLIP if last == at else _COMPOUND_SLIP
            is_joined = last == at or (self._places[last].at > 0 and not self._endings[last - 1])
            if cost > budget or not is_joined or (last > at and not (lexeme.has_kanji and self.lexemes[at].has_kanji)):
                return
            length, ending = length + len(lexeme.spelling), self._endings[last]
            longest = length + 1 if own_reading(lexeme.spelling) else _KANA_A_CHARACTER * length
            for end in range(start + last - at + 1, min(len(self._kana), start + longest) + 1):
                if sounds().says(self._kana, end, ending):
                    yield AlignedStep(at, last - at + 1, start, end + len(ending), None, cost, self._kana[start:end])

    def listed_words(self) -> list[str]:
        """The spelling of each word that is read as a dictionary has it."""
        firsts = [step.first for step in self.steps if step.size == 1 and step.option and step.option.kinds & KNOWN]
        return [self.lexemes[at].key + self.lexemes[at].suffix for at in firsts]

    def new_readings(self) -> Iterator[tuple[str, str, bool]]:
        """Each spelling that is surely read in a way that is no option, that way, and whether it has only guesses."""
        for step in (step for step in self.steps if step.cost):
            words, stop = self.lexemes[step.first : step.first + step.size], step.first + step.size
            rivals = [other for other in self.steps if other.first < stop and other.first + other.size > step.first]
            if len(rivals) == 1 and words[0].has_kanji and not any(word.is_own for word in words):
                spelling, reading = "".join([word.key for word in words]), sounds().spelt(step.said)
                if own_reading(reading) and reading[0] not in sounds().bound and _keeps_kana(spelling, reading):
                    unread = step.size == 1 and not any(option.kinds & KNOWN for option in words[0].plain)
                    yield spelling + words[-1].suffix, reading, unread


def _keeps_kana(spelling: str, reading: str) -> bool:
    return reading.endswith(own_reading(spelling[-1])) and reading.startswith(own_reading(spelling[0]))
