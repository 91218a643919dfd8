"""Anchors: the morphemes without which a rule cannot match.

The passes before the chart see words and no rules. They must still allow for a rule of negative
cost, and tell whether a user's rule could match at all. So each such rule is tied to its rarest
part: one morpheme, or two in a row, in the rule itself or in a nonterminal of it. A morpheme has
one parent in a tree, and two neighbours meet in one rule, so an anchor need only be credited with
the greatest gain that is tied to it.
"""

from collections import defaultdict
from collections.abc import Sequence
from math import inf
from typing import NamedTuple

from jampar.grammar.automaton import Place
from jampar.grammar.prefix_tree import PrefixTree

_DEEPEST = 6  # how far into nonterminals a rarer part is looked for
_NAMED_WORD, _CLASS = 0.001, 0.05  # rough chances that a place of a text has one


class Anchor(NamedTuple):
    """Masks of tests, on two morphemes in a row. With no `left`, on one."""

    left: int
    right: int


def anchored(tree: PrefixTree, gains: Sequence[int]) -> dict[Anchor, int]:
    """The max_gain of each anchor, given the gain of each plain rule."""
    finder, max_gains = _Finder(tree), dict[Anchor, int]()
    above: dict[int, int] = defaultdict(int)  # the gain that a nonterminal carries for its parent
    pending = [rule for rule, gain in enumerate(gains) if gain > 0]
    while pending:
        rule = pending.pop()
        gain = gains[rule] + above[tree.bodies[rule][0]]
        _, anchor, symbols = finder.rarest(rule, 0)
        if anchor.right and gain > max_gains.get(anchor, 0):
            max_gains[anchor] = gain
        for symbol in symbols:
            if gain > above[symbol]:
                above[symbol] = gain
                pending += finder.rules_of[symbol]
    return max_gains


class _Part(NamedTuple):
    """A part of a rule. Every match has its anchor or else one of its nonterminals."""

    chance: float
    anchor: Anchor
    symbols: tuple[int, ...]


class _Finder:
    def __init__(self, tree: PrefixTree) -> None:
        self._tree = tree
        self.rules_of: dict[int, list[int]] = defaultdict(list)
        for rule, (head, _) in enumerate(tree.bodies):
            self.rules_of[head].append(rule)
        self._parts: dict[int, _Part] = {}
        self._symbol_chances: dict[int, float] = {}
        self._mask_chances: dict[int, float] = {}

    def rarest(self, rule: int, depth: int) -> _Part:
        if rule not in self._parts:
            body, sets = self._tree.bodies[rule][1], self._tree.first_follow
            pairs = [Anchor(sets.ending(a), sets.starting(b)) for a, b in zip(body, body[1:], strict=False)]
            parts = [_Part(self._of_tests(pair.left) * self._of_tests(pair.right), pair, ()) for pair in pairs]
            self._parts.setdefault(rule, min(parts + [self._whole(place, depth) for place in body]))
        return self._parts[rule]

    def _whole(self, place: Place, depth: int) -> _Part:
        chance = self._of_tests(place.tests) + sum(self._of_symbol(symbol, depth) for symbol in place.symbols)
        return _Part(chance, Anchor(0, place.tests), place.symbols)

    def _of_symbol(self, symbol: int, depth: int) -> float:
        if symbol not in self._symbol_chances:
            self._symbol_chances[symbol] = inf  # so that no gain is handed round a cycle
            if depth < _DEEPEST:
                self._symbol_chances[symbol] = sum(self.rarest(r, depth + 1).chance for r in self.rules_of[symbol])
        return self._symbol_chances[symbol]

    def _of_tests(self, mask: int) -> float:
        if mask not in self._mask_chances:
            tests = self._tree.tests_of(mask)
            named = [test.surfaces or test.lemmas for test in tests]
            chances = [
                _NAMED_WORD * len(names) if names else _CLASS * len(test.symbols)
                for test, names in zip(tests, named, strict=True)
            ]
            self._mask_chances[mask] = min(1.0, sum(chances))
        return self._mask_chances[mask]
