"""The score of a reading where it stands: a linear model, whose weights are keyed by names.

The first argument of each `of` numbers a template. A stored model depends on those numbers.
"""

import cython

from jampar.dictionary.kinds import GUESS, LYMAN, NAMES, NATIVE, NUMBER, PARSED, RULE, SINO, SPAN, VOICED, WORDS
from jampar.dictionary.listings import AFTER_NAME, FIRST, LAST, NO_COST
from jampar.model.weights import Weights
from jampar.morphology.sounds import reading_table
from jampar.readings.lexeme import UNSCORED, Lexeme, Option
from jampar.text.normalised import NormalisedText

if not cython.compiled:
    from jampar.model.weights import mix
    from jampar.readings.lexeme import is_kanji

LEARNED, NAMED, KIND = 0, 1, 11  # the templates that training needs: a name has weights; the name alone; one kind
_KIND_BITS = 22
_WINDOW = 12  # characters to each side


def sort_of(kinds: int) -> int:
    """A few of the kinds, for the features that would otherwise be too many."""
    is_name = kinds & NAMES != 0 and kinds & WORDS == 0
    return (kinds & (SINO | VOICED | GUESS | RULE | NUMBER | NATIVE | SPAN)) + is_name + 2 * (kinds & WORDS != 0)


class Context:
    """Where some words of a bunsetsu stand. A neighbour outside the bunsetsu is known only by its characters."""

    def __init__(self, weights: Weights) -> None:
        self.weights = weights
        self._stops = reading_table()["stop"][0][0] + "\n"

    def prior(self, option: Option, rivals: list[Option], lexeme: Lexeme) -> int:
        weights, kinds, pos, sort = self.weights, option.kinds, lexeme.pos, sort_of(option.kinds)
        least = least_name = NO_COST
        for rival in rivals:
            if rival.size == option.size and not rival.kinds & VOICED:
                least, least_name = min(least, rival.cost), min(least_name, rival.name_cost)
        lag, name_lag = _step(option.cost, least), _step(option.name_cost, least_name)
        length = min(len(lexeme.key), 3) + 4 * min(option.size, 3)
        score = weights.of(1, option.name, 0) + weights.of(2, option.name, pos)
        score += weights.of(3, kinds, length) + weights.of(4, mix(sort, length), pos)
        score += weights.of(5, lag, length) + weights.of(6, mix(lag, sort), pos)
        score += weights.of(7, name_lag, pos) + weights.of(8, mix(option.cost >> 3, length), sort)
        score += weights.of(9, mix(option.name_cost >> 2, length), sort)
        score += weights.of(10, mix(kinds & PARSED, sort), lexeme.entry_class.usage_flags)
        score += weights.of(13, option.uses & 63, sort)
        for bit in range(_KIND_BITS):
            if kinds >> bit & 1:
                score += weights.of(11, bit, option.size > 1) + weights.of(12, mix(bit, length), pos)
        return score

    def score(
        self,
        option: Option,
        rivals: list[Option],
        lexemes: list[Lexeme],
        at: int,
        text: NormalisedText,
        start: int,
        end: int,
    ) -> int:
        """Of an option that starts at word `at`, and covers the text from `start` to `end`."""
        first, last = lexemes[at], lexemes[at + option.size - 1]
        if option.prior == UNSCORED or self.weights.trace is not None:
            option.prior = self.prior(option, rivals, first)
            option.learned = self.weights.trace is not None or self.weights.of(LEARNED, option.name, 0) != 0
        left = lexemes[at - 1] if at > 0 else None
        right = lexemes[at + option.size] if at + option.size < len(lexemes) else None
        place = (left is not None and left.compoundable) + 2 * (right is not None and right.compoundable)
        score = option.prior + self._by_kind(option, first, last, left, right, place, text.code(end))
        if option.learned:
            score += self._by_name(option.name, left, right, place, text, start, end)
            if place == 0:
                score += self._by_topic(option.name, text, start, -1) + self._by_topic(option.name, text, end - 1, 1)
        return score

    def _by_kind(
        self,
        option: Option,
        first: Lexeme,
        last: Lexeme,
        left: Lexeme | None,
        right: Lexeme | None,
        place: int,
        following: int,
    ) -> int:
        weights, sort = self.weights, sort_of(option.kinds)
        own = mix(sort, min(len(first.key), 3))
        score = weights.of(20, option.kinds, place) + weights.of(21, mix(own, first.pos), place)
        if left is not None:
            score += weights.of(22, mix(own, option.kinds & LYMAN), mix(left.shape, first.pos))
            score += weights.of(23, mix(own, option.kinds & NAMES), left.pos) + weights.of(24, sort, left.name)
        if right is not None:
            score += weights.of(25, own, mix(right.shape, place)) + weights.of(26, own, right.pos)
            score += weights.of(27, mix(sort, option.kinds & NAMES), right.name)
        if place & 1:
            assert left is not None
            usual = option.uses >> LAST & 7
            score += weights.of(34, mix(usual, place), min(len(left.key), 2)) + weights.of(35, usual, sort)
            score += weights.of(36, mix(option.uses >> AFTER_NAME & 7, usual == 0), left.pos)
        if place & 2:
            assert right is not None
            score += weights.of(37, mix(option.uses >> FIRST & 7, place), min(len(right.key), 2))
        if option.size > 1:
            score += weights.of(28, mix(sort, last.pos), first.pos) + weights.of(29, sort, last.name)
            score += weights.of(30, sort, first.name) + weights.of(31, mix(sort, last.shape), first.shape)
            score += weights.of(32, option.name, first.name)
        elif not option.kinds & WORDS:
            score += weights.of(33, sort, following)
        return score

    def _by_name(
        self,
        name: int,
        left: Lexeme | None,
        right: Lexeme | None,
        place: int,
        text: NormalisedText,
        start: int,
        end: int,
    ) -> int:
        weights, before, after = self.weights, text.code(start - 1), text.code(end)
        two_before, two_after = mix(text.code(start - 2), before), mix(after, text.code(end + 1))
        score = weights.of(40, name, place) + weights.of(41, name, before) + weights.of(42, name, after)
        score += weights.of(43, name, two_before) + weights.of(44, name, two_after)
        score += weights.of(45, name, mix(text.code(start - 3), two_before))
        score += weights.of(46, name, mix(two_after, text.code(end + 2))) + weights.of(47, name, mix(before, after))
        score += weights.of(48, name, mix(before, text.character_class(start - 2)))
        score += weights.of(54, name, mix(after, text.character_class(end + 1)))
        score += weights.of(55, name, text.character_class(start - 1)) + weights.of(56, name, text.character_class(end))
        if left is not None:
            score += weights.of(49, name, left.name) + weights.of(50, name, left.pos) + weights.of(51, name, left.shape)
        if right is not None:
            score += weights.of(52, name, right.name) + weights.of(53, name, right.pos)
        return score

    def _by_topic(self, name: int, text: NormalisedText, edge: int, step: int) -> int:
        """The kanji on one side, and the first pair of each run of katakana: ピアノ tells how to read 弾く."""
        score, nearest = 0, True
        for distance in range(1, _WINDOW + 1):
            at = edge + step * distance
            if at < 0 or at >= text.size or self._is_stop(text.code(at)):
                break
            code = text.code(at)
            if _is_katakana(code) and not _is_katakana(text.code(at - 1)):
                code = mix(code, text.code(at + 1))
            elif not is_kanji(code):
                continue
            score += self.weights.of(60, name, code)
            if nearest:
                score, nearest = score + self.weights.of(61, name, mix(code, step + 2)), False
        return score

    def _is_stop(self, code: int) -> bool:
        for stop in self._stops:  # noqa: SIM110
            if ord(stop) == code:
                return True
        return False


def _is_katakana(code: int) -> bool:
    return 0x30A1 <= code <= 0x30FC


def _step(cost: int, least: int) -> int:
    """How far a cost lags behind the least, in a few steps."""
    lag = cost - least
    return 9 if cost == NO_COST else (lag > 0) + (lag > 1) + (lag > 3) + (lag > 6) + (lag > 10) + (lag > 16)
