"""Searches under a loss, and the features in which two paths differ."""

from collections.abc import Callable
from itertools import pairwise
from typing import NamedTuple

from jampar.grammar.automaton import FALLBACK_SYMBOL
from jampar.limits import FALLBACK_COST, NEVER
from jampar.lookup.candidate import Candidate
from jampar.model.weights import Weights
from jampar.options import LATTICE_PATH, Options
from jampar.pipeline.engine import Engine
from jampar.probes.features import FeatureReader
from jampar.training.label_loss import LabelLoss
from jampar.training.loss import Loss
from jampar.training.target import Target

TOWARDS_GOLD = 20  # the factor of the loss in the search for the gold's path

Counts = dict[int, list[int]]  # by feature: how often it stands inside a bunsetsu, and across a boundary


class ScoredPath(NamedTuple):
    words: list[Candidate]  # with one for each end of the text
    opens: list[bool]  # whether a bunsetsu starts with the word
    compounds: list[list[Candidate]]
    fallbacks: set[int]  # the starts of the bunsetsu that no rule built
    written: int  # the costs that its rules and connections have in the grammar
    losses: list[int]  # of each word and of the connection before it
    text: str
    names_senses: bool  # whether its gold can name a word's sense, as the corpora cannot
    detailed: bool = True  # if not, it was chosen by the coarse lattice's costs alone

    @property
    def loss(self) -> int:
        return sum(self.losses)


def find_path(
    engine: Engine, target: Target, label_loss: LabelLoss, hidden: frozenset[int], factor: int, ceiling: int = NEVER
) -> ScoredPath | None:
    loss = Loss(target, label_loss, factor, ceiling)
    return _measured(engine, target, loss, Options(constraint=loss, hidden=hidden, training=True))


def coarse_rival(engine: Engine, target: Target, label_loss: LabelLoss, hidden: frozenset[int]) -> ScoredPath | None:
    """The path that the coarse lattice's costs alone find most dangerous, whether or not a rule derives it."""
    return _without_rules(engine, target, label_loss, hidden, False)


def lattice_path(engine: Engine, target: Target, label_loss: LabelLoss, hidden: frozenset[int]) -> ScoredPath | None:
    """The cheapest path, whether or not a rule derives it."""
    return _without_rules(engine, target, label_loss, hidden, True)


def _without_rules(
    engine: Engine, target: Target, label_loss: LabelLoss, hidden: frozenset[int], detailed: bool
) -> ScoredPath | None:
    loss = Loss(target, label_loss, -1, NEVER)
    constraint = None if detailed else loss
    options = Options(goal=LATTICE_PATH, beam=0, constraint=constraint, hidden=hidden, training=True, detailed=detailed)
    return _measured(engine, target, loss, options)


def _measured(engine: Engine, target: Target, loss: Loss, options: Options) -> ScoredPath | None:
    """Search, and give the path that is found its losses."""
    trace = next(iter(engine.traces(target.text, options)), None)
    if trace is None:
        return None
    connections = zip(pairwise(trace.words), trace.opens[1:], strict=True)
    losses = [
        0,
        *[loss.of_word(right) + loss.of_connection(left, right, across) for (left, right), across in connections],
    ]
    written = sum([min(cost, FALLBACK_COST) for cost in trace.written_links] + [used[0].cost for used in trace.rules])
    fallbacks = {start for rule, start, _, _ in trace.rules if rule.name == FALLBACK_SYMBOL}
    return ScoredPath(
        trace.words,
        trace.opens,
        trace.compounds,
        fallbacks,
        written,
        losses,
        target.text,
        target.in_our_units,
        options.detailed,
    )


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


def difference(engine: Engine, rival: ScoredPath, gold: ScoredPath, only: range | None = None) -> Counts:
    """The rival's features less the gold's, as far as its search read them, and at `only` these offsets."""
    counts: Counts = {}
    reader, rivals, golds = FeatureReader(engine.model.weights), _connections(rival), _connections(gold)
    reader.reset(engine.pool.job(rival.text, Options(training=True, detailed=rival.detailed)))
    senses = _wrong_senses(rival, gold) if gold.names_senses else ()
    for own, others, sign in ((rivals, golds, 1), (golds, rivals, -1)):
        for name, (left, right, across) in own.items():
            if name not in others and (only is None or right.start in only):
                add_counts(counts, reader.of_connection(left, right, senses), across, sign)
                add_counts(counts, reader.of_word(right, senses), False, sign)
    return counts


def _wrong_senses(rival: ScoredPath, gold: ScoredPath) -> set[int]:
    """Where the rival has the gold's word in a wrong sense. Anywhere else, a sense's weights would only learn noise."""
    own, other = (
        {(w.start, w.end): loss for w, loss in zip(path.words, path.losses, strict=True) if w.entry_class.sense}
        for path in (gold, rival)
    )
    return {span[0] for span, loss in other.items() if loss > own.get(span, loss)}


def _connections(path: ScoredPath) -> dict[tuple[int, ...], tuple[Candidate, Candidate, bool]]:
    return {
        (a.start, b.start, b.end, a.form_id, b.form_id, a.index, b.index, across): (a, b, across)
        for (a, b), across in zip(pairwise(path.words), path.opens[1:], strict=True)
    }
