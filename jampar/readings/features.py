"""The score of a reading where it stands: a linear model, whose weights are keyed by names."""

import cython

from jampar.dictionary.kinds import GUESS, LYMAN, NAMES, NATIVE, NUMBER, PARSED, RULE, SINO, SPAN, VOICED, WORDS
from jampar.dictionary.listings import AFTER_NAME, FIRST, LAST, NO_COST
from jampar.model.weights import Weights
from jampar.morphology.sounds import reading_table
from jampar.readings.lexeme import UNSCORED, Lexeme, Option
from jampar.text.normalised import NormalisedText

if not cython.compiled:
    from jampar.model.weights import feature, mix
    from jampar.readings import templates as t
    from jampar.readings.lexeme import is_kanji

_KIND_BITS = 22
_WINDOW = 12  # characters to each side


def sort_of(kinds: int) -> int:
    """Reduce an option's kinds to a few, for the features that would otherwise be too many."""
    is_name = kinds & NAMES != 0 and kinds & WORDS == 0
    return (kinds & (SINO | VOICED | GUESS | RULE | NUMBER | NATIVE | SPAN)) + is_name + 2 * (kinds & WORDS != 0)


class ReadingScorer:
    """Scores an option where it stands. A neighbour outside the bunsetsu is known only by its characters."""

    def __init__(self, weights: Weights) -> None:
        self.weights = weights
        self._stops = reading_table()["stop"][0][0] + "\n"

    def prior(self, option: Option, rivals: list[Option], lexeme: Lexeme) -> int:
        w, kinds, pos, sort = self.weights, option.kinds, lexeme.pos, sort_of(option.kinds)
        least = least_name = NO_COST
        for rival in rivals:
            if rival.size == option.size and not rival.kinds & VOICED:
                least, least_name = min(least, rival.cost), min(least_name, rival.name_cost)
        lag, name_lag = _step(option.cost, least), _step(option.name_cost, least_name)
        length = min(len(lexeme.key), 3) + 4 * min(option.size, 3)
        score = w.of(t.NAME, option.name, 0) + w.of(t.NAME_POS, option.name, pos)
        score += w.of(t.KINDS_LENGTH, kinds, length) + w.of(t.SORT_LENGTH_POS, mix(sort, length), pos)
        score += w.of(t.LAG_LENGTH, lag, length) + w.of(t.LAG_SORT_POS, mix(lag, sort), pos)
        score += w.of(t.NAME_LAG_POS, name_lag, pos) + w.of(t.COST_LENGTH_SORT, mix(option.cost >> 3, length), sort)
        score += w.of(t.NAME_COST_LENGTH_SORT, mix(option.name_cost >> 2, length), sort)
        score += w.of(t.PARSED_SORT_FLAGS, mix(kinds & PARSED, sort), lexeme.entry_class.usage_flags)
        score += w.of(t.USES_SORT, option.uses & 63, sort)
        for bit in range(_KIND_BITS):
            if kinds >> bit & 1:
                score += w.of(t.KIND, bit, option.size > 1) + w.of(t.KIND_LENGTH_POS, mix(bit, length), pos)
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
        """Score an option that starts at word `at`, and covers the text from `start` to `end`."""
        first, last = lexemes[at], lexemes[at + option.size - 1]
        if option.prior == UNSCORED or self.weights.trace is not None:
            option.prior = self.prior(option, rivals, first)
            option.learned = self.weights.trace is not None or self.weights.of(t.IS_LEARNED, option.name, 0) != 0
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
        w, sort = self.weights, sort_of(option.kinds)
        own = mix(sort, min(len(first.key), 3))
        score = w.of(t.KINDS_PLACE, option.kinds, place) + w.of(t.SORT_POS_PLACE, mix(own, first.pos), place)
        if left is not None:
            score += w.of(t.SORT_LEFT_SHAPE, mix(own, option.kinds & LYMAN), mix(left.shape, first.pos))
            score += w.of(t.SORT_LEFT_POS, mix(own, option.kinds & NAMES), left.pos) + w.of(
                t.SORT_LEFT_WORD, sort, left.name
            )
        if right is not None:
            score += w.of(t.SORT_RIGHT_SHAPE, own, mix(right.shape, place)) + w.of(t.SORT_RIGHT_POS, own, right.pos)
            score += w.of(t.SORT_RIGHT_WORD, mix(sort, option.kinds & NAMES), right.name)
        if place & 1:
            assert left is not None
            usual = option.uses >> LAST & 7
            score += w.of(t.FINAL_USE_LEFT_LENGTH, mix(usual, place), min(len(left.key), 2)) + w.of(
                t.FINAL_USE_SORT, usual, sort
            )
            score += w.of(t.USE_AFTER_NAME, mix(option.uses >> AFTER_NAME & 7, usual == 0), left.pos)
        if place & 2:
            assert right is not None
            score += w.of(t.INITIAL_USE_RIGHT_LENGTH, mix(option.uses >> FIRST & 7, place), min(len(right.key), 2))
        if option.size > 1:
            score += w.of(t.SPAN_POS, mix(sort, last.pos), first.pos) + w.of(t.SPAN_LAST_WORD, sort, last.name)
            score += w.of(t.SPAN_FIRST_WORD, sort, first.name) + w.of(t.SPAN_SHAPES, mix(sort, last.shape), first.shape)
            score += w.of(t.SPAN_NAME_FIRST_WORD, option.name, first.name)
        elif not option.kinds & WORDS:
            score += w.of(t.UNLISTED_NEXT_CHAR, sort, following)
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
        w, before, after = self.weights, text.code(start - 1), text.code(end)
        two_before, two_after = mix(text.code(start - 2), before), mix(after, text.code(end + 1))
        score = w.of(t.NAME_PLACE, name, place) + w.of(t.CHAR_BEFORE, name, before) + w.of(t.CHAR_AFTER, name, after)
        score += w.of(t.TWO_BEFORE, name, two_before) + w.of(t.TWO_AFTER, name, two_after)
        score += w.of(t.THREE_BEFORE, name, mix(text.code(start - 3), two_before))
        score += w.of(t.THREE_AFTER, name, mix(two_after, text.code(end + 2))) + w.of(
            t.CHARS_AROUND, name, mix(before, after)
        )
        score += w.of(t.CHAR_CLASS_BEFORE, name, mix(before, text.character_class(start - 2)))
        score += w.of(t.CHAR_CLASS_AFTER, name, mix(after, text.character_class(end + 1)))
        score += w.of(t.CLASS_BEFORE, name, text.character_class(start - 1)) + w.of(
            t.CLASS_AFTER, name, text.character_class(end)
        )
        if left is not None:
            score += (
                w.of(t.LEFT_WORD, name, left.name)
                + w.of(t.LEFT_POS, name, left.pos)
                + w.of(t.LEFT_SHAPE, name, left.shape)
            )
        if right is not None:
            score += w.of(t.RIGHT_WORD, name, right.name) + w.of(t.RIGHT_POS, name, right.pos)
        return score

    def _by_topic(self, name: int, text: NormalisedText, edge: int, step: int) -> int:
        """Score the kanji on one side, and the start of each run of katakana: ピアノ tells how to read 弾く."""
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
            score += self.weights.of(t.TOPIC, name, code)
            if nearest:
                score, nearest = score + self.weights.of(t.NEAREST_TOPIC, name, mix(code, step + 2)), False
        return score

    def _is_stop(self, code: int) -> bool:
        for stop in self._stops:  # noqa: SIM110
            if ord(stop) == code:
                return True
        return False


def name_keys(name: int) -> tuple[int, int]:
    """For training: the key of a name's own weight, and the key that marks it as learned."""
    return feature(t.NAME, name, 0), feature(t.IS_LEARNED, name, 0)


def span_kind_key(kind: int) -> int:
    """For training: the key of one kind's weight in an option of several words."""
    return feature(t.KIND, kind.bit_length() - 1, True)


def _is_katakana(code: int) -> bool:
    return 0x30A1 <= code <= 0x30FC


def _step(cost: int, least: int) -> int:
    """How far a cost lags behind the least, in a few steps."""
    lag = cost - least
    return 9 if cost == NO_COST else (lag > 0) + (lag > 1) + (lag > 3) + (lag > 6) + (lag > 10) + (lag > 16)
