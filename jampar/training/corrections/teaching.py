"""Teaches a model corrections as costs of the very words that they show, so that other sentences stay as they were."""

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

from jampar.corpus.expected import ExpectedConstraint, ExpectedParse
from jampar.corpus.gold import GoldSentence
from jampar.corpus.notation import Piece
from jampar.dictionary.lexicon import compile_lexicon
from jampar.grammar.compiler import Grammar
from jampar.grammar.syntax import END, START
from jampar.grammar.taught import Corrections, TaughtPair, corrections_in
from jampar.limits import WINDOW
from jampar.lookup.candidate import Candidate
from jampar.model.model import LEXICON_NAME, TAUGHT, Model
from jampar.morphology.pos import pos_tree
from jampar.options import Options
from jampar.pipeline.engine import Engine
from jampar.probes.traces import Trace
from jampar.training.costs.new_words import new_words
from jampar.training.label_loss import LabelLoss
from jampar.training.target import Labels, Target

_LEAD = 20  # by which a correction wins; with more, it would sway more sentences that share only one side
_PASSES, _ROUNDS = 20, 16
_PRUNED = 100  # what a path that was pruned gains in a round
_MOST_LOSERS = 100  # with more, the gold is a corpus, and no list of corrections


class _RankingPair(NamedTuple):
    """Between a gold path and a rival."""

    own: set[TaughtPair]  # the connections that only the gold has
    rival: set[TaughtPair]
    movable: set[TaughtPair]  # of its own, those that may gain
    shortfall: int  # how much cheaper the gold must become, if nothing was taught


def with_new_words(engine: Engine, golds: Iterable[GoldSentence]) -> Model:
    """The engine's model, with the words of the gold that it lacks."""
    label_loss = LabelLoss(Labels())
    added = new_words(engine, label_loss, (Target(gold, label_loss.labels) for gold in golds)).entries
    return engine.model._replace(words=compile_lexicon(LEXICON_NAME, engine.model.words.entries() + added))


def with_uses_taught(engine: Engine, model: Model, golds: Iterable[GoldSentence]) -> Model:
    """The model, with what makes each use in the gold win. The gold leaves no part of speech open."""
    return _fitted(model, [ranking for gold in golds for ranking in _against_other_uses(engine, _pieces(gold))])


def with_losers_taught(grammar: Grammar, model: Model, golds: Iterable[GoldSentence]) -> Model:
    """The model, with what fixes each correction that its weights leave wrong.

    A fix can bring up a new rival, or break another line, so each round adds what still loses and fits them all again.
    """
    wanted = [_pieces(gold) for gold in golds]
    best, fewest, ranking_pairs = model, _MOST_LOSERS + 1, []
    for _ in range(_ROUNDS):
        engine = Engine(grammar, model)
        losers = [ranking for pieces in wanted for ranking in _against_best(engine, pieces)]
        if len(losers) < fewest:
            best, fewest = model, len(losers)
        if not 0 < len(losers) <= _MOST_LOSERS:
            break
        ranking_pairs += losers
        model = _fitted(model, ranking_pairs)
    return best


def with_corrections(model: Model, corrections: Corrections) -> Model:
    return model._replace(parts={**model.parts, TAUGHT: corrections.part()}) if any(corrections) else model


def _fitted(model: Model, ranking_pairs: list[_RankingPair]) -> Model:
    """A passive-aggressive perceptron. No cost rises above zero, or a rival of a third kind would gain."""
    corrections = corrections_in(model.parts.get(TAUGHT))
    costs = Counter(corrections.costs)
    for _ in range(_PASSES):
        for own, rival, movable, shortfall in ranking_pairs:
            shortfall += sum(costs[pair] for pair in own) - sum(costs[pair] for pair in rival)
            if shortfall > 0:
                lowered = [pair for pair in rival if costs[pair]]
                step = -(-shortfall // (len(movable) + len(lowered)))
                costs.update({pair: min(step, -costs[pair]) for pair in lowered})
                costs.subtract(dict.fromkeys(movable, step))
    return with_corrections(model, corrections._replace(costs={pair: cost for pair, cost in costs.items() if cost}))


def _pieces(gold: GoldSentence) -> list[Piece]:
    """None of a text that is too long for one search."""
    ends = {*gold.starts, len(gold.text)}
    words = gold.words if len(gold.text) <= WINDOW else []
    return [Piece(word.surface, word.symbol, "", word.end in ends, None) for word in words]


def _against_other_uses(engine: Engine, pieces: list[Piece]) -> Iterator[_RankingPair]:
    swaps = [(at, other) for at, piece in enumerate(pieces) for other in _others_like(piece.pos)]
    if not swaps or (own := _path(engine, pieces)) is None:
        return
    for at, other in swaps:
        rival = _path(engine, [*pieces[:at], pieces[at]._replace(pos=other), *pieces[at + 1 :]])
        if rival and rival.cost <= own.cost:
            yield from _ranking_pair(engine, own, rival, own.cost - rival.cost)


def _against_best(engine: Engine, pieces: list[Piece]) -> Iterator[_RankingPair]:
    """A gold path that costs less and still loses was pruned, or lost a compound's split to its relations."""
    expected = ExpectedParse(pieces)
    [best] = engine.parse(expected.text)
    if pieces and not expected.is_met_by(best) and (own := _path(engine, pieces)):
        shown = [Piece(m.surface, m.pos, "", m.end == b.end, None) for b in best.bunsetsu for m in b.morphemes]
        rival = _path(engine, shown) or engine.traces(expected.text)[0]
        yield from _ranking_pair(engine, own, rival, own.cost - rival.cost if own.cost >= rival.cost else _PRUNED)


def _ranking_pair(engine: Engine, own: Trace, rival: Trace, excess: int) -> Iterator[_RankingPair]:
    """Two particles, or an ending and a stop, meet in any sentence. They gain only where no content word can."""
    ours, theirs = _pairs(own), _pairs(rival)
    only, others = {pair for _, pair in ours - theirs}, {pair for _, pair in theirs - ours}
    costs = Counter(corrections_in(engine.model.parts.get(TAUGHT)).costs)
    if only - others:
        movable = {pair for pair in only - others if _is_content(pair.left) or _is_content(pair.right)}
        untaught = excess - sum(costs[pair] for pair in only) + sum(costs[pair] for pair in others)
        yield _RankingPair(only, others, movable or only - others, untaught + _LEAD)


def _is_content(test: str) -> bool:
    pos = pos_tree()[test[1:]] if test.startswith("@") else None
    return not (pos is None or pos.is_ending or pos.has("function") or pos.has("symbol"))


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
