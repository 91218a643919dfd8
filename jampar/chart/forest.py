"""Makes the edges of a packed forest, each with the signatures by which the ranker knows a duplicate."""

import cython

from jampar.chart.structs import NONE
from jampar.lookup.lexicon_set import LexiconSet
from jampar.morphology.juman import juman
from jampar.options import PATHS, WORDS
from jampar.support.memory import Memory

if not cython.compiled:
    from jampar.chart.structs import Edge, new_edge
    from jampar.lattice.structs import Leaf
    from jampar.model.keys import feature
    from jampar.support.arena import Arena, clear_arena

_COMPOUND, _CUT, _FIRST_TAG = range(3)  # what a mark stands for


class Forest:
    arena: Arena
    level: int  # at which two parses must differ
    size: int
    _memory: Memory
    _lexicon_set: LexiconSet

    def __init__(self, lexicon_set: LexiconSet) -> None:
        self._memory, self._lexicon_set, self.level = Memory(), lexicon_set, PATHS
        self.arena = self._memory.arena

    def reset(self, level: int) -> None:
        clear_arena(self.arena)
        self.level, self.size = level, 0

    def morpheme(self, leaf: Leaf) -> Edge:
        edge = new_edge(self.arena)
        edge.rule = edge.symbol = edge.state = edge.index = NONE
        edge.first, edge.last, edge.cost = leaf, leaf, leaf.cost
        edge.signature = _mark(_FIRST_TAG + leaf.category.tag.index, leaf.start, leaf.end)
        edge.packed_signature = edge.signature if self.level == PATHS else 0
        return edge

    def edge(self, left: Edge, right: Edge, rule: int, cost: int, mark: int) -> Edge:
        """Make an edge with its first hyperedge. `mark` is what that adds to the signatures."""
        edge = new_edge(self.arena)
        _fill(edge, left, right, rule, cost, mark)
        edge.first, edge.last, edge.index = left.first if left else right.first, right.last, self.size
        edge.symbol = edge.state = NONE
        edge.varies, edge.ambiguous = right.varies, right.ambiguous
        if left:
            edge.varies, edge.ambiguous = edge.varies or left.varies, edge.ambiguous or left.ambiguous
        self.size += 1
        return edge

    def add(self, edge: Edge, left: Edge, right: Edge, rule: int, cost: int, mark: int) -> None:
        """Add another hyperedge to an edge. The cheapest is kept in the edge itself."""
        other = new_edge(self.arena)
        if cost < edge.cost:
            other.left, other.right, other.rule, other.cost = edge.left, edge.right, edge.rule, edge.cost
            other.signature, other.packed_signature = edge.signature, edge.packed_signature
            _fill(edge, left, right, rule, cost, mark)
        else:
            _fill(other, left, right, rule, cost, mark)
        other.others, edge.others = edge.others, other
        edge.varies = edge.ambiguous = True

    def pack(self, edge: Edge) -> None:
        edge.compound, edge.varies = True, False
        if self.level == PATHS:
            edge.packed_signature = _mark(_COMPOUND, edge.first.start, edge.last.end)

    def boundary_mark(self, leaf: Leaf) -> int:
        return _mark(_CUT, leaf.start, 0)

    def word_mark(self, left: Leaf, right: Leaf) -> int:
        """Mark a cut between two words as a boundary is marked, if parses need only differ in their words."""
        if self.level != WORDS or self._joins(left.category.tag.index, right.category.tag.index):
            return 0
        return self.boundary_mark(right)

    def _joins(self, left: int, right: int) -> bool:
        return juman().joins(self._lexicon_set.tags[left].symbol, self._lexicon_set.tags[right].symbol)


def _mark(name: int, start: int, end: int) -> int:
    """Hash a span for a signature. It takes two rounds, as after one, different paths would get equal sums."""
    return feature(0, feature(name, start, end), 0)


def _fill(hyperedge: Edge, left: Edge, right: Edge, rule: int, cost: int, mark: int) -> None:
    hyperedge.left, hyperedge.right, hyperedge.rule, hyperedge.cost = left, right, rule, cost
    hyperedge.signature, hyperedge.packed_signature = right.signature + mark, right.packed_signature + mark
    if left:
        hyperedge.signature += left.signature
        hyperedge.packed_signature += left.packed_signature
