"""The chart's items. Each points only at items made before it, so none needs the collector."""

import cython

from jampar.grammar.automaton import Category, Rule, State, Symbol
from jampar.lookup.word import Word

if not cython.compiled:
    from jampar.costs.weights import feature

WHOLE, STEM, ENDING = range(3)


@cython.no_gc
@cython.freelist(256)
@cython.cclass
class Leaf:
    """A morpheme that some path within the beam uses."""

    word: Word
    part: int  # of the word
    start: int
    end: int
    category: Category
    cost: int
    index: int  # its place in an order where each leaf follows those it links to
    links: "list[Link]"  # to the leaves that can come before it
    followers: list[Category]  # of the leaves that can come after it in the same bunsetsu
    opens: bool  # whether a bunsetsu can start with it
    closes: bool
    before: int  # no path reaches it for less
    after: int  # no path goes on from it to the end for less


@cython.no_gc
@cython.freelist(256)
@cython.cclass
class Link:
    """The cost of a connection, inside a bunsetsu and across a boundary. Either may be NEVER."""

    left: Leaf
    inside: int
    across: int


@cython.no_gc
@cython.freelist(256)
@cython.cclass
class Way:
    """One way to build an edge: `left` and then `right`, with `rule` if that completes one."""

    left: "Edge | None"
    right: "Edge | None"
    rule: Rule | None
    cost: int  # with the cheapest of each part
    line: int  # a sum of hashes that stands for the path line
    packed_line: int  # the same, with each compound noun as one morpheme


@cython.no_gc
@cython.cclass
class Edge(Way):
    """All the ways to one symbol or state between two leaves. The edge itself is the cheapest way.

    An inactive edge has a `symbol`, an active one a `state`, and the edge of a morpheme neither.
    """

    first: Leaf
    last: Leaf
    symbol: Symbol | None
    state: State | None
    others: list[Way] | None
    index: int
    compound: bool  # a compound noun, which the ranker takes for one node
    varies: bool  # whether there is a choice anywhere below it, outside compounds
    ambiguous: bool  # the same, inside compounds too

    def add(self, left: "Edge | None", right: "Edge", rule: Rule | None, cost: int, mark: int) -> None:
        other = Way.__new__(Way)
        if cost < self.cost:
            other.left, other.right, other.rule, other.cost = self.left, self.right, self.rule, self.cost
            other.line, other.packed_line = self.line, self.packed_line
            _fill(self, left, right, rule, cost, mark)
        else:
            _fill(other, left, right, rule, cost, mark)
        if self.others is None:
            self.others = []
        self.others.append(other)
        self.varies = self.ambiguous = True

    def pack(self) -> None:
        self.compound, self.varies = True, False
        self.packed_line = feature(0, feature(1, self.first.start, self.last.end), 0)


def _fill(way: Way, left: Edge | None, right: Edge, rule: Rule | None, cost: int, mark: int) -> None:
    way.left, way.right, way.rule, way.cost = left, right, rule, cost
    way.line, way.packed_line = right.line + mark, right.packed_line + mark
    if left is not None:
        way.line += left.line
        way.packed_line += left.packed_line


def new_edge(index: int, left: Edge | None, right: Edge, rule: Rule | None, cost: int, mark: int) -> Edge:
    """`mark` is what the way itself adds to the path line."""
    edge = Edge.__new__(Edge)
    _fill(edge, left, right, rule, cost, mark)
    edge.first, edge.last = right.first if left is None else left.first, right.last
    edge.symbol, edge.state, edge.others, edge.index, edge.compound = None, None, None, index, False
    edge.varies = right.varies or (left is not None and left.varies)
    edge.ambiguous = right.ambiguous or (left is not None and left.ambiguous)
    return edge


def morpheme_edge(leaf: Leaf) -> Edge:
    edge = Edge.__new__(Edge)
    edge.left, edge.right, edge.rule, edge.cost = None, None, None, leaf.cost
    # Hashed twice: one round is so nearly linear that different path lines get the same sum.
    edge.line = edge.packed_line = feature(0, feature(leaf.category.name, leaf.start, leaf.end), 0)
    edge.first = edge.last = leaf
    edge.symbol, edge.state, edge.others, edge.index = None, None, None, -1
    edge.compound = edge.varies = edge.ambiguous = False
    return edge


def new_leaf(word: Word, part: int, after: int) -> Leaf:
    leaf = Leaf.__new__(Leaf)
    leaf.word, leaf.part, leaf.index = word, part, 0
    if part == ENDING:
        leaf.start, leaf.end, leaf.category, leaf.cost = word.split, word.end, word.last, 0
    else:
        leaf.start, leaf.end, leaf.category, leaf.cost = word.start, word.split, word.first, word.cost
    leaf.links, leaf.followers = [], []
    leaf.opens = leaf.closes = False
    leaf.before, leaf.after = word.forward - leaf.cost, after
    return leaf


def new_link(left: Leaf, inside: int, across: int) -> Link:
    link = Link.__new__(Link)
    link.left, link.inside, link.across = left, inside, across
    return link
