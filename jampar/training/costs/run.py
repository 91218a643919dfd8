"""One run of training: several passes over the gold, in an order of its own."""

import random
from collections.abc import Callable, Sequence
from typing import NamedTuple

from jampar.corpus.conventions import outdated_classes
from jampar.corpus.gold import GoldSentence
from jampar.grammar.compiler import Grammar
from jampar.model.model import Model
from jampar.model.weights import empty_weights
from jampar.pipeline.engine import Engine
from jampar.training.arow import Arow, Learned
from jampar.training.compounds.attachments import learn_attachments
from jampar.training.compounds.splits import RankingPair, learn_splits, ranking_pairs
from jampar.training.frequencies import Frequencies
from jampar.training.label_loss import LabelLoss
from jampar.training.paths import TOWARDS_GOLD, ScoredPath, coarse_rival, difference, find_path, lattice_path
from jampar.training.target import Labels, Target

_SLOTS_A_CHARACTER = 10
_STEPS_A_REFRESH, _REFRESHES_A_PASS = 100, 100
_LATTICE_LEAD = 40


class CostExample(NamedTuple):
    gold: GoldSentence
    hidden: frozenset[int]


class _Instance:
    def __init__(self, example: CostExample, labels: Labels) -> None:
        self.example = example
        self.document = example.gold.document
        self.target = Target(example.gold, labels, outdated_classes(example.gold))
        self.gold: ScoredPath | None = None  # as last found
        self.ranking_pairs: list[RankingPair] = []  # of the last pass


def run(
    grammar: Grammar,
    start: Model,
    adapting: bool,
    examples: Sequence[CostExample],
    passes: int,
    seed: str,
    tick: Callable[[], None],
) -> Learned:
    """The weights that it moved."""
    items = start.weights.items()
    slots = 3 * len(items) + _SLOTS_A_CHARACTER * sum(len(example.gold.text) for example in examples)
    weights = empty_weights(max(16, slots.bit_length()))
    frequencies = Frequencies((example.gold for example in examples), start.weights)
    for item in items + frequencies.items():
        weights.put(*item)
    engine, label_loss = Engine(grammar, start._replace(weights=weights)), LabelLoss(Labels())
    instances = [_Instance(example, label_loss.labels) for example in examples]
    documents = {instance.document: number for number, instance in enumerate(instances)}
    learner, order = Arow(weights), random.Random(seed)
    # The coarse lattice keeps some costs. Little gold moves them fast, and stale ones would prune the true rival.
    steps_a_refresh = min(_STEPS_A_REFRESH, 1 + len(examples) // _REFRESHES_A_PASS)
    for _ in range(passes):
        order.shuffle(instances)
        for instance in instances:
            if not adapting:  # a correction is better kept by features of its own than by general ones
                learner.start_document(documents[instance.document])
            with frequencies.without(instance.document, weights):
                instance.ranking_pairs = _update(engine, label_loss, learner, instance)
            learner.step += 1
            if learner.step % steps_a_refresh == 0:
                with engine.pool.worker() as worker:
                    worker.forget_costs()
            tick()
    golds = [(instance.target, instance.gold) for instance in instances if instance.gold is not None]
    learned = learner.averaged() | learn_attachments(engine.analysers.compounds, golds, frequencies, order)
    return learned | learn_splits(
        engine.analysers.compounds, [found for instance in instances for found in instance.ranking_pairs]
    )


def _update(engine: Engine, label_loss: LabelLoss, learner: Arow, instance: _Instance) -> list[RankingPair]:
    """The coarse lattice's costs must choose well alone, so that few words survive it, and then all costs together."""
    asked = engine, instance.target, label_loss, instance.example.hidden
    rival = find_path(*asked, -1)
    assert rival is not None
    if instance.gold is None or rival.loss > instance.gold.loss:
        instance.gold = _gold_path(engine, label_loss, instance)
    if instance.gold.fallbacks:
        return []
    found = list(ranking_pairs(engine, instance.gold, rival))
    _prefer(engine, learner, instance.gold, rival)
    _prefer(engine, learner, instance.gold, coarse_rival(*asked))
    # Where the lattice's best path is one that no rule derives, the chart must be built a second time.
    _prefer(engine, learner, instance.gold, lattice_path(*asked), _LATTICE_LEAD)
    return found


def _prefer(engine: Engine, learner: Arow, gold: ScoredPath, rival: ScoredPath | None, lead: int = 0) -> None:
    """The gold should lead by `lead`, or else by as much as the rival loses."""
    if rival is not None and rival.loss > gold.loss:
        learner.update(
            difference(engine, rival, gold), (lead or rival.loss - gold.loss) - (rival.written - gold.written)
        )


def _gold_path(engine: Engine, label_loss: LabelLoss, instance: _Instance) -> ScoredPath:
    """Our finer choices are latent, so the gold's path is the cheapest of those that lose least."""
    target, hidden, known = instance.target, instance.example.hidden, instance.gold
    gold = find_path(engine, target, label_loss, hidden, TOWARDS_GOLD, 0 if known is None else max(known.losses))
    if gold is None or (gold.fallbacks and known is None):
        gold = find_path(engine, target, label_loss, hidden, TOWARDS_GOLD)
    assert gold is not None
    return gold
