"""Compiles plain rules into a prefix tree of states, so that rules which start alike share their active edges."""

from collections.abc import Iterable
from functools import reduce
from graphlib import CycleError, TopologicalSorter
from operator import or_

import pygtrie

from jampar.errors import Location, RuleError
from jampar.grammar.automaton import FALLBACK_SYMBOL, Completion, Place, Rule, State, Symbol, Test
from jampar.grammar.expansion import Choice, PlainRule
from jampar.grammar.first_follow import FirstFollow
from jampar.limits import FALLBACK_COST
from jampar.morphology.pos import pos_tree

_BUILT_IN = Location("(fallback)", 0)


class PrefixTree:
    def __init__(self, rules: list[PlainRule]) -> None:
        self.rules = rules
        self.symbols = {key: Symbol(index, key) for index, key in enumerate(_unary_order(rules))}
        self.numbered_symbols = list(self.symbols.values())
        self.tests: dict[Test, int] = {}  # each with its bit
        self.states: list[State] = []
        self._places: dict[Choice, Place] = {}
        self.bodies = [(self.symbols[rule.head].index, [*map(self._place, rule.body)]) for rule in rules]
        self.bunsetsu = Place(0, tuple(symbol.index for symbol in self.symbols.values() if symbol.is_bunsetsu))
        self.first_follow = FirstFollow(self.bodies, len(self.symbols), list(self.bunsetsu.symbols))
        self.root = self._grown(rules)
        self.fallback_root = self._grown(_fallback_rules())

    def mask(self, tests: Iterable[Test]) -> int:
        return reduce(or_, [self.tests.setdefault(test, 1 << len(self.tests)) for test in tests], 0)

    def tests_of(self, mask: int) -> list[Test]:
        return [test for test, bit in self.tests.items() if bit & mask]

    def members(self, name: str) -> frozenset[str]:
        """The parts of speech that the morphemes of a nonterminal can have."""
        seen, found = [name], set[str]()
        for key in seen:
            for atom in (atom for rule in self.rules if rule.head == key for choice in rule.body for atom in choice):
                if isinstance(atom, Test):
                    found.update(atom.symbols)
                elif atom not in seen:
                    seen.append(atom)
        return frozenset(found)

    def _place(self, choice: Choice) -> Place:
        if choice not in self._places:
            tests = self.mask(atom for atom in choice if isinstance(atom, Test))
            symbols = sorted(self.symbols[atom].index for atom in choice if isinstance(atom, str))
            self._places[choice] = Place(tests, tuple(symbols))
        return self._places[choice]

    def _grown(self, rules: list[PlainRule]) -> State:
        trie = pygtrie.Trie()
        for rule in rules:
            symbol = self.symbols[rule.head]
            kept = Rule(symbol.name, len(rule.body), rule.cost, rule.features, rule.location)
            trie.setdefault([*map(self._place, rule.body)], []).append(Completion(symbol, kept))
        states: dict[tuple[Place, ...], State] = {(): self._state(Place(0, ()))}
        for path, completions in trie.iteritems():
            heads = reduce(or_, [1 << completion.symbol.index for completion in completions])
            for length in range(1, len(path) + 1):
                parent = states[path[: length - 1]]
                parent.heads |= heads
                if path[:length] not in states:
                    states[path[:length]] = self._branch(parent, path[length - 1])
            # Of two rules that tie, the one written last wins, so that a user's rule beats ours.
            states[path].completions.extend(reversed(completions))
        return states[()]

    def _state(self, place: Place) -> State:
        self.states.append(State(len(self.states), place))
        return self.states[-1]

    def _branch(self, parent: State, place: Place) -> State:
        parent.children.append(self._state(place))
        parent.lookahead |= self.first_follow.starting(place)
        parent.predicted |= self.first_follow.predicted(place)
        return parent.children[-1]


def _fallback_rules() -> list[PlainRule]:
    """Any word is a bunsetsu, at a price: a morpheme, or a stem with its ending."""
    tree = pos_tree()
    anything = (Test(tuple(pos.symbol for pos in tree)),)
    ending = (Test(tuple(pos.symbol for pos in tree if pos.is_ending)),)
    return [
        PlainRule(FALLBACK_SYMBOL, body, FALLBACK_COST, (), _BUILT_IN) for body in [(anything,), (anything, ending)]
    ]


def _unary_order(rules: list[PlainRule]) -> list[str]:
    """The nonterminals, each after those that it can be alone."""
    children: dict[str, dict[str, PlainRule]] = {rule.head: {} for rule in rules}
    children.setdefault(FALLBACK_SYMBOL, {})
    for rule in rules:
        if len(rule.body) == 1:
            children[rule.head] |= {atom: rule for atom in rule.body[0] if isinstance(atom, str)}
    try:
        return list(TopologicalSorter(children).static_order())
    except CycleError as error:
        cycle = error.args[1][::-1]
        culprit = max((children[a][b] for a, b in zip(cycle, cycle[1:], strict=False)), key=rules.index)
        names = " → ".join(key.partition(" ")[0] for key in cycle)
        raise RuleError(culprit.location, f"rules of one term form a cycle: {names}") from None
