"""Costs of connections that a model's corrections taught, which are added to those that the rules write.

Classes that are `like` each other share their learned costs, so only a written cost can choose between them.
"""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from jampar.errors import Location, ModelError
from jampar.grammar.compiler import Grammar
from jampar.grammar.matching import matching_pos
from jampar.grammar.syntax import Term, WrittenConnection
from jampar.limits import MAX_COST, NEVER
from jampar.support.storage import Contents

_PLACE = Location("your corrections", 0)


class Pair(NamedTuple):
    """Two neighbouring morphemes, each as a test such as `@pP4` or `$END`, and a surface."""

    across: bool
    left: str
    left_surface: str
    right: str
    right_surface: str


def part_of(costs: Mapping[Pair, int]) -> Contents:
    return Contents({"costs": sorted([*pair, cost] for pair, cost in costs.items())}, {})


def costs_in(part: Contents) -> dict[Pair, int]:
    try:
        costs = {Pair(bool(across), *map(str, sides)): int(cost) for across, *sides, cost in part.header["costs"]}
        if all(abs(cost) <= MAX_COST and matching_pos(p.left) and matching_pos(p.right) for p, cost in costs.items()):
            return costs
    except (KeyError, TypeError, ValueError, IndexError, OverflowError):
        pass
    raise ModelError("the model's costs of connections are damaged")


def taught(grammar: Grammar, part: Contents) -> Grammar:
    written = grammar.written.connections
    if any(connection.location == _PLACE for connection in written):
        return grammar
    added = [new for pair, cost in costs_in(part).items() for new in _declarations(pair, cost, written)]
    return grammar.with_connections([*written, *added])


def _declarations(pair: Pair, cost: int, written: list[WrittenConnection]) -> Iterator[WrittenConnection]:
    """Only the last declaration that fits counts, so each that could fit the pair is said again, with the sum."""
    left, right = _term(pair.left, pair.left_surface), _term(pair.right, pair.right_surface)
    yield WrittenConnection(pair.across, (left,), (right,), cost, _PLACE)
    for old in written:
        sides = _narrowed(old.left, left), _narrowed(old.right, right)
        if old.across == pair.across and all(sides):
            total, place = (NEVER, old.location) if old.cost >= NEVER else (old.cost + cost, _PLACE)
            yield WrittenConnection(pair.across, *sides, total, place)


def _term(name: str, surface: str) -> Term:
    return Term(name, frozenset([surface]) if surface else None, None, _PLACE)


def _narrowed(terms: tuple[Term, ...], word: Term) -> tuple[Term, ...]:
    return tuple(
        term._replace(name=word.name, surfaces=word.surfaces)
        for term in terms
        if word.name.removeprefix("@") in matching_pos(term.name)
        if not (term.surfaces and word.surfaces) or word.surfaces <= term.surfaces
    )
