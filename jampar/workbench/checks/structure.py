"""Faults in how rules refer to each other: cycles, dead rules and duplicates."""

from collections import defaultdict
from collections.abc import Iterator

import networkx

from jampar.errors import Location, RuleError
from jampar.grammar.automaton import PACKED_SYMBOL, is_bunsetsu
from jampar.grammar.expansion import PlainRule
from jampar.grammar.syntax import Pattern, Relation, RuleSet, Term, WrittenConnection, WrittenDependency, WrittenRule
from jampar.workbench.columns import cited


def unary_cycles(written: list[WrittenRule], plain: list[PlainRule]) -> Iterator[RuleError]:
    """One fault for each knot of rules of one term, at the last of them that was written."""
    graph = networkx.DiGraph()
    for rule in plain:
        if len(rule.body) == 1:
            graph.add_edges_from(
                [(rule.head, atom) for atom in rule.body[0] if isinstance(atom, str)], at=rule.location
            )
    # Expansion drops a cycle that no word leads into.
    for head, items, _, _, location in written:
        if len(items) == 1 and isinstance(items[0], Term) and not (items[0].surfaces or items[0].lemmas):
            graph.add_edge(head, items[0].name, at=location)
    order = {rule.location: index for index, rule in enumerate(written)}
    reported = set()
    for knot in networkx.strongly_connected_components(graph):
        inner = graph.subgraph(knot)
        if inner.number_of_edges():
            head, child, location = max(inner.edges(data="at"), key=lambda edge: (order.get(edge[2], -1), edge[:2]))
            names = " → ".join(key.partition(" ")[0] for key in [head, *networkx.shortest_path(inner, child, head)])
            if location not in reported:
                reported.add(location)
                yield RuleError(location, f"rules of one term form a cycle: {names}")


def dead_rules(written: list[WrittenRule], plain: list[PlainRule]) -> Iterator[RuleError]:
    """Rules that can match nothing, and those that no bunsetsu can use."""
    graph = networkx.DiGraph()
    heads: dict[Location, set[str]] = defaultdict(set)
    for rule in plain:
        heads[rule.location].add(rule.head)
        graph.add_edges_from((rule.head, atom) for choice in rule.body for atom in choice if isinstance(atom, str))
        if (is_bunsetsu(rule.head) and " " not in rule.head) or rule.head == PACKED_SYMBOL:
            graph.add_edge("", rule.head)
    reachable = networkx.descendants(graph, "") if "" in graph else set()
    for head, _, _, _, location in written:
        if not heads[location]:
            yield RuleError(location, f"this rule for {head} can never match: no words make up its right side")
        elif not heads[location] & reachable:
            yield RuleError(location, f"{head} is unreachable: no bunsetsu can contain it")


def duplicates(written: RuleSet, plain: list[PlainRule]) -> Iterator[RuleError]:
    """Rules that say nothing new. A later file may repeat a rule to give it another cost or other features."""
    expansions: dict[Location, list[PlainRule]] = defaultdict(list)
    for rule in plain:
        expansions[rule.location].append(rule)
    first: dict[object, Location] = {}

    def earlier(form: object, settings: object, location: Location) -> Location:
        """Where the same was first said, which may be here."""
        places = first.setdefault((form, settings), location), first.setdefault((form, location.file), location)
        return next((place for place in places if place != location), location)

    for head, items, cost, features, location in written.rules:
        whole = earlier((head, _placeless(items)), (cost, features), location)
        parts = [
            earlier(single, (cost, features), location) for rule in expansions[location] for single in _singles(rule)
        ]
        if whole != location or (parts and location not in parts):
            yield RuleError(location, f"duplicate of the rule at {cited(parts[0] if whole == location else whole)}")
    declared: list[WrittenConnection | Pattern | Relation | WrittenDependency] = [
        *written.connections,
        *written.patterns,
        *written.relations,
        *written.dependencies,
    ]
    for form in declared:
        place = earlier(_placeless(form._replace(cost=0)), form.cost, form.location)
        if place != form.location:
            yield RuleError(form.location, f"duplicate of the rule at {cited(place)}")


def _singles(rule: PlainRule) -> list[object]:
    """The rule once for each alternative of its first term, so that (A (:or B C)) is seen to hold (A B)."""
    return [(rule.head, atom, rule.body[1:]) for atom in rule.body[0]]


def _placeless(value: object) -> object:
    """Syntax without its locations."""
    if isinstance(value, tuple):
        return tuple(_placeless(part) for part in value if not isinstance(part, Location))
    return value
