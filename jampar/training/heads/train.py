"""Learns dependencies over our own bunsetsu, from the gold's heads projected onto them."""

from array import array
from bisect import bisect_left
from collections.abc import Callable, Iterator, Sequence

from jampar.corpus.gold import GoldSentence
from jampar.dependencies.attributes import describe
from jampar.dependencies.layout import checked
from jampar.grammar.syntax import LABELS
from jampar.pipeline.engine import Engine
from jampar.results.bunsetsu import inputs_of
from jampar.results.links import sentence_ranges
from jampar.support.storage import Contents
from jampar.training.heads.learner import OPEN, HeadLearner, TreeExample

_LONGEST = 60  # bunsetsu; the time to learn from a sentence grows with the cube of its length
_PASSES, _MOST_PASSES, _LEAST_SEEN = 5, 200, 5_000  # little gold gets more passes, to see so many sentences
_PARSING = 0.3  # of the work


def train_heads(
    engine: Engine, golds: Sequence[GoldSentence], base: Contents | None, seed: int, progress: Callable[[float], None]
) -> Contents | None:
    """A model's part, learned afresh or adapted from `base`. None if the gold has no arc between our bunsetsu."""
    examples: list[TreeExample] = []
    for number, gold in enumerate(golds):
        examples += _examples(engine, gold)
        progress(_PARSING * number / len(golds))
    if not examples:
        return None
    learner = HeadLearner(examples, base and checked(base), seed)
    passes = max(_PASSES, min(_MOST_PASSES, _LEAST_SEEN // len(examples)))
    learner.fit(passes, lambda done: progress(_PARSING + (1 - _PARSING) * done))
    progress(1)
    return learner.part()


def _examples(engine: Engine, gold: GoldSentence) -> Iterator[TreeExample]:
    bunsetsu = engine.parse(gold.text)[0].bunsetsu
    path, arcs = inputs_of(bunsetsu), projected(gold, [phrase.end for phrase in bunsetsu])
    for start, stop in sentence_ranges(gold.text, path, engine.analysers):
        heads = [head - start if head != OPEN and head < stop else OPEN for head, _ in arcs[start : stop - 1]]
        if len(heads) < _LONGEST and any(head != OPEN for head in heads):
            keys, pairs = describe(path[start:stop])
            yield TreeExample(
                array("i", keys), array("B", pairs), heads, [label for _, label in arcs[start : stop - 1]]
            )


def projected(gold: GoldSentence, ends: list[int]) -> list[tuple[int, int]]:
    """The head and the label of each of our bunsetsu, given where they end.

    One that ends where the gold's does takes its arc, to the bunsetsu in which the gold's head ends.
    """
    gold_ends = [*gold.starts[1:], len(gold.text)]
    arcs = {}
    for at, (end, head) in enumerate(zip(gold_ends, gold.heads, strict=False)):
        if head is not None and at < head.bunsetsu < len(gold_ends):
            arcs[end] = bisect_left(ends, gold_ends[head.bunsetsu]), LABELS.index(head.label) if head.label else OPEN
    return [arcs.get(end, (OPEN, OPEN)) for end in ends]
