"""Compiles plain rules into a prefix tree of states, and sorts morphemes into categories."""

from collections.abc import Callable, Iterable, Iterator
from functools import reduce
from graphlib import CycleError, TopologicalSorter
from itertools import count
from operator import or_
from typing import NamedTuple

import pygtrie

from jampar.dictionary.lexicon import text_hash
from jampar.errors import Location, RuleError
from jampar.grammar.automaton import FALLBACK_SYMBOL, Category, Completion, Connection, Rule, State, Symbol, SymbolSet
from jampar.grammar.expansion import Choice, PlainRule, Test, expand, term_test
from jampar.grammar.first_follow import FirstFollow, Place
from jampar.grammar.syntax import END, START, Item, RuleSet, Term, WrittenRule
from jampar.limits import FALLBACK_COST
from jampar.morphology.pos import pos_tree

_BUILT_IN = Location("(fallback)", 0)


class TextTest(NamedTuple):
    """A test on a morpheme's surface or lemma, by their hashes."""

    bit: int
    surfaces: frozenset[int] | None
    lemmas: frozenset[int] | None
    initials: frozenset[int]  # the first character of each


def refuse(error: RuleError) -> None:
    raise error


class Grammar:
    def __init__(self, written: RuleSet, on_undefined: Callable[[RuleError], None] = refuse) -> None:
        self.written = written
        self.rules = expand(written.rules, on_undefined)
        self.symbols = {key: Symbol(index, key) for index, key in enumerate(_unary_order(self.rules))}
        self._tests: dict[Test, int] = {}
        self._places: dict[Choice, Place] = {}
        self._plain_masks: dict[str, int] = {}
        self.text_tests: dict[str, list[TextTest]] = {}
        self._categories: dict[tuple[str, int], Category] = {}
        self._category_numbers, self._state_numbers = count(), count()

        bodies = [(self.symbols[rule.head].index, [*map(self._place, rule.body)]) for rule in self.rules]
        bunsetsu = Place(0, tuple(symbol.index for symbol in self.symbols.values() if symbol.is_bunsetsu))
        self._first_follow = FirstFollow(bodies, len(self.symbols), list(bunsetsu.symbols))
        for symbol in self.symbols.values():
            symbol.followers = SymbolSet(self._first_follow.followers[symbol.index])
            symbol.closes = bool(self._first_follow.closes[symbol.index])
        self._opening, self._closing = self._first_follow.starting(bunsetsu), self._first_follow.ending(bunsetsu)
        self.wanted = SymbolSet(self._first_follow.wanted(bunsetsu))  # what a new bunsetsu can start with
        self._connections = [
            (self._side(rule.left), Connection(rule.across, self._side(rule.right), rule.cost))
            for rule in written.connections
        ]
        for relation in written.relations:
            self._side(relation.dependent + relation.head)
        self._gains = [
            (-rule.cost, _needed_surfaces(rule.items)) for rule in _with_subtrees(written.rules) if rule.cost < 0
        ]
        self.root = self._prefix_tree(self.rules)
        self.fallback_root = self._prefix_tree(_fallback_rules())

    def slack(self, text: str) -> int:
        """How much rules of negative cost could win back in a normalised text, which pruning must allow for."""
        return sum([2 * gain for gain, needs in self._gains if all(any(s in text for s in need) for need in needs)])

    def passes(self, category: Category, term: Term) -> bool:
        """Whether a morpheme passes a test of a relation."""
        return bool(category.mask & self._tests[term_test(term)])

    def wanting(self, name: str) -> SymbolSet:
        """What a chart must predict in order to find one nonterminal."""
        return SymbolSet(self._first_follow.left_corners[self.symbols[name].index] if name in self.symbols else 0)

    def members(self, name: str) -> int:
        """The tests that the morphemes of a nonterminal can pass."""
        seen, mask = [name], 0
        for key in seen:
            for atom in (atom for rule in self.rules if rule.head == key for choice in rule.body for atom in choice):
                if isinstance(atom, Test):
                    mask |= self._tests[atom]
                elif atom not in seen:
                    seen.append(atom)
        return mask

    def category(self, pos: str, surface: int = -1, lemma: int = -1) -> Category:
        """The category of a morpheme, given the hashes of its surface and lemma."""
        mask = self._plain_masks.get(pos, 0)
        for test in self.text_tests.get(pos, ()):
            if (test.surfaces is None or surface in test.surfaces) and (test.lemmas is None or lemma in test.lemmas):
                mask |= test.bit
        return self._categories.get((pos, mask)) or self._categories.setdefault((pos, mask), self._make(pos, mask))

    def _make(self, pos: str, mask: int) -> Category:
        category = Category(next(self._category_numbers), pos, mask)
        neighbours = self._first_follow.neighbours
        category.followers = reduce(or_, [right for left, right in neighbours.items() if left & mask], 0)
        category.opens = pos == END or bool(mask & self._opening)
        category.closes = pos == START or bool(mask & self._closing)
        category.connections = [connection for left, connection in self._connections if left & mask]
        return category

    def _bit(self, test: Test) -> int:
        if test not in self._tests:
            bit = self._tests[test] = 1 << len(self._tests)
            if test.surfaces is None and test.lemmas is None:
                for pos in test.symbols:
                    self._plain_masks[pos] = self._plain_masks.get(pos, 0) | bit
            else:
                initials = frozenset(ord(text[0]) for text in (*(test.surfaces or ()), *(test.lemmas or ())) if text)
                hashed = TextTest(bit, _hashes(test.surfaces), _hashes(test.lemmas), initials)
                for pos in test.symbols:
                    self.text_tests.setdefault(pos, []).append(hashed)
        return self._tests[test]

    def _side(self, terms: Iterable[Term]) -> int:
        return reduce(or_, [self._bit(term_test(term)) for term in terms])

    def _place(self, choice: Choice) -> Place:
        if choice not in self._places:
            tests = reduce(or_, [self._bit(atom) for atom in choice if isinstance(atom, Test)], 0)
            symbols = sorted(self.symbols[atom].index for atom in choice if isinstance(atom, str))
            self._places[choice] = Place(tests, tuple(symbols))
        return self._places[choice]

    def _prefix_tree(self, rules: list[PlainRule]) -> State:
        trie = pygtrie.Trie()
        for rule in rules:
            symbol = self.symbols[rule.head]
            kept = Rule(symbol.name, len(rule.body), rule.cost, rule.features, rule.location)
            trie.setdefault([*map(self._place, rule.body)], []).append(Completion(symbol, kept))
        states: dict[tuple[Place, ...], State] = {(): State(next(self._state_numbers))}
        for path, completions in trie.iteritems():
            heads = reduce(or_, [1 << completion.symbol.index for completion in completions])
            for length in range(1, len(path) + 1):
                if path[:length] not in states:
                    states[path[:length]] = self._branch(states[path[: length - 1]], path[length - 1])
                states[path[:length]].heads |= heads
            # Of two rules that tie, the one written last wins, so that a user's rule beats ours.
            states[path].completions.extend(reversed(completions))
        for state in states.values():
            state.wanted = SymbolSet(state.wanted.mask)  # its token stands for the finished mask
        return states[()]

    def _branch(self, parent: State, place: Place) -> State:
        child = State(next(self._state_numbers))
        parent.add_transition(place.tests, place.symbols, child)
        parent.next_tests.mask |= self._first_follow.starting(place)
        parent.wanted.mask |= self._first_follow.wanted(place)
        return child


def _with_subtrees(items: Iterable[Item]) -> Iterator[WrittenRule]:
    for item in items:
        if isinstance(item, WrittenRule):
            yield item
        if not isinstance(item, Term):
            yield from _with_subtrees(item.items)


def _needed_surfaces(items: Iterable[Item]) -> list[frozenset[str]]:
    return [item.surfaces for item in items if isinstance(item, Term) and item.surfaces]


def _hashes(texts: frozenset[str] | None) -> frozenset[int] | None:
    return None if texts is None else frozenset(map(text_hash, texts))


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
