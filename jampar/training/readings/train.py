"""From gold to a model's part for readings."""

from collections import Counter
from collections.abc import Callable, Sequence
from typing import NamedTuple

from jampar.corpus.kana import KANA, RUBY, WORDS, ReadText
from jampar.dictionary.kinds import RULE, SEEN, SPAN, TAUGHT
from jampar.dictionary.listings import Listings
from jampar.dictionary.spellings import compile_spellings, keyed
from jampar.model.model import Model, weights_of
from jampar.pipeline.engine import Engine
from jampar.readings.features import name_keys, span_kind_key
from jampar.readings.part import PART, VERSION, read_part
from jampar.readings.reader import Reader
from jampar.support.storage import Contents
from jampar.training.readings.alignment import AlignedSpan, AlignedStep, Alignment, stretches
from jampar.training.readings.examples import Examples
from jampar.training.readings.learning import ReadingLearner, Schedule

MAX_FEATURES = 150_000  # they fit a table of 2¹⁸ slots, which is 2 MB
_SCALE = 100  # stored weights for one of the learner's
_LEAST_WEIGHT = 2
_RATE, _STYLE_RATE, _ADAPTING_RATE = 0.1, 0.5, 1.0
_SCHEDULE = Schedule(passes=3, importance=(1.0, 0.5, 0.25), repeats=3, averaged=8)
_ADAPTING_SCHEDULE = Schedule(passes=20, importance=(2.0,), repeats=1, averaged=1)
_STYLES = KANA, WORDS, RUBY  # the first of these that the gold has is the one that the model is for
_LEAST_SEEN = 3  # times, for a new reading of a listed word in another style
_CONTRADICTED = 5  # listed readings of a word in the gold, against which a new one that it has once is a slip
# Until the gold says otherwise, a listed compound is read whole, and a number as its table says.
_FIRST_WEIGHTS = {span_kind_key(SPAN): 200, span_kind_key(RULE): 400}


class Outcome(NamedTuple):
    model: Model
    unaligned: list[str]  # the names of the sentences whose kana fit no way of reading them


def train_readings(
    engine: Engine, golds: Sequence[ReadText], adapting: bool, seed: int, progress: Callable[[float], None]
) -> Outcome:
    """The engine's model with a new part, or with its part adapted. A user's gold is all of the style that counts."""
    base = engine.model.part(PART) if adapting else _part([], {})
    weights, taught = read_part(base)
    found, listings = _aligned(
        engine, _reader(engine.model, base), golds, adapting, lambda share: progress(0.4 * share)
    )
    texts = taught.texts()
    for key, text in keyed(listings.texts()).items():
        texts[key] = f"{texts[key]}\n{text}" if key in texts else text
    reader, unaligned = _reader(engine.model, _part([], texts)), []
    examples = Examples(reader, adapting)
    for done, (gold, style, stretch, steps) in enumerate(found):
        if any(step.cost for step in steps):  # its slips may be options now
            steps = Alignment(reader, stretch).steps
        elif not steps and gold.style == KANA:
            unaligned.append(gold.name)
        examples.add(stretch, steps, style)
        progress(0.4 + 0.3 * done / len(found))
    start = {key: inside for key, inside, _ in weights.items()} if adapting else _FIRST_WEIGHTS
    learned = _learn(examples, start, adapting, str(seed), lambda share: progress(0.7 + 0.3 * share))
    part = _part([(key, weight, 0) for key, weight in (start | learned).items() if weight], texts)
    return Outcome(engine.model._replace(parts={**engine.model.parts, PART: part}), unaligned)


def _part(items: list[tuple[int, int, int]], texts: dict[int, str]) -> Contents:
    return Contents({"version": VERSION}, {"weights": weights_of(items).table, **compile_spellings(texts, "taught/")})


def _reader(model: Model, part: Contents) -> Reader:
    return Reader(model._replace(parts={PART: part}))


def _aligned(
    engine: Engine, reader: Reader, golds: Sequence[ReadText], adapting: bool, progress: Callable[[float], None]
) -> tuple[list[tuple[ReadText, int, AlignedSpan, list[AlignedStep]]], Listings]:
    """Each stretch of the gold with its style and alignment, and the readings that no dictionary has."""
    styles = [style for style in _STYLES if any(gold.style == style for gold in golds)]
    found, new = [], list[tuple[str, str, int]]()
    seen, listed = Counter[tuple[str, str]](), Counter[str]()
    for done, gold in enumerate(golds):
        style = 0 if adapting else styles.index(gold.style)
        for stretch in stretches(gold, engine.parse(gold.text)[0]):
            alignment = Alignment(reader, stretch)
            found.append((gold, style, stretch, alignment.steps))
            listed.update(alignment.listed_words())
            for spelling, reading, unread in alignment.new_readings():
                seen[spelling, reading] += 1
                if style == 0 or unread or seen[spelling, reading] >= _LEAST_SEEN:
                    new.append((spelling, reading, SEEN if style else TAUGHT))
        progress(done / len(golds))
    listings = Listings()
    for spelling, reading, kinds in new:
        if adapting or seen[spelling, reading] > 1 or listed[spelling] < _CONTRADICTED:
            listings.add(spelling, reading, kinds)
    return found, listings


def _learn(
    examples: Examples, start: dict[int, int], adapting: bool, seed: str, progress: Callable[[float], None]
) -> dict[int, int]:
    """The weights that moved most. A correction moves only those that name the readings at stake."""
    keys, rate = list(examples.numbers), _ADAPTING_RATE if adapting else _RATE
    rates = [0 if key in examples.general else _STYLE_RATE if key in examples.passing else rate for key in keys]
    learner = ReadingLearner([start.get(key, 0) / _SCALE for key in keys], rates)
    learner.learn(examples.choices, _ADAPTING_SCHEDULE if adapting else _SCHEDULE, seed, progress)
    moves = [
        (abs(weight) * square**0.25, key, round(weight * _SCALE))
        for key, weight, square in zip(keys, learner.weights, learner.squares, strict=True)
        if key not in examples.passing and abs(weight * _SCALE - start.get(key, 0)) >= _LEAST_WEIGHT
    ]
    learned = {key: weight for _, key, weight in sorted(moves, reverse=True)[: MAX_FEATURES * 9 // 10]}
    return {mark: 1 for own, mark in map(name_keys, sorted(examples.names)) if adapting or own in learned} | learned
