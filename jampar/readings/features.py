"""The score of a reading where it stands: a linear model, whose weights are keyed by names."""

import cython

from jampar.dictionary.kinds import GUESS, LYMAN, NAMES, NATIVE, NUMBER, PARSED, RULE, SINO, SPAN, VOICED, WORDS
from jampar.dictionary.listings import AFTER_NAME, FIRST, LAST, NO_COST
from jampar.model.weights import Weights
from jampar.morphology.sounds import reading_table
from jampar.readings.lexeme import UNSCORED, Lexeme, Option
from jampar.text.normalised import NormalisedText

if not cython.compiled:
    from jampar.model.keys import bucket_of, feature, mix
    from jampar.readings import templates as t
    from jampar.readings.lexeme import is_kanji
    from jampar.support.prefetch import prefetch

_KIND_BITS = 22
_MOST_FEATURES = 64  # of one score
_WINDOW = 12  # characters to each side


def sort_of(kinds: int) -> int:
    """Reduce an option's kinds to a few, for the features that would otherwise be too many."""
    is_name = kinds & NAMES != 0 and kinds & WORDS == 0
    return (kinds & (SINO | VOICED | GUESS | RULE | NUMBER | NATIVE | SPAN)) + is_name + 2 * (kinds & WORDS != 0)


@cython.no_gc
@cython.freelist(4)
@cython.cclass
class Tally:
    """Gathers features, so that their weights are fetched from memory together."""

    weights: Weights
    size: int
    keys: list[int]  # compiled, a C array, whose size the .pxd file has

    def add(self, template: int, one: int, other: int) -> None:
        key = feature(template, one, other)
        prefetch(self.weights.cells, bucket_of(key, self.weights.mask))
        self.keys[self.size] = key
        self.size += 1

    def total(self) -> int:
        self.keys[self.size] = -1
        return self.weights.total(self.keys, 0)


def _new_tally(weights: Weights) -> Tally:
    tally = Tally.__new__(Tally)
    tally.weights, tally.size = weights, 0
    if not cython.compiled:
        vars(tally).update(keys=[0] * (_MOST_FEATURES + 1))
    return tally


