"""Why the grammar and the dictionaries cannot give an expected parse at all."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import product

from jampar.corpus.expected import ExpectedConstraint, ExpectedParse
from jampar.errors import TextError
from jampar.grammar.compiler import Grammar
from jampar.limits import NEVER
from jampar.pipeline.engine import Engine
from jampar.probes.views import EdgeView, LeafView
from jampar.support.width import display_width
from jampar.text.escaping import excerpt
from jampar.workbench.explain.causes import bans, bans_in_the_way, missing_use
from jampar.workbench.searching import MAX_UNPRUNED, all_edges
from jampar.workbench.words import is_guess, named, symbols

_CONTEXT = 20  # characters on each side of a caret


def refuse_vague(engine: Engine, expected: ExpectedParse) -> None:
    """Refuse a long stretch with no cut, since a search that finds no path prunes nothing."""
    starts = {word.start for word in engine.words(expected.text)}
    for start, end, _, free in expected.pieces:
        if free and len(starts.intersection(range(start, end))) > MAX_UNPRUNED:
            phrase = excerpt(expected.normalised, start, start + MAX_UNPRUNED)
            raise TextError(f"{phrase}… has over {MAX_UNPRUNED} characters and no cut; cut it with | or /")


def missing_words(engine: Engine, expected: ExpectedParse) -> Iterator[str]:
    words = engine.words(expected.text)
    for piece in expected.unfilled(words):
        span = expected.trimmed(piece.start, piece.end)
        others = _listed(symbols(word) + "?" * is_guess(word) for word in words if (word.start, word.end) == span)
        wanted = expected.bare(piece.start, piece.end) + (f"({piece.pos})" if piece.pos else "")
        hint = f"the table has it only as {others}" if others else "the table has no such word here"
        yield f"The word {wanted} is missing: {hint}."


def guessed_words(engine: Engine, expected: ExpectedParse) -> Iterator[str]:
    """A line for each piece that only a guess fills."""
    allowed = [word for word in engine.words(expected.text) if expected.allows(word)]
    known = [word for word in allowed if not is_guess(word)]
    for piece in expected.unfilled(known):
        if not piece.free:
            guesses = _listed(
                symbols(word) for word in allowed if piece.start <= word.start < piece.end and is_guess(word)
            )
            surface = expected.bare(piece.start, piece.end)
            yield f"The word {surface} is missing from the dictionaries, and is only guessed, as {guesses}."


def dead_ends(engine: Engine, expected: ExpectedParse) -> list[str]:
    """Where no rule goes on, in an expected parse whose words are all there."""
    grammar = engine.grammar
    leaves, edges = all_edges(engine, expected.text, ExpectedConstraint(expected, loose=True))
    if not leaves:
        return ["Each piece is in the table, but no stem and ending that are cut so make one word."]
    ends = [leaves[0]]
    for start, end in expected.bunsetsu:
        whole = [edge for edge in edges if (edge.first.start, edge.last.end) == (start, end) and _is_bunsetsu(edge)]
        if not whole:
            return _inside(engine, expected, leaves, _begun_at(grammar, edges, start), start, end)
        joined = [edge.last for edge in whole if _may_meet(grammar, ends, edge.first)]
        if not joined:
            return _between(grammar, expected, ends, [edge.first for edge in whole])
        ends = joined
    if _may_meet(grammar, ends, leaves[-1]):
        return ["The rules allow it, but at so high a cost that the search gives up; --no-prune goes on."]
    return _between(grammar, expected, ends, leaves[-1:])


def _is_bunsetsu(edge: EdgeView) -> bool:
    return edge.symbol is not None and edge.symbol.is_bunsetsu


def _may_meet(grammar: Grammar, ends: list[LeafView], first: LeafView) -> bool:
    return any(not _bans(grammar, [last], [first]) for last in ends)


def _begun_at(grammar: Grammar, edges: list[EdgeView], start: int) -> list[EdgeView]:
    """The edges that could be part of a bunsetsu that starts at a position, by Earley's prediction."""
    wanted_after: dict[int, int] = defaultdict(int)  # a mask of nonterminals, by leaf
    found = []
    for edge in edges:
        wanted = grammar.tree.first_follow.predicted(grammar.tree.bunsetsu) if edge.first.start == start else 0
        for link in edge.first.links:
            wanted |= wanted_after[link.left.index] if link.inside < NEVER else 0
        if edge.symbol is not None and wanted >> edge.symbol.index & 1:
            found.append(edge)
        elif edge.state is not None and wanted & edge.state.heads:
            found.append(edge)
            wanted_after[edge.last.index] |= edge.state.predicted
    return found


