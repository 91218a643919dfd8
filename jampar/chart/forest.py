"""The chart's items. None is part of a cycle, so none needs the collector."""

import cython

from jampar.grammar.automaton import Category, Rule, State, Symbol
from jampar.limits import NEVER
from jampar.lookup.word import Word

if not cython.compiled:
    from jampar.costs.weights import feature

WHOLE, STEM, ENDING = range(3)
_KEY = (1 << 61) - 1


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
    link: "Link | None"  # the first of a chain, to the leaves that can come before it
    follower: "Follower | None"  # the same, for what can come after it in the same bunsetsu
    outlook: int  # the sum of its followers' tokens
    awaited: int  # the same, for what the edges before it want
    active: int  # the index of the last active edge that ends with it
    recent: int  # that of the last edge that starts with it
    opens: bool  # whether a bunsetsu can start with it
    closes: bool
    before: int  # no path reaches it for less
    after: int  # no path goes on from it to the end for less

    @property
    def links(self) -> "list[Link]":
        links, link = [], self.link
        while link is not None:
            links.append(link)
            link = link.next
        return links

    def join(self, left: "Leaf", inside: int, across: int) -> None:
        """Let the leaf follow another."""
        link = Link.__new__(Link)
        link.left, link.inside, link.across, link.next = left, inside, across, self.link
        self.link = link
        if across < NEVER:
            left.closes = self.opens = True
        if inside < NEVER:
            follower = Follower.__new__(Follower)
            follower.category, follower.next = self.category, left.follower
            left.follower = follower
            left.outlook = left.outlook + self.category.follower_token & _KEY


@cython.no_gc
@cython.freelist(256)
@cython.cclass
class Follower:
    category: Category
    next: "Follower | None"


@cython.no_gc
@cython.freelist(256)
@cython.cclass
class Link:
    """The cost of a connection, inside a bunsetsu and across a boundary. Either may be NEVER."""

    left: Leaf
    inside: int
    across: int
    next: "Link | None"


@cython.no_gc
@cython.freelist(2048)
@cython.cclass
class Edge:
    """All the ways to one symbol or state between two leaves.

    An inactive edge has a `symbol`, an active one a `state`, and the edge of a morpheme neither.
    """

    # The cheapest way to it: `left` and then `right`, with `rule` if that completes one
    left: "Edge | None"
    right: "Edge | None"
    rule: Rule | None
    cost: int  # with the cheapest of each part
    line: int  # a sum of hashes that stands for the path line
    packed_line: int  # the same, with each compound noun as one morpheme

    first: Leaf
    last: Leaf
    symbol: Symbol | None
    state: State | None
    others: "list[Edge] | None"  # the dearer ways, which have only the fields above `first`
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
        self.packed_line = line_mark(1, self.first.start, self.last.end)


def line_mark(name: int, start: int, end: int) -> int:
    """Hashed twice: one round is so nearly linear that different path lines would get the same sum."""
    return feature(0, feature(name, start, end), 0)


def _fill(way: Edge, left: Edge | None, right: Edge, rule: Rule | None, cost: int, mark: int) -> None:
    way.left, way.right, way.rule, way.cost = left, right, rule, cost
    way.line, way.packed_line = right.line + mark, right.packed_line + mark
    if left is not None:
        way.line += left.line
        way.packed_line += left.packed_line


def _blank_edge() -> Edge:
    edge = Edge.__new__(Edge)
    if not cython.compiled:  # compiled, they are None already
        edge.left = edge.right = edge.rule = edge.symbol = edge.state = edge.others = None
    return edge


def new_edge(index: int, left: Edge | None, right: Edge, rule: Rule | None, cost: int, mark: int) -> Edge:
    """`mark` is what the way itself adds to the path line."""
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
    edge.line = edge.packed_line = line_mark(leaf.category.name, leaf.start, leaf.end)
    edge.first = edge.last = leaf
    edge.compound = edge.varies = edge.ambiguous = False
    return edge


def new_leaf(word: Word, part: int, after: int) -> Leaf:
    leaf = Leaf.__new__(Leaf)
    leaf.word, leaf.part, leaf.index = word, part, 0
    if part == ENDING:
        leaf.start, leaf.end, leaf.category, leaf.cost = word.split, word.end, word.last, 0
    else:
        leaf.start, leaf.end, leaf.category, leaf.cost = word.start, word.split, word.first, word.cost
    leaf.link, leaf.follower, leaf.outlook = None, None, 0
    leaf.opens = leaf.closes = False
    leaf.before, leaf.after = word.forward - leaf.cost, after
    return leaf
