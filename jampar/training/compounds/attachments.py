"""Learns the phrases of a compound, and which depends on which, from the gold's base phrases."""

import random
from collections.abc import Iterable, Iterator
from functools import partial
from typing import NamedTuple

from jampar.compounds.arcs import UNBOUND, ArcScorer
from jampar.compounds.splits import CompoundAnalyser
from jampar.compounds.trees import best_trees
from jampar.evaluation.measures import phrase_heads
from jampar.text.normalised import NormalisedText
from jampar.training.arow import Arow, Learned
from jampar.training.frequencies import Frequencies
from jampar.training.paths import Counts, ScoredPath, add_counts, traced
from jampar.training.target import Target

_PASSES = 8
_ARC_LOSS, _PHRASE_LOSS = 300, 100
_CERTAIN = 1_000_000

Arcs = set[tuple[int, int]]


class _Compound(NamedTuple):
    structure: ArcScorer  # with the gold's phrases
    arcs: Arcs


def learn_attachments(
    analyser: CompoundAnalyser,
    golds: Iterable[tuple[Target, ScoredPath]],
    frequencies: Frequencies,
    order: random.Random,
) -> Learned:
    examples = [
        (example, target.gold.document) for target, path in golds for example in _examples(analyser, target, path)
    ]
    learner = Arow(analyser.weights)
    for _ in range(_PASSES):
        order.shuffle(examples)
        for (structure, arcs), document in examples:
            _update_phrases(learner, structure)
            if len(structure.phrases) > 2 and arcs:
                with frequencies.without(document, analyser.weights):
                    _update_arcs(learner, structure, arcs)
            learner.step += 1
    return learner.averaged()


def _examples(analyser: CompoundAnalyser, target: Target, path: ScoredPath) -> Iterator[_Compound]:
    heads, starts, normalised = phrase_heads(target.gold), dict(target.gold.phrases), NormalisedText(path.text)
    for words in path.compounds if starts else ():
        offsets = [normalised.offset(word.start) for word in words]
        first_words = {at for at, offset in enumerate(offsets) if offset in starts}
        structure = analyser.structure(words, first_words)
        index = {offsets[phrase.start]: at for at, phrase in enumerate(structure.phrases)}
        arcs = {(at, index[heads[start]]) for start, at in index.items() if heads.get(start) in index}
        # No weight can outbid a relation that binds.
        yield _Compound(structure, {arc for arc in arcs if structure.written_arc_cost(*arc) < UNBOUND})


def _update_phrases(learner: Arow, structure: ArcScorer) -> None:
    starts = {phrase.start for phrase in structure.phrases}
    for index in range(1, len(structure.words)):
        sign = -1 if index in starts else 1
        if sign * structure.phrase_cost(index) < _PHRASE_LOSS:
            counts: Counts = {}
            add_counts(counts, traced(learner.weights, partial(structure.phrase_cost, index)), False, sign)
            learner.update(counts, _PHRASE_LOSS - sign * structure.usual_phrase_cost(index))


def _update_arcs(learner: Arow, structure: ArcScorer, arcs: Arcs) -> None:
    gold, rival = (_best(structure, dict.fromkeys(arcs, bonus)) for bonus in (_CERTAIN, -_ARC_LOSS))
    loss = _ARC_LOSS * (len(gold & arcs) - len(rival & arcs))
    if loss > 0:
        counts: Counts = {}
        for tree, sign in ((rival - gold, 1), (gold - rival, -1)):
            for arc in sorted(tree):
                add_counts(counts, traced(learner.weights, partial(structure.arc_cost, *arc)), False, sign)
                loss -= sign * structure.written_arc_cost(*arc)
        learner.update(counts, loss)


def _best(structure: ArcScorer, bonus: dict[tuple[int, int], int]) -> Arcs:
    return set(enumerate(best_trees(structure, 1, bonus)[0][1]))
