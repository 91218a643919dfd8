"""Searches under a loss, and the features in which two paths differ."""

from collections.abc import Callable
from itertools import pairwise
from typing import NamedTuple

from jampar.grammar.automaton import FALLBACK_SYMBOL
from jampar.limits import FALLBACK_COST, NEVER
from jampar.lookup.candidate import Candidate
from jampar.model.weights import Weights
from jampar.pipeline.engine import Engine
from jampar.pipeline.features import FeatureReader
from jampar.pipeline.traces import Trace, lattice_trace
from jampar.pipeline.worker import Job
from jampar.training.label_loss import LabelLoss
from jampar.training.loss import Loss
from jampar.training.target import Target

TOWARDS_GOLD = 20  # the factor of the loss in the search for the gold's path
_COARSE_MARGIN = 60  # the coarse lattice does not see the losses of connections

Counts = dict[int, list[int]]  # by feature: how often it stands inside a bunsetsu, and across a boundary


class Path(NamedTuple):
    words: list[Candidate]  # with one for each end of the text
    opens: list[bool]  # whether a bunsetsu starts with the word
    compounds: list[list[Candidate]]
    fallbacks: set[int]  # the starts of the bunsetsu that no rule built
    written: int  # the costs that its rules and connections have in the grammar
    losses: list[int]  # of each word and of the connection before it
    text: str
    detailed: bool = True  # if not, it was chosen by the coarse lattice's costs alone

    @property
    def loss(self) -> int:
        return sum(self.losses)


def find_path(
    engine: Engine, target: Target, label_loss: LabelLoss, hidden: frozenset[int], factor: int, ceiling: int = NEVER
) -> Path | None:
    job = engine.job(target.text)
    loss = Loss(target, label_loss, job.normalised, factor, ceiling)
    return _measured(engine.constrained(job, loss, hidden), job, loss, True)


def coarse_rival(engine: Engine, target: Target, label_loss: LabelLoss, hidden: frozenset[int]) -> Path | None:
    """The path that the coarse lattice's costs alone find most dangerous, whether or not a rule derives it."""
    return _without_rules(engine, target, label_loss, hidden, False)


def lattice_path(engine: Engine, target: Target, label_loss: LabelLoss, hidden: frozenset[int]) -> Path | None:
    """The cheapest path, whether or not a rule derives it."""
    return _without_rules(engine, target, label_loss, hidden, True)


def _without_rules(
    engine: Engine, target: Target, label_loss: LabelLoss, hidden: frozenset[int], detailed: bool
) -> Path | None:
    job = engine.job(target.text)
    loss = Loss(target, label_loss, job.normalised, -1, NEVER)
    with engine.worker() as worker:
        trace = lattice_trace(job, worker, None if detailed else loss, hidden, detailed, _COARSE_MARGIN)
    return _measured(trace, job, loss, detailed)


def _measured(trace: Trace | None, job: Job, loss: Loss, detailed: bool) -> Path | None:
    if trace is None:
        return None
    connections = zip(pairwise(trace.words), trace.opens[1:], strict=True)
    losses = [
        0,
        *[loss.of_word(right) + loss.of_connection(left, right, across) for (left, right), across in connections],
    ]
    written = sum([min(cost, FALLBACK_COST) for cost in trace.written_links] + [used[0].cost for used in trace.rules])
    fallbacks = {start for rule, start, _, _ in trace.rules if rule.name == FALLBACK_SYMBOL}
    return Path(trace.words, trace.opens, trace.compounds, fallbacks, written, losses, job.normalised.source, detailed)


def traced(weights: Weights, score: Callable[[], object]) -> list[int]:
    """The features that a piece of scoring reads."""
    features: list[int] = []
    weights.trace = features
    score()
    weights.trace = None
    return features


def add_counts(counts: Counts, features: list[int], across: bool, sign: int) -> None:
    for feature in features:
        if feature not in counts:
            counts[feature] = [0, 0]
        counts[feature][across] += sign


def difference(engine: Engine, rival: Path, gold: Path, only: range | None = None) -> Counts:
    """The rival's features less the gold's, as far as its search read them, and at `only` these offsets."""
    counts: Counts = {}
    reader, rivals, golds = FeatureReader(engine.model.weights), _connections(rival), _connections(gold)
    reader.turn_to(engine.job(rival.text), rival.detailed)
    for own, others, sign in ((rivals, golds, 1), (golds, rivals, -1)):
        for name, (left, right, across) in own.items():
            if name not in others and (only is None or right.start in only):
                add_counts(counts, reader.of_connection(left, right), across, sign)
                add_counts(counts, reader.of_word(right), False, sign)
    return counts


def _connections(path: Path) -> dict[tuple[int, ...], tuple[Candidate, Candidate, bool]]:
    return {
        (a.start, b.start, b.end, a.form_id, b.form_id, a.index, b.index, across): (a, b, across)
        for (a, b), across in zip(pairwise(path.words), path.opens[1:], strict=True)
    }
