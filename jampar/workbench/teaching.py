"""Teaches the differences that no feature sees, such as the uses of と, as costs of the connections on each side."""

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

from jampar.corpus.gold import Sentence
from jampar.corpus.notation import Piece
from jampar.grammar.syntax import END, START
from jampar.grammar.taught import Pair, costs_in, part_of
from jampar.limits import WINDOW
from jampar.lookup.candidate import Candidate
from jampar.model.model import CONNECTIONS, Model
from jampar.morphology.pos import pos_tree
from jampar.pipeline.engine import Engine
from jampar.pipeline.traces import Trace
from jampar.workbench.expected import ExpectedConstraint, ExpectedParse
from jampar.workbench.searching import constrained_path

_LEAD = 20  # by which a correction wins; with more, it would sway more sentences that share only one side
_PASSES = 20


class _Contest(NamedTuple):
    """Between a gold path and the same with another use of one word."""

    own: set[Pair]  # the connections that only the gold has
    rival: set[Pair]
    excess: int  # of the gold's cost


def with_uses_taught(engine: Engine, model: Model, golds: Iterable[Sentence]) -> Model:
    """The model, with what makes each use in the gold win. The gold leaves no part of speech open."""
    contests = [contest for gold in golds if len(gold.text) <= WINDOW for contest in _contests(engine, gold)]
    changes = _fitted(contests)
    if not changes:
        return model
    if CONNECTIONS in model.parts:
        changes.update(costs_in(model.parts[CONNECTIONS]))
    return model._replace(parts={**model.parts, CONNECTIONS: part_of(changes)})


def _fitted(contests: list[_Contest]) -> Counter[Pair]:
    """A passive-aggressive perceptron that only lowers costs, so that no rival of another kind gains."""
    changes = Counter[Pair]()
    for _ in range(_PASSES):
        for own, rival, excess in contests:
            excess += sum(changes[pair] for pair in own) - sum(changes[pair] for pair in rival)
            if excess >= 0:
                changes.subtract(dict.fromkeys(own, (excess + _LEAD) // len(own)))
    return changes


def _contests(engine: Engine, gold: Sentence) -> Iterator[_Contest]:
    ends = {*gold.starts, len(gold.text)}
    pieces = [Piece(word.surface, word.symbol, "", word.end in ends, None) for word in gold.words]
    swaps = [(at, other) for at, piece in enumerate(pieces) for other in _others_like(piece.pos)]
    if not swaps or (own := _path(engine, pieces)) is None:
        return
    for at, other in swaps:
        if rival := _path(engine, [*pieces[:at], pieces[at]._replace(pos=other), *pieces[at + 1 :]]):
            ours, theirs = _pairs(own), _pairs(rival)
            if only := {pair for _, pair in ours - theirs}:
                yield _Contest(only, {pair for _, pair in theirs - ours}, own.cost - rival.cost)


def _others_like(symbol: str) -> list[str]:
    tree = pos_tree()
    if symbol not in tree or tree[symbol].form is not None:
        return []
    return [pos.symbol for pos in tree if pos.like == tree[symbol].like and pos.symbol != symbol]


def _path(engine: Engine, pieces: list[Piece]) -> Trace | None:
    expected = ExpectedParse(pieces)
    return constrained_path(engine, expected.text, ExpectedConstraint(expected))


def _pairs(trace: Trace) -> set[tuple[int, Pair]]:
    """Each connection, with its place."""
    return {
        (right.start, Pair(across, *_side(left, left.split < left.end), *_side(right, False)))
        for (left, right), across in zip(pairwise(trace.words), trace.opens[1:], strict=True)
    }


def _side(word: Candidate, is_ending: bool) -> tuple[str, str]:
    symbol, surface, _, _ = word.tested(is_ending)
    return (symbol, "") if symbol in (START, END) else ("@" + symbol, surface)
