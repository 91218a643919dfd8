"""The compiled grammar as the chart reads it.

Tests and nonterminals are numbered, and sets of them are bit masks. Whatever the inner loops ask
of the masks is worked out at the first asking, and kept in a flat table.
"""

from array import array
from hashlib import blake2b
from itertools import count
from threading import Lock
from typing import Any, NamedTuple

from jampar.errors import Location
from jampar.grammar.syntax import Features
from jampar.limits import NEVER, UNSET
from jampar.morphology.pos import pos_tree

PACKED_SYMBOL = "NP"
FALLBACK_SYMBOL = "BX"

_growing = Lock()
_serials = count()


def _token(name: str = "") -> int:
    """56 bits without a pattern, so that a sum of tokens stands for the things summed."""
    return int.from_bytes(blake2b((name or str(next(_serials))).encode(), digest_size=7).digest())


class Rule(NamedTuple):
    """What a tree keeps of the rule that made a node."""

    name: str
    arity: int
    cost: int
    features: Features
    location: Location


class Memo:
    """A table of integers that grows on demand."""

    def __init__(self) -> None:
        self.cells = array("i", [UNSET])
        self.size = 0

    def get(self, index: int) -> int:
        return self.cells[index] if index < self.size else UNSET

    def put(self, index: int, value: int) -> int:
        if index >= len(self.cells):
            # A thread that loses a race here loses only cells that will be worked out again.
            grown = array("i", [UNSET]) * (2 * index + 16)
            for old in range(min(self.size, len(grown))):
                grown[old] = self.cells[old]
            with _growing:
                if len(grown) > len(self.cells):
                    self.cells = grown
                    self.size = len(grown)
        self.cells[index] = value
        return value


class SymbolSet(Memo):
    """A set of tests or of nonterminals, which remembers the sets that it overlaps."""

    def __init__(self, mask: int) -> None:
        super().__init__()
        self.mask = mask
        self.token = _token(hex(mask)) if mask else 0

    def overlaps(self, index: int, mask: int) -> bool:
        known = self.get(index)
        if known == UNSET:
            known = self.put(index, 1 if self.mask & mask else 0)
        return known != 0


class Connection(NamedTuple):
    across: bool
    right: int
    cost: int


class Category(Memo):
    """The morphemes of one part of speech that pass the same tests. Its table holds connection costs."""

    def __init__(self, index: int, symbol: str, mask: int) -> None:
        super().__init__()
        self.index = index
        self.symbol = symbol
        self.name = pos_tree()[symbol].index + 16 if symbol in pos_tree() else 0  # stands for the symbol in hashes
        self.mask = mask
        self.token, self.follower_token = _token(), _token()
        self.followers = 0  # the tests that the next morpheme of the bunsetsu may pass
        self.opens = False  # whether a bunsetsu can start with it
        self.closes = False
        self.connections: list[Connection] = []  # those with it on the left, in the order written

    def cost_to(self, right: "Category", across: bool) -> int:
        """The written cost of a connection, or NEVER where the grammar has no such connection."""
        cell = 2 * right.index + across
        cost = self.get(cell)
        return self.put(cell, self._work_out(right, across)) if cost == UNSET else cost

    def _work_out(self, right: "Category", across: bool) -> int:
        if not (self.closes and right.opens if across else self.followers & right.mask):
            return NEVER
        return self.written_cost(right, across)

    def written_cost(self, right: "Category", across: bool) -> int:
        for connection in reversed(self.connections):
            if connection.across == across and connection.right & right.mask:
                return connection.cost
        return 0


class Symbol:
    """A nonterminal. They are numbered so that each comes after those it can be alone."""

    def __init__(self, index: int, key: str) -> None:
        self.index = index
        self.key = key
        self.bit = _bit(index % 63)
        self.token = _token()
        self.name = key.partition(" ")[0]
        self.is_bunsetsu = key == self.name and is_bunsetsu(key)
        self.packed = self.name == PACKED_SYMBOL
        self.followers = SymbolSet(0)
        self.closes = False  # whether a bunsetsu can end with it


class Completion:
    def __init__(self, symbol: Symbol, rule: Rule) -> None:
        self.symbol = symbol
        self.rule = rule
        self.cost = rule.cost


class State:
    """A node of the prefix tree of right sides: the dot, in all the rules that start alike."""

    def __init__(self, index: int) -> None:
        self.index = index
        self.token = _token()
        self.actions: list[Any] = []  # the chart keeps them at the root
        self.completions: list[Completion] = []
        self.transitions: list[tuple[int, int, State]] = []  # (tests, nonterminals, where they lead)
        self.continues = False
        self.takes = 0  # a Bloom filter of the nonterminals that have a transition
        self.heads = 0  # the left sides of all the rules that pass through here
        self.next_tests = SymbolSet(0)
        self.wanted = SymbolSet(0)  # the nonterminals that can start the rest
        self._moves: list[list[State]] = []
        self._move_index = Memo()

    def add_transition(self, tests: int, symbols: tuple[int, ...], target: "State") -> None:
        self.transitions.append((tests, sum([_bit(symbol) for symbol in symbols]), target))
        self.continues = True
        for symbol in symbols:
            self.takes |= _bit(symbol % 63)

    def after_morpheme(self, category: Category) -> "list[State]":
        at = self._move_index.get(2 * category.index)
        return self._find_moves(2 * category.index, category.mask, 0) if at == UNSET else self._moves[at]

    def after_symbol(self, symbol: Symbol) -> "list[State]":
        at = self._move_index.get(2 * symbol.index + 1)
        return self._find_moves(2 * symbol.index + 1, 0, _bit(symbol.index)) if at == UNSET else self._moves[at]

    def _find_moves(self, cell: int, tests: int, symbols: int) -> "list[State]":
        moves = [state for mask, names, state in self.transitions if mask & tests or names & symbols]
        with _growing:
            at = len(self._moves)
            self._moves.append(moves)
        self._move_index.put(cell, at)
        return moves


def _bit(index: int) -> int:
    return 1 << index


def is_bunsetsu(name: str) -> bool:
    return len(name) > 1 and name[0] == "B" and name[1] in "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"
