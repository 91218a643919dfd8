"""Learns which phrase of a compound depends on which, from the heads of the gold's base phrases."""

import os
import random
from collections.abc import Iterable, Iterator
from functools import partial
from typing import NamedTuple

from jampar.compounds.splits import Analyst
from jampar.compounds.structure import Structure
from jampar.compounds.trees import best_trees
from jampar.training.learner import Learned, Learner
from jampar.training.measures import phrase_heads
from jampar.training.paths import Counts, Path, add_counts, traced
from jampar.training.target import Target

_PASSES = int(os.environ.get("AP", 6))
_ARC_LOSS = 300
_CERTAIN = 1_000_000

Arcs = set[tuple[int, int]]


class _Example(NamedTuple):
    structure: Structure
    arcs: Arcs


def learn_attachments(analyst: Analyst, golds: Iterable[tuple[Target, Path]], order: random.Random) -> Learned:
    examples = [example for target, path in golds for example in _examples(analyst, target, path)]
    learner = Learner(analyst.weights)
    for _ in range(_PASSES):
        order.shuffle(examples)
        for example in examples:
            _practise(learner, *example)
            learner.step += 1
    return learner.averaged()


def _examples(analyst: Analyst, target: Target, path: Path) -> Iterator[_Example]:
    heads, spelling = phrase_heads(target.gold), path.scorer.spelling
    for words in path.compounds:
        structure = analyst.structure(words)
        index = {spelling.offset(words[phrase.start].start): at for at, phrase in enumerate(structure.phrases)}
        arcs = {(at, index[heads[start]]) for start, at in index.items() if heads.get(start) in index}
        if len(index) > 2 and arcs:
            yield _Example(structure, arcs)


def _practise(learner: Learner, structure: Structure, arcs: Arcs) -> None:
    gold, rival = (_best(structure, dict.fromkeys(arcs, bonus)) for bonus in (_CERTAIN, -_ARC_LOSS))
    loss = _ARC_LOSS * (len(gold & arcs) - len(rival & arcs))
    if loss > 0:
        counts: Counts = {}
        for tree, sign in ((rival - gold, 1), (gold - rival, -1)):
            for arc in sorted(tree):
                add_counts(counts, traced(learner.weights, partial(structure.arc_cost, *arc)), False, sign)
        learner.update(counts, loss)


def _best(structure: Structure, bonus: dict[tuple[int, int], int]) -> Arcs:
    return set(enumerate(best_trees(structure, 1, bonus)[0][1]))
