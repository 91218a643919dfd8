"""What corrections taught a model that its weights cannot hold. It is added to the grammar, as rules are.

A weight is shared by many words, so a few corrections are kept as costs of their own pairs of words or of bunsetsu. And
the network of dependencies cannot be brought to give a rare label without giving it everywhere.
"""

from collections.abc import Iterator
from typing import NamedTuple

from jampar.errors import Location, ModelError
from jampar.grammar.compiler import Grammar
from jampar.grammar.matching import matching_pos
from jampar.grammar.syntax import ANY, LABELS, Condition, RuleSet, Term, WrittenConnection, WrittenDependency
from jampar.limits import MAX_COST, NEVER
from jampar.support.storage import Contents

_PLACE = Location("your corrections", 0)


class TaughtPair(NamedTuple):
    """Two neighbouring morphemes, each as a test such as `@pP4` or `$END`, and a surface."""

    across: bool
    left: str
    left_surface: str
    right: str
    right_surface: str


class TaughtArc(NamedTuple):
    """Two bunsetsu, each as the surfaces of some of its morphemes."""

    dependent: tuple[str, ...]
    head: tuple[str, ...]


class Corrections(NamedTuple):
    costs: dict[TaughtPair, int]  # which are added to the written ones
    labels: dict[TaughtArc, str]
    heads: dict[TaughtArc, int]  # the cost of each arc

    def part(self) -> Contents:
        return Contents({name: sorted(taught.items()) for name, taught in self._asdict().items()}, {})


def corrections_in(part: Contents | None) -> Corrections:
    if part is None:
        return Corrections({}, {}, {})
    try:
        costs = {
            TaughtPair(bool(across), *map(str, sides)): int(cost) for (across, *sides), cost in part.header["costs"]
        }
        labels = {_arc(arc): label for arc, label in part.header["labels"]}
        heads = {_arc(arc): int(cost) for arc, cost in part.header.get("heads", ())}
        is_known = all(matching_pos(pair.left) and matching_pos(pair.right) for pair in costs)
        is_bounded = all(abs(cost) <= MAX_COST for cost in [*costs.values(), *heads.values()])
        if is_known and is_bounded and set(labels.values()) <= set(LABELS):
            return Corrections(costs, labels, heads)
    except (KeyError, TypeError, ValueError, IndexError, OverflowError):
        pass
    raise ModelError("the model's corrections are damaged")


def _arc(sides: list[list[str]]) -> TaughtArc:
    return TaughtArc(*[tuple(map(str, side)) for side in sides])


def taught(grammar: Grammar, part: Contents) -> Grammar:
    """The grammar with these corrections, in the place of any that it had. Its rules are not read until needed."""
    if grammar.corrections is part:
        return grammar
    corrections = corrections_in(part)
    if grammar.corrections is None and not any(corrections):
        return grammar
    corrected = grammar.rewritten(lambda: _with_corrections(grammar.written, corrections))
    corrected.corrections = part
    return corrected


def _with_corrections(written: RuleSet, corrections: Corrections) -> RuleSet:
    costs, labels, heads = corrections
    connections = [form for form in written.connections if not _is_taught(form)]
    connections += [new for pair, cost in costs.items() for new in _declarations(pair, cost, connections)]
    dependencies = [form for form in written.dependencies if form.location != _PLACE]
    dependencies += [_dependency(arc, cost, None) for arc, cost in heads.items()]
    dependencies += [_dependency(arc, None, label) for arc, label in labels.items()]
    return written._replace(connections=connections, dependencies=dependencies)


def _is_taught(connection: WrittenConnection) -> bool:
    return connection.left[0].location == _PLACE


def _dependency(arc: TaughtArc, cost: int | None, label: str | None) -> WrittenDependency:
    return WrittenDependency(_having(arc.dependent), _having(arc.head), False, cost, label, _PLACE)


def _having(surfaces: tuple[str, ...]) -> Condition:
    return Condition(":and", tuple(_term(ANY, surface) for surface in surfaces))


def _declarations(pair: TaughtPair, cost: int, written: list[WrittenConnection]) -> Iterator[WrittenConnection]:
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
        term._replace(name=word.name, surfaces=word.surfaces, location=_PLACE)
        for term in terms
        if word.name.removeprefix("@") in matching_pos(term.name)
        if not (term.surfaces and word.surfaces) or word.surfaces <= term.surfaces
    )
