"""Learns what the relations add in choosing between splits of a compound that word costs find close."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import partial
from typing import NamedTuple

from jampar.compounds.splits import CompoundAnalyser
from jampar.compounds.trees import best_trees
from jampar.limits import RIVAL_MARGIN
from jampar.lookup.candidate import Candidate
from jampar.model.keys import across_of, inside_of
from jampar.pipeline.engine import Engine
from jampar.training.arow import Learned
from jampar.training.paths import ScoredPath, difference, traced

_SCALE = 20.0  # a lead in cost of this much is odds of e to 1
_PRIOR = 1 / 8.0**2  # the precision of a Gaussian prior about the weight as it was
_ROUNDS = 20


class RankingPair(NamedTuple):
    gold: list[Candidate]
    rival: list[Candidate]
    lead: int  # of the gold, by word costs


def ranking_pairs(engine: Engine, gold: ScoredPath, rival: ScoredPath) -> Iterator[RankingPair]:
    """The compounds that both paths have, split differently."""
    rivals = {(words[0].start, words[-1].end): words for words in rival.compounds}
    for words in gold.compounds:
        start, end = words[0].start, words[-1].end
        other = rivals.get((start, end), words)
        if [word.end for word in other] != [word.end for word in words]:
            get, counts = engine.model.weights.get, difference(engine, rival, gold, range(start, end + 1))
            lead = sum(a * inside_of(get(key)) + b * across_of(get(key)) for key, (a, b) in counts.items())
            if abs(lead) <= RIVAL_MARGIN:
                yield RankingPair(words, other, lead)


def learn_splits(analyser: CompoundAnalyser, found: Sequence[RankingPair]) -> Learned:
    """Logistic regression, by coordinate descent."""
    leads, uses = [float(pair.lead) for pair in found], dict[int, list[tuple[int, int]]]()
    for at, pair in enumerate(found):
        counts = _features(analyser, pair.rival)
        counts.subtract(_features(analyser, pair.gold))
        for key, count in counts.items():
            uses.setdefault(key, []).append((at, count))
            leads[at] += count * inside_of(analyser.weights.get(key))
    changes = dict.fromkeys(uses, 0.0)
    for _ in range(_ROUNDS):
        for key, places in uses.items():
            slope = sum(count / _SCALE / (1 + math.exp(leads[at] / _SCALE)) for at, count in places)
            curvature = sum((count / _SCALE) ** 2 / 4 for _, count in places)
            step = (slope - _PRIOR * changes[key]) / (curvature + _PRIOR)
            changes[key] += step
            for at, count in places:
                leads[at] += count * step
    return {key: (inside_of(analyser.weights.get(key)) + change, 0.0, len(found)) for key, change in changes.items()}


def _features(analyser: CompoundAnalyser, words: list[Candidate]) -> Counter[int]:
    structure = analyser.structure(words)
    [(_, heads)] = best_trees(structure, 1, None)
    return Counter(traced(analyser.weights, partial(structure.split_cost, heads)))
