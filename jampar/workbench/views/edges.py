"""The chart's edges in dotted-rule notation."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from jampar.errors import Location
from jampar.grammar.automaton import Completion, Rule, State, Test
from jampar.grammar.compiler import Grammar
from jampar.grammar.expansion import Choice, PlainRule
from jampar.morphology.pos import pos_tree
from jampar.probes.views import EdgeView
from jampar.workbench.searching import hyperedges, parts

_ALTERNATIVES_SHOWN = 2


class Dotted(NamedTuple):
    head: str
    matched: tuple[str, ...]
    rest: tuple[str, ...]  # empty in an inactive edge
    location: Location

    def __str__(self) -> str:
        return " ".join([self.head, "→", *self.matched, *(["•", *self.rest] if self.rest else [])])


class DottedRules:
    """Finds the rules of an edge. Those that start alike share an active one, and an inactive one may have several."""

    def __init__(self, grammar: Grammar, edges: list[EdgeView]) -> None:
        self._plain: dict[tuple[str, Location, int], list[PlainRule]] = defaultdict(list)
        for rule in grammar.rules:
            self._plain[rule.head, rule.location, len(rule.body)].append(rule)
        self._completed: set[tuple[int, Rule]] = set()  # an active edge, and a rule that went on to its end
        for hyperedge in (hyperedge for edge in edges for hyperedge in hyperedges(edge)):
            active = hyperedge.left
            while hyperedge.rule is not None and active is not None:
                self._completed.add((active.index, hyperedge.rule))
                active = active.left

    def of(self, edge: EdgeView) -> list[Dotted]:
        """An edge's rules: the cheapest first, or if it is active, those that were completed."""
        if edge.state is None:
            built = [
                Dotted(w.rule.name, _matched(w), (), w.rule.location) for w in hyperedges(edge) if w.rule is not None
            ]
            return list(dict.fromkeys(built))
        waiting = _completions_after(edge.state)
        firsts: dict[tuple[str, Location], Completion] = {}
        for found in sorted(waiting, key=lambda c: ((edge.index, c.rule) not in self._completed, c.rule.location)):
            firsts.setdefault((found.rule.name, found.rule.location), found)
        return [Dotted(c.rule.name, _matched(edge), self._rest(edge, c), c.rule.location) for c in firsts.values()]

    def _rest(self, edge: EdgeView, completion: Completion) -> tuple[str, ...]:
        done = list(parts(edge))[::-1]
        for plain in self._plain[completion.symbol.key, completion.rule.location, completion.rule.arity]:
            if all(map(_accepts, plain.body, done)):
                return tuple(map(_choice, plain.body[len(done) :]))
        return ("…",)  # the fallback is no written rule


def _completions_after(state: State) -> Iterator[Completion]:
    """The rules that go on from a state, the shorter first."""
    states = [state]
    for current in states:
        for following in current.children:
            states.append(following)
            yield from following.completions


def _matched(hyperedge: EdgeView) -> tuple[str, ...]:
    names = ["@" + part.last.pos if part.symbol is None else part.symbol.name for part in parts(hyperedge)]
    return tuple(reversed(names))


def _accepts(choice: Choice, part: EdgeView) -> bool:
    if part.symbol is not None:
        return part.symbol.key in choice
    return any(isinstance(atom, Test) and part.last.pos in atom.symbols for atom in choice)


def _choice(choice: Choice) -> str:
    names = [name for atom in choice for name in (_test(atom) if isinstance(atom, Test) else [atom.partition(" ")[0]])]
    return _some(list(dict.fromkeys(names)))


def _test(test: Test) -> list[str]:
    """The highest parts of speech that a test matches, each with the surfaces and lemmas asked for."""
    texts = [sign + _some(sorted(texts)) for sign, texts in ((":", test.surfaces), ("=", test.lemmas)) if texts]
    parents = {symbol: pos_tree()[symbol].parent for symbol in test.symbols}
    return [f"@{symbol}{''.join(texts)}" for symbol, up in parents.items() if up is None or up.symbol not in parents]


def _some(names: list[str]) -> str:
    return "|".join(names[:_ALTERNATIVES_SHOWN] + ["…"] * (len(names) > _ALTERNATIVES_SHOWN))
