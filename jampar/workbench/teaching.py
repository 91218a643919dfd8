"""Teaches a model what its weights cannot hold: the uses of a word such as と, and rare relations."""

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

from jampar.corpus.gold import Sentence
from jampar.corpus.notation import Piece
from jampar.grammar.syntax import END, START
from jampar.grammar.taught import Arc, Lessons, Pair, lessons_in
from jampar.limits import WINDOW
from jampar.lookup.candidate import Candidate
from jampar.model.model import TAUGHT, Model
from jampar.morphology.pos import pos_tree
from jampar.pipeline.engine import Engine
from jampar.pipeline.traces import Trace
from jampar.results.bunsetsu import Bunsetsu
from jampar.text.normalised import normalise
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
    known = lessons_in(model.parts.get(TAUGHT))
    changes.update(known.costs)
    return _with(model, known._replace(costs=dict(changes)))


def with_labels_taught(engine: Engine, golds: Iterable[Sentence]) -> Model:
    """The engine's model, with a name for each written dependency that it finds but names otherwise."""
    lessons = lessons_in(engine.model.parts.get(TAUGHT))
    for gold in golds:
        bunsetsu = engine.parse(gold.text)[0].bunsetsu if any(head and head.label for head in gold.heads) else ()
        if [phrase.start for phrase in bunsetsu] == gold.starts:
            for phrase, head in zip(bunsetsu, gold.heads, strict=False):
                if head and head.bunsetsu == phrase.head and head.label not in ("", phrase.relation):
                    arc = Arc(_surfaces(phrase, "symbol"), _surfaces(bunsetsu[head.bunsetsu], "symbol", "function"))
                    lessons.labels[arc] = head.label
    return _with(engine.model, lessons)


def _surfaces(bunsetsu: Bunsetsu, *left_out: str) -> tuple[str, ...]:
    """Those of its morphemes that have none of these roles, or if there are none, of all."""
    kept = [m for m in bunsetsu.morphemes if not any(map(pos_tree()[m.pos].has, left_out))]
    return tuple([normalise(morpheme.surface) for morpheme in kept or bunsetsu.morphemes])


def _with(model: Model, lessons: Lessons) -> Model:
    return model._replace(parts={**model.parts, TAUGHT: lessons.part()}) if any(lessons) else model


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
