"""What would let a reading parse. A cause is named only after a trial in which it was taken away."""

from collections.abc import Iterable, Iterator
from itertools import pairwise

from jampar.dictionary.lexicon import compile_lexicon
from jampar.errors import Location
from jampar.formats.escaping import visible
from jampar.grammar.compiler import Grammar
from jampar.limits import NEVER
from jampar.lookup.candidate import Candidate
from jampar.morphology.entry import Entry
from jampar.morphology.pos import PartOfSpeech, pos_tree
from jampar.pipeline.engine import Engine
from jampar.pipeline.traces import Trace
from jampar.workbench.columns import cited
from jampar.workbench.expected import ExpectedConstraint, ExpectedParse
from jampar.workbench.searching import constrained_path, written_connection

_TRIAL = "(trial)"
_LIFTED_COST = 500  # of a ban, so that a trial breaks as few as it can


def bans(grammar: Grammar, pairs: Iterable[tuple[Candidate, Candidate]], across: bool) -> list[str]:
    """A line for each declaration that forbids any of the pairs."""
    lines: dict[Location, str] = {}
    for left, right in pairs:
        written = written_connection(grammar, left, right, across)
        if written and written.cost >= NEVER:
            pair, place = f"{left.last.symbol} {'|' if across else '/'} {right.tag.symbol}", written.location
            lines.setdefault(place, f"  {cited(place)} forbids {pair}: {visible(place.excerpt.strip())}")
    return list(lines.values())


def bans_in_the_way(engine: Engine, expected: ExpectedParse, start: int, end: int) -> list[str]:
    """The bans inside a bunsetsu without which a rule would build it."""
    written = engine.grammar.written
    lifted = [ban._replace(cost=min(ban.cost, _LIFTED_COST)) if not ban.across else ban for ban in written.connections]
    grammar = Grammar(written._replace(connections=lifted), lambda _: None)
    trace = _trial(Engine(grammar, engine.model, engine.user_lexicons), expected)
    inside = [word for word in trace.words if start <= word.start < end and word.start < word.end] if trace else []
    return bans(engine.grammar, pairwise(inside), across=False)


def missing_use(engine: Engine, expected: ExpectedParse, start: int, stop: int, end: int) -> Iterator[str]:
    """The piece beside a dead end that the rules would take, if the dictionary had it as a function word too."""
    found = []
    for piece in expected.pieces:
        first, last = expected.trimmed(piece.start, piece.end)
        if start < piece.start < end and piece.start <= stop <= piece.end and not piece.pos:
            text = expected.normalised.text[first:last]
            entries = [Entry(text, pos.symbol, "", text, origin=_TRIAL) for pos in pos_tree() if _is_function_word(pos)]
            lexicons = [*engine.user_lexicons, compile_lexicon(_TRIAL, entries)]
            trace = _trial(Engine(engine.grammar, engine.model, lexicons), expected)
            if trace and (used := [word for word in trace.words if _is_on_trial(word)]):
                found.append((trace.cost, expected.bare(first, last), used[0].pos))
    if found:
        _, surface, pos = min(found, key=lambda trial: trial[0])
        yield f"The word {surface} is missing in this use, unless a rule is. It would parse as {pos.symbol}."


def _trial(engine: Engine, expected: ExpectedParse) -> Trace | None:
    return constrained_path(engine, expected.text, ExpectedConstraint(expected))


def _is_on_trial(word: Candidate) -> bool:
    return (entry := word.entry()) is not None and entry.origin == _TRIAL


def _is_function_word(pos: PartOfSpeech) -> bool:
    """Whether one morpheme of just this class can be a word that leans on another."""
    is_leaf = pos.stop == pos.index + 1
    return is_leaf and not (pos.compoundable or pos.is_ending or pos.word_class.split or pos.has("symbol"))
