"""A chart as Python sees it. `structs.py` explains the fields."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from jampar.grammar.automaton import Rule, State, Symbol
from jampar.lookup.candidate import Candidate


class LinkView(NamedTuple):
    left: LeafView
    inside: int
    across: int


class LeafView:
    def __init__(self, word: Candidate, is_ending: bool, start: int, end: int, cost: int, index: int) -> None:
        self.word, self.is_ending, self.start, self.end, self.cost, self.index = (
            word,
            is_ending,
            start,
            end,
            cost,
            index,
        )
        self.pos = word.last.symbol if is_ending else word.tag.symbol
        self.links: list[LinkView] = []


class EdgeView:
    first: LeafView
    last: LeafView

    def __init__(self, index: int) -> None:
        self.index, self.cost, self.compound = index, 0, False
        self.left: EdgeView | None = None
        self.right: EdgeView | None = None
        self.rule: Rule | None = None
        self.symbol: Symbol | None = None
        self.state: State | None = None
        self.others: list[EdgeView] = []

    @staticmethod
    def of_morpheme(leaf: LeafView) -> EdgeView:
        edge = EdgeView(-1)
        edge.first, edge.last, edge.cost = leaf, leaf, leaf.cost
        return edge

    def leaves(self) -> Iterator[LeafView]:
        """Of its cheapest derivation."""
        pending = [self]
        while pending:
            edge = pending.pop()
            pending += [part for part in (edge.right, edge.left) if part is not None]
            if edge.right is None:
                yield edge.last
