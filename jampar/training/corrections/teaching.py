"""Teaches a model what its weights cannot hold: the uses of a word such as と, pruned paths, and rare relations."""

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

from jampar.corpus.expected import ExpectedConstraint, ExpectedParse
from jampar.corpus.gold import Sentence
from jampar.corpus.notation import Piece
from jampar.grammar.compiler import Grammar
from jampar.grammar.syntax import END, START
from jampar.grammar.taught import Corrections, TaughtArc, TaughtPair, corrections_in
from jampar.limits import WINDOW
from jampar.lookup.candidate import Candidate
from jampar.model.model import TAUGHT, Model
from jampar.morphology.pos import pos_tree
from jampar.options import Options
from jampar.pipeline.engine import Engine
from jampar.probes.traces import Trace
from jampar.results.bunsetsu import Bunsetsu
from jampar.text.normalised import normalise

_LEAD = 20  # by which a correction wins; with more, it would sway more sentences that share only one side
_PASSES, _ROUNDS = 20, 8
_PRUNED = 100  # what a path that was pruned gains in a round
_MOST_LOSERS = 100  # with more, the gold is a corpus, and no list of corrections


class _RankingPair(NamedTuple):
    """Between a gold path and a rival."""

    own: set[TaughtPair]  # the connections that only the gold has
    rival: set[TaughtPair]
    excess: int  # of the gold's cost


def with_uses_taught(engine: Engine, model: Model, golds: Iterable[Sentence]) -> Model:
    """The model, with what makes each use in the gold win. The gold leaves no part of speech open."""
    return _fitted(model, [ranking for gold in golds for ranking in _against_other_uses(engine, _pieces(gold))])


def with_losers_taught(grammar: Grammar, model: Model, golds: Iterable[Sentence]) -> Model:
    """The model, with what fixes the few corrections that its weights left wrong.

    The first pass of a search reads no context but written costs, so it can prune a path that the weights favour.
    """
    wanted = [_pieces(gold) for gold in golds]
    best, fewest = model, _MOST_LOSERS + 1
    for _ in range(_ROUNDS):
        engine = Engine(grammar, model)
        ranking_pairs = [ranking for pieces in wanted for ranking in _against_best(engine, pieces)]
        if len(ranking_pairs) < fewest:
            best, fewest = model, len(ranking_pairs)
        if not 0 < len(ranking_pairs) <= _MOST_LOSERS:
            break
        model = _fitted(model, ranking_pairs)
    return best


def with_labels_taught(engine: Engine, golds: Iterable[Sentence]) -> Model:
    """The engine's model, with a name for each written dependency that it finds but names otherwise."""
    corrections = corrections_in(engine.model.parts.get(TAUGHT))
    for gold in golds:
        bunsetsu = engine.parse(gold.text)[0].bunsetsu if any(head and head.label for head in gold.heads) else ()
        if [phrase.start for phrase in bunsetsu] == gold.starts:
            for phrase, head in zip(bunsetsu, gold.heads, strict=False):
                if head and head.bunsetsu == phrase.head and head.label not in ("", phrase.relation):
                    arc = TaughtArc(
                        _surfaces(phrase, "symbol"), _surfaces(bunsetsu[head.bunsetsu], "symbol", "function")
                    )
                    corrections.labels[arc] = head.label
    return _with(engine.model, corrections)


def _surfaces(bunsetsu: Bunsetsu, *left_out: str) -> tuple[str, ...]:
    """Those of its morphemes that have none of these roles, or if there are none, of all."""
    kept = [m for m in bunsetsu.morphemes if not any(map(pos_tree()[m.pos].has, left_out))]
    return tuple([normalise(morpheme.surface) for morpheme in kept or bunsetsu.morphemes])


def _with(model: Model, corrections: Corrections) -> Model:
    return model._replace(parts={**model.parts, TAUGHT: corrections.part()}) if any(corrections) else model


def _fitted(model: Model, ranking_pairs: list[_RankingPair]) -> Model:
    """A passive-aggressive perceptron. No cost rises above zero, or a rival of a third kind would gain."""
    corrections = corrections_in(model.parts.get(TAUGHT))
    before, costs = Counter(corrections.costs), Counter(corrections.costs)
    for _ in range(_PASSES):
        for own, rival, excess in ranking_pairs:
            excess += sum(costs[p] - before[p] for p in own) - sum(costs[p] - before[p] for p in rival)
            if excess >= 0:
                lowered = [pair for pair in rival if costs[pair]]
                step = -(-(excess + _LEAD) // (len(own) + len(lowered)))
                costs.update({pair: min(step, -costs[pair]) for pair in lowered})
                costs.subtract(dict.fromkeys(own, step))
    return _with(model, corrections._replace(costs={pair: cost for pair, cost in costs.items() if cost}))


def _pieces(gold: Sentence) -> list[Piece]:
    """None of a text that is too long for one search."""
    ends = {*gold.starts, len(gold.text)}
    words = gold.words if len(gold.text) <= WINDOW else []
    return [Piece(word.surface, word.symbol, "", word.end in ends, None) for word in words]


def _against_other_uses(engine: Engine, pieces: list[Piece]) -> Iterator[_RankingPair]:
    swaps = [(at, other) for at, piece in enumerate(pieces) for other in _others_like(piece.pos)]
    if not swaps or (own := _path(engine, pieces)) is None:
        return
    for at, other in swaps:
        if rival := _path(engine, [*pieces[:at], pieces[at]._replace(pos=other), *pieces[at + 1 :]]):
            yield from _ranking_pair(own, rival, own.cost - rival.cost)


def _against_best(engine: Engine, pieces: list[Piece]) -> Iterator[_RankingPair]:
    expected = ExpectedParse(pieces)
    if pieces and not expected.is_met_by(engine.parse(expected.text)[0]) and (own := _path(engine, pieces)):
        [rival] = engine.traces(expected.text)
        yield from _ranking_pair(own, rival, own.cost - rival.cost if own.cost >= rival.cost else _PRUNED)


def _ranking_pair(own: Trace, rival: Trace, excess: int) -> Iterator[_RankingPair]:
    ours, theirs = _pairs(own), _pairs(rival)
    if only := {pair for _, pair in ours - theirs}:
        yield _RankingPair(only, {pair for _, pair in theirs - ours}, excess)


def _others_like(symbol: str) -> list[str]:
    tree = pos_tree()
    if symbol not in tree or tree[symbol].form is not None:
        return []
    return [pos.symbol for pos in tree if pos.like == tree[symbol].like and pos.symbol != symbol]


def _path(engine: Engine, pieces: list[Piece]) -> Trace | None:
    expected = ExpectedParse(pieces)
    options = Options(constraint=ExpectedConstraint(expected), allow_fallback=False)
    return next(iter(engine.traces(expected.text, options)), None)


def _pairs(trace: Trace) -> set[tuple[int, TaughtPair]]:
    """Each connection, with its place."""
    return {
        (right.start, TaughtPair(across, *_side(left, left.split < left.end), *_side(right, False)))
        for (left, right), across in zip(pairwise(trace.words), trace.opens[1:], strict=True)
    }


def _side(word: Candidate, is_ending: bool) -> tuple[str, str]:
    symbol, (surface, *_), _, _ = word.tested(is_ending)
    return (symbol, "") if symbol in (START, END) else ("@" + symbol, surface)