def _inside(
    engine: Engine, expected: ExpectedParse, leaves: list[LeafView], edges: list[EdgeView], start: int, end: int
) -> list[str]:
    stop = max((edge.last.end for edge in edges), default=start)
    furthest = [edge for edge in edges if edge.last.end == stop]
    phrase = expected.cut(start, max(min(stop + 1, end), expected.trimmed(start, end)[1]))
    done = expected.cut(start, stop)
    if stop == start:
        lines = [f"No rule starts the bunsetsu {phrase}:"]
    elif stop == end:
        lines = [f"No rule ends a bunsetsu after {phrase}:"]
    else:
        lines = [f"No rule goes on after {done} in the bunsetsu {phrase}:"]
    lines += _caret(expected, stop)
    if furthest:
        built = [edge.symbol.name for edge in furthest if edge.symbol and edge.first.start == start]
        lines.append(f"  {done} is {_listed(built) or 'part of a phrase'}")
        lines[-1] += f"; it ends in {_listed('@' + edge.last.pos for edge in furthest)}"
    following = [leaf for leaf in leaves if leaf.start == stop < end and leaf.word.start == stop < leaf.end]
    for surface in dict.fromkeys(excerpt(expected.normalised, stop, leaf.word.end) for leaf in following):
        words = [leaf.word for leaf in following if excerpt(expected.normalised, stop, leaf.word.end) == surface]
        lines.append(f"  {surface} is {_listed(symbols(word) + '?' * is_guess(word) for word in words)}")
    if banned := bans_in_the_way(engine, expected, start, end):
        return lines + banned
    return [*lines, *_unjoined(furthest, following, stop == end), *missing_use(engine, expected, start, stop, end)]


def _unjoined(furthest: list[EdgeView], following: list[LeafView], is_last: bool) -> Iterator[str]:
    """Name the two classes at a dead end. Of several, the table has the usual one first."""
    left = min([edge.last for edge in furthest], key=lambda leaf: leaf.index, default=None)
    right = next((leaf for leaf in following if not is_guess(leaf.word)), None)
    if left and right:
        yield f"No rule joins @{named(left.pos)} to @{named(right.pos)} here."
    elif left and is_last:
        yield f"No rule joins @{named(left.pos)} to the end of a bunsetsu here."


def _between(grammar: Grammar, expected: ExpectedParse, ends: list[LeafView], firsts: list[LeafView]) -> list[str]:
    heading = "No rule goes on across this boundary, which the grammar forbids:"
    return [heading, *_caret(expected, firsts[0].start), *_bans(grammar, ends, firsts)]


def _bans(grammar: Grammar, ends: list[LeafView], firsts: list[LeafView]) -> list[str]:
    pairs = product(dict.fromkeys(leaf.word for leaf in ends), dict.fromkeys(leaf.word for leaf in firsts))
    return bans(grammar, pairs, across=True)


def _caret(expected: ExpectedParse, position: int) -> list[str]:
    before = excerpt(expected.normalised, max(0, position - _CONTEXT), position)
    after = excerpt(expected.normalised, position, min(expected.normalised.size, position + _CONTEXT))
    return [f"  {before}{after}", f"  {' ' * display_width(before)}^"]


def _listed(names: Iterable[str]) -> str:
    return ", ".join(dict.fromkeys(names))