class ReadingScorer:
    """Scores an option where it stands. A neighbour outside the bunsetsu is known only by its characters."""

    def __init__(self, weights: Weights) -> None:
        self.weights = weights
        self._stops = reading_table()["stop"][0][0] + "\n"

    def prior(self, option: Option, rivals: list[Option], lexeme: Lexeme) -> int:
        tally, kinds, pos, sort = _new_tally(self.weights), option.kinds, lexeme.pos, sort_of(option.kinds)
        least = least_name = NO_COST
        for rival in rivals:
            if rival.size == option.size and not rival.kinds & VOICED:
                least, least_name = min(least, rival.cost), min(least_name, rival.name_cost)
        lag, name_lag = _step(option.cost, least), _step(option.name_cost, least_name)
        length = min(len(lexeme.key), 3) + 4 * min(option.size, 3)
        tally.add(t.NAME, option.name, 0)
        tally.add(t.NAME_POS, option.name, pos)
        tally.add(t.KINDS_LENGTH, kinds, length)
        tally.add(t.SORT_LENGTH_POS, mix(sort, length), pos)
        tally.add(t.LAG_LENGTH, lag, length)
        tally.add(t.LAG_SORT_POS, mix(lag, sort), pos)
        tally.add(t.NAME_LAG_POS, name_lag, pos)
        tally.add(t.COST_LENGTH_SORT, mix(option.cost >> 3, length), sort)
        tally.add(t.NAME_COST_LENGTH_SORT, mix(option.name_cost >> 2, length), sort)
        tally.add(t.PARSED_SORT_FLAGS, mix(kinds & PARSED, sort), lexeme.entry_class.usage_flags)
        tally.add(t.USES_SORT, option.uses & 63, sort)
        for bit in range(_KIND_BITS):
            if kinds >> bit & 1:
                tally.add(t.KIND, bit, option.size > 1)
                tally.add(t.KIND_LENGTH_POS, mix(bit, length), pos)
        return tally.total()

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
        tally = _new_tally(self.weights)
        self._by_kind(tally, option, first, last, left, right, place, text.code(end))
        if option.learned:
            self._by_name(tally, option.name, left, right, place, text, start, end)
            if place == 0:
                self._by_topic(tally, option.name, text, start, -1)
                self._by_topic(tally, option.name, text, end - 1, 1)
        return option.prior + tally.total()

    def _by_kind(
        self,
        tally: Tally,
        option: Option,
        first: Lexeme,
        last: Lexeme,
        left: Lexeme | None,
        right: Lexeme | None,
        place: int,
        following: int,
    ) -> None:
        sort = sort_of(option.kinds)
        own = mix(sort, min(len(first.key), 3))
        tally.add(t.KINDS_PLACE, option.kinds, place)
        tally.add(t.SORT_POS_PLACE, mix(own, first.pos), place)
        if left is not None:
            tally.add(t.SORT_LEFT_SHAPE, mix(own, option.kinds & LYMAN), mix(left.shape, first.pos))
            tally.add(t.SORT_LEFT_POS, mix(own, option.kinds & NAMES), left.pos)
            tally.add(t.SORT_LEFT_WORD, sort, left.name)
        if right is not None:
            tally.add(t.SORT_RIGHT_SHAPE, own, mix(right.shape, place))
            tally.add(t.SORT_RIGHT_POS, own, right.pos)
            tally.add(t.SORT_RIGHT_WORD, mix(sort, option.kinds & NAMES), right.name)
        if place & 1:
            assert left is not None
            usual = option.uses >> LAST & 7
            tally.add(t.FINAL_USE_LEFT_LENGTH, mix(usual, place), min(len(left.key), 2))
            tally.add(t.FINAL_USE_SORT, usual, sort)
            tally.add(t.USE_AFTER_NAME, mix(option.uses >> AFTER_NAME & 7, usual == 0), left.pos)
        if place & 2:
            assert right is not None
            tally.add(t.INITIAL_USE_RIGHT_LENGTH, mix(option.uses >> FIRST & 7, place), min(len(right.key), 2))
        if option.size > 1:
            tally.add(t.SPAN_POS, mix(sort, last.pos), first.pos)
            tally.add(t.SPAN_LAST_WORD, sort, last.name)
            tally.add(t.SPAN_FIRST_WORD, sort, first.name)
            tally.add(t.SPAN_SHAPES, mix(sort, last.shape), first.shape)
            tally.add(t.SPAN_NAME_FIRST_WORD, option.name, first.name)
        elif not option.kinds & WORDS:
            tally.add(t.UNLISTED_NEXT_CHAR, sort, following)

    def _by_name(
        self,
        tally: Tally,
        name: int,
        left: Lexeme | None,
        right: Lexeme | None,
        place: int,
        text: NormalisedText,
        start: int,
        end: int,
    ) -> None:
        before, after = text.code(start - 1), text.code(end)
        two_before, two_after = mix(text.code(start - 2), before), mix(after, text.code(end + 1))
        tally.add(t.NAME_PLACE, name, place)
        tally.add(t.CHAR_BEFORE, name, before)
        tally.add(t.CHAR_AFTER, name, after)
        tally.add(t.TWO_BEFORE, name, two_before)
        tally.add(t.TWO_AFTER, name, two_after)
        tally.add(t.THREE_BEFORE, name, mix(text.code(start - 3), two_before))
        tally.add(t.THREE_AFTER, name, mix(two_after, text.code(end + 2)))
        tally.add(t.CHARS_AROUND, name, mix(before, after))
        tally.add(t.CHAR_CLASS_BEFORE, name, mix(before, text.character_class(start - 2)))
        tally.add(t.CHAR_CLASS_AFTER, name, mix(after, text.character_class(end + 1)))
        tally.add(t.CLASS_BEFORE, name, text.character_class(start - 1))
        tally.add(t.CLASS_AFTER, name, text.character_class(end))
        if left is not None:
            tally.add(t.LEFT_WORD, name, left.name)
            tally.add(t.LEFT_POS, name, left.pos)
            tally.add(t.LEFT_SHAPE, name, left.shape)
        if right is not None:
            tally.add(t.RIGHT_WORD, name, right.name)
            tally.add(t.RIGHT_POS, name, right.pos)

    def _by_topic(self, tally: Tally, name: int, text: NormalisedText, edge: int, step: int) -> None:
        """Score the kanji on one side, and the start of each run of katakana: ピアノ tells how to read 弾く."""
        nearest = True
        for distance in range(1, _WINDOW + 1):
            at = edge + step * distance
            if at < 0 or at >= text.size or self._is_stop(text.code(at)):
                break
            code = text.code(at)
            if _is_katakana(code) and not _is_katakana(text.code(at - 1)):
                code = mix(code, text.code(at + 1))
            elif not is_kanji(code):
                continue
            tally.add(t.TOPIC, name, code)
            if nearest:
                tally.add(t.NEAREST_TOPIC, name, mix(code, step + 2))
            nearest = False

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
