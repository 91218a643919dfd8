"""The chart's items. None is part of a cycle, so none needs the collector."""

import cython

from jampar.grammar.automaton import Rule, State, Symbol
from jampar.lattice.leaves import Leaf

if not cython.compiled:
    from jampar.model.weights import feature


@cython.no_gc
@cython.freelist(2048)
@cython.cclass
class Edge:
    """All the hyperedges to one symbol or state between two leaves.

    An inactive edge has a `symbol`, an active one a `state`, and the edge of a morpheme neither.
    """

    # The cheapest hyperedge to it: `left` and then `right`, with `rule` if that completes one
    left: "Edge | None"
    right: "Edge | None"
    rule: Rule | None
    cost: int  # with the cheapest of each part
    signature: int  # a sum of hashes that stands for the path line
    packed_signature: int  # the same, with each compound noun as one morpheme

    first: Leaf
    last: Leaf
    symbol: Symbol | None
    state: State | None
    others: "list[Edge] | None"  # the dearer hyperedges, which have only the fields above `first`
    sibling: int  # the index of an earlier edge between the same leaves
    next: int  # that of the next on the agenda, or among the active edges that end together
    index: int
    compound: bool  # a compound noun, which the ranker takes for one node
    varies: bool  # whether there is a choice anywhere below it, outside compounds
    ambiguous: bool  # the same, inside compounds too

    def add(self, left: "Edge | None", right: "Edge", rule: Rule | None, cost: int, mark: int) -> None:
        other = Edge.__new__(Edge)
        if cost < self.cost:
            other.left, other.right, other.rule, other.cost = self.left, self.right, self.rule, self.cost
            other.signature, other.packed_signature = self.signature, self.packed_signature
            _fill(self, left, right, rule, cost, mark)
        else:
            _fill(other, left, right, rule, cost, mark)
        if self.others is None:
            self.others = []
        self.others.append(other)
        self.varies = self.ambiguous = True

    def pack(self) -> None:
        self.compound, self.varies = True, False
        self.packed_signature = signature_of(1, self.first.start, self.last.end)


def signature_of(name: int, start: int, end: int) -> int:
    """Hashed twice: one round is so nearly linear that different path lines would get the same sum."""
    return feature(0, feature(name, start, end), 0)


def _fill(hyperedge: Edge, left: Edge | None, right: Edge, rule: Rule | None, cost: int, mark: int) -> None:
    hyperedge.left, hyperedge.right, hyperedge.rule, hyperedge.cost = left, right, rule, cost
    hyperedge.signature, hyperedge.packed_signature = right.signature + mark, right.packed_signature + mark
    if left is not None:
        hyperedge.signature += left.signature
        hyperedge.packed_signature += left.packed_signature


def _blank_edge() -> Edge:
    edge = Edge.__new__(Edge)
    if not cython.compiled:  # compiled, they are None already
        edge.left = edge.right = edge.rule = edge.symbol = edge.state = edge.others = None
    return edge


def new_edge(index: int, left: Edge | None, right: Edge, rule: Rule | None, cost: int, mark: int) -> Edge:
    """`mark` is what the hyperedge itself adds to the path line."""
    edge = _blank_edge()
    _fill(edge, left, right, rule, cost, mark)
    edge.first, edge.last = right.first if left is None else left.first, right.last
    edge.index, edge.compound = index, False
    edge.varies = right.varies or (left is not None and left.varies)
    edge.ambiguous = right.ambiguous or (left is not None and left.ambiguous)
    return edge


def morpheme_edge(leaf: Leaf) -> Edge:
    edge = _blank_edge()
    edge.cost, edge.index = leaf.cost, -1
    edge.signature = edge.packed_signature = signature_of(leaf.category.name, leaf.start, leaf.end)
    edge.first = edge.last = leaf
    edge.compound = edge.varies = edge.ambiguous = False
    return edge
