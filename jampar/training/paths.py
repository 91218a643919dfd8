"""Searches under a loss, and the features in which two paths differ."""

from collections.abc import Callable
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from jampar.chart.forest import Edge
from jampar.grammar.automaton import FALLBACK_SYMBOL
from jampar.lattice.coarse import CoarseLattice
from jampar.lattice.lattice import Lattice
from jampar.lattice.leaves import ENDING
from jampar.lattice.scorer import Scorer
from jampar.limits import FALLBACK_COST, NEVER
from jampar.lookup.candidate import Candidate, new_candidate
from jampar.model.weights import Weights
from jampar.pipeline.engine import Engine
from jampar.pipeline.search import BOUNDLESS, Search
from jampar.rank.nbest import NBest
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
    scorer: Scorer

    @property
    def loss(self) -> int:
        return sum(self.losses)


def find_path(
    engine: Engine, target: Target, label_loss: LabelLoss, hidden: frozenset[int], factor: int, ceiling: int = NEVER
) -> Path | None:
    search = engine.search(target.text, hidden)
    search.constraint = constraint = Loss(target, label_loss, search.table.normalised, factor, ceiling)
    words, opens, compounds, fallbacks, written = [engine.lexicon_set.bos()], [True], [], set(), 0
    while not search.done():
        window = search.next_window(1, BOUNDLESS)
        if window is None:
            return None
        for edge, _ in window.bunsetsu(0):
            if edge.symbol is not None and edge.symbol.name == FALLBACK_SYMBOL:
                fallbacks.add(edge.first.start)
            known = len(words)
            for part in window.nbest.steps(edge, 0):
                if isinstance(part, Edge):
                    inside = _words_of(part)
                    words += inside
                    if part.compound:
                        compounds.append(inside)
                else:
                    written += part.cost
            opens += [at == known for at in range(known, len(words))]
    end = engine.lexicon_set.eos_class
    words.append(new_candidate(target.size, target.size, end, end.tag, end.tag.plain))
    opens.append(True)
    return _measured(Path(words, opens, compounds, fallbacks, written, [], search.scorer), constraint)


def coarse_rival(engine: Engine, target: Target, label_loss: LabelLoss, hidden: frozenset[int]) -> Path | None:
    """The path that the coarse lattice's costs alone find most dangerous, whether or not a rule derives it."""
    search = engine.search(target.text, hidden)
    search.scorer.detailed = False
    constraint = Loss(target, label_loss, search.table.normalised, -1, NEVER)
    return _without_rules(search, constraint, constraint)


def lattice_path(engine: Engine, target: Target, label_loss: LabelLoss, hidden: frozenset[int]) -> Path | None:
    """The cheapest path, whether or not a rule derives it."""
    search = engine.search(target.text, hidden)
    return _without_rules(search, None, Loss(target, label_loss, search.table.normalised, -1, NEVER))


def _without_rules(search: Search, constraint: Loss | None, loss: Loss) -> Path | None:
    bos = search.table.lexicon_set.bos()
    lattice = Lattice(CoarseLattice(search.table, search.scorer, constraint, False, bos), _COARSE_MARGIN)
    if lattice.best >= NEVER:
        return None
    words, opens, leaf = [], [], lattice.leaves(0)[-1]
    while (link := leaf.link) is not None:
        if leaf.part != ENDING:
            words.append(leaf.word)
            opens.append(link.across <= link.inside)
        leaf = link.left
    return _measured(Path([leaf.word, *words[::-1]], [True, *opens[::-1]], [], set(), 0, [], search.scorer), loss)


def _measured(path: Path, constraint: Loss) -> Path:
    losses, written = [0], path.written
    for (left, right), across in zip(pairwise(path.words), path.opens[1:], strict=True):
        losses.append(constraint.of_word(right) + constraint.of_connection(left, right, across))
        written += min(left.last.written_cost(right.first, across), FALLBACK_COST)
    return path._replace(losses=losses, written=written)


def _words_of(edge: Edge) -> list[Candidate]:
    steps = _UNPACKED.steps(edge, 0) if edge.compound else [edge]
    return [step.last.word for step in steps if isinstance(step, Edge) and step.last.part != ENDING]


_UNPACKED = NBest(0, False)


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


def difference(rival: Path, gold: Path, only: range | None = None) -> Counts:
    """The rival's features less the gold's, as far as its scorer reads them, and at `only` these offsets."""
    counts: Counts = {}
    scorer, rivals, golds = rival.scorer, _connections(rival), _connections(gold)
    for own, others, sign in ((rivals, golds, 1), (golds, rivals, -1)):
        for name, (left, right, across) in own.items():
            if name not in others and (only is None or right.start in only):
                add_counts(counts, traced(scorer.weights, partial(_connect, scorer, left, right)), across, sign)
                add_counts(counts, traced(scorer.weights, partial(_weigh, scorer, right)), False, sign)
    return counts


def _connections(path: Path) -> dict[tuple[int, ...], tuple[Candidate, Candidate, bool]]:
    return {
        (a.start, b.start, b.end, a.form_id, b.form_id, a.index, b.index, across): (a, b, across)
        for (a, b), across in zip(pairwise(path.words), path.opens[1:], strict=True)
    }


def _weigh(scorer: Scorer, word: Candidate) -> None:
    if word.start < word.end:
        scorer.unigram_cost(word)
        scorer.word(word)
        scorer.take_all()


def _connect(scorer: Scorer, left: Candidate, right: Candidate) -> None:
    """All that the lattice scores where two words meet."""
    if left.start < left.end:
        scorer.leaving(left)
    if right.start < right.end:
        scorer.entering(right)
    scorer.position(right.start)
    scorer.classes(left.connection_class, right.connection_class)
    scorer.pair(left, right)
    scorer.take_all()
