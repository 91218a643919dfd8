"""Bottom-up, left-to-right chart parsing: figure 5 of Miyazaki, Kawabe and Takemoto's jampar paper.

Edges run between leaves and not offsets, because connection costs read both end leaves. Every
edge that one leaf gives rise to ends at that leaf, so the agenda only ever holds those.
"""

import cython

from jampar.chart.forest import Edge, Leaf
from jampar.chart.plans import Move
from jampar.grammar.automaton import Filter, State
from jampar.limits import NEVER
from jampar.scratch import Pile

if not cython.compiled:
    from jampar.chart.forest import morpheme_edge, new_edge
    from jampar.chart.plans import new_plan

_NONE = -1  # ends a chain
_PLANS = 1 << 15  # kept at a time; a new one takes the place of another with the same low bits
_KEY = (1 << 61) - 1


class Crowded(Exception):
    """The chart took more steps than it was allowed."""


class Chart:
    def __init__(self, root: State, wanted: Filter, fallback: State | None, leaves: list[Leaf], limit: int) -> None:
        self.root = root
        self.wanted = wanted  # the nonterminals that can start a bunsetsu
        self.fallback = fallback
        self.leaves = leaves  # the first and the last stand for what is outside the window
        self.limit = limit  # an edge that is on no path of this cost or less is not made
        self.pruned = False
        self.selective = True  # whether to make only the edges that their neighbours can use
        self.size = 0
        self.steps_left = 1 << 60
        self.trace: list[Edge] | None = None
        self.bunsetsu: list[Edge] = []  # in the order of their last leaves
        self.compounds: list[Edge] = []
        self._edges = Pile(4 * len(leaves))  # chains hold indices into it, since references would make cycles
        self._earlier = 0  # how many of them end before the current leaf
        self._agenda = _NONE
        if not self.root.plans:
            self.root.plans = [None] * _PLANS
        self._plans: list[Move | None] = self.root.plans

    def fill(self) -> None:
        for index in range(1, len(self.leaves) - 1):
            leaf = self.leaves[index]
            leaf.awaited, leaf.active, leaf.recent = self._awaited(leaf), _NONE, _NONE
            self._earlier = self.size
            self._use(morpheme_edge(leaf))
            while self._agenda != _NONE:
                stable = self._edges.items[self._agenda]
                self._agenda = stable.next
                self._use(stable)

    def _use(self, stable: Edge) -> None:
        """The paper's procSE. All the ways to `stable` are known by now."""
        first = stable.first
        if stable.symbol is not None:
            if stable.symbol.packed and first.word is not stable.last.word:
                stable.pack()
                self.compounds.append(stable)
            if stable.symbol.is_bunsetsu and first.opens and stable.last.closes:
                self.bunsetsu.append(stable)
        self._advance(None, self.root, stable, stable.cost)
        if self.fallback is not None and first.opens:
            self._advance(None, self.fallback, stable, stable.cost)
        link = first.link
        while link is not None:
            at = link.left.active if link.inside < NEVER else _NONE
            while at != _NONE:
                active = self._edges.items[at]
                assert active.state is not None
                self._advance(active, active.state, stable, active.cost + link.inside + stable.cost)
                at = active.next
            link = link.next

    def _advance(self, active: Edge | None, dot: State, stable: Edge, cost: int) -> None:
        """[A → α • B β, i, j] + [B, j, k] ⇒ [A → α B • β, i, k], and [A, i, k] if β is empty."""
        if stable.symbol is not None and not dot.takes & stable.symbol.bit:
            return
        key = dot.token + (stable.last.category.token if stable.symbol is None else stable.symbol.token)
        if self.selective:
            key += stable.last.outlook + stable.last.closes + 2 + (stable.first.awaited if dot is self.root else 0)
        move = self._plans[key & _PLANS - 1]
        if move is None or move.key != key:
            wishes = self._wishes(stable.first) if self.selective and dot is self.root else None
            move = self._plans[key & _PLANS - 1] = new_plan(key, dot, stable, wishes, self.selective)
        while move is not None and move.cost < NEVER:
            first = stable.first if active is None else active.first
            if first.before + cost + move.cost + stable.last.after <= self.limit:
                self._enter(first, move, active, stable, cost + move.cost)
            else:
                self.pruned = True
            move = move.next

    def _wishes(self, leaf: Leaf) -> list[Filter]:
        """The nonterminals that whatever is before the leaf can use."""
        wishes = [self.wanted] if leaf.opens else []
        link = leaf.link
        while link is not None:
            at = link.left.active if link.inside < NEVER else _NONE
            while at != _NONE:
                active = self._edges.items[at]
                assert active.state is not None
                wishes.append(active.state.wanted)
                at = active.next
            link = link.next
        return wishes

    def _awaited(self, leaf: Leaf) -> int:
        """The sum of the tokens of the leaf's wishes."""
        total = self.wanted.token if leaf.opens else 0
        link = leaf.link
        while link is not None:
            at = link.left.active if link.inside < NEVER else _NONE
            while at != _NONE:
                active = self._edges.items[at]
                assert active.state is not None
                total = total + active.state.wanted.token & _KEY
                at = active.next
            link = link.next
        return total

    def _enter(self, first: Leaf, move: Move, left: Edge | None, right: Edge, cost: int) -> None:
        """The paper's procAE: add a way to its edge, which is made if it is new."""
        self.steps_left -= 1
        if self.steps_left < 0:
            raise Crowded
        at = recent = first.recent if first.recent >= self._earlier else _NONE
        while at != _NONE:
            edge = self._edges.items[at]
            if edge.symbol is move.symbol and edge.state is move.state:
                edge.add(left, right, move.rule, cost, 0)
                return
            at = edge.sibling
        edge = new_edge(self.size, left, right, move.rule, cost, 0)
        edge.symbol, edge.state, edge.sibling, first.recent = move.symbol, move.state, recent, self.size
        self._edges.push(edge)
        self.size += 1
        if self.trace is not None:
            self.trace.append(edge)
        if move.symbol is not None:
            self._schedule(edge)
        else:
            edge.next, edge.last.active = edge.last.active, edge.index

    def _schedule(self, edge: Edge) -> None:
        """Keep the agenda sorted, so that an edge is used only after all that it can be made of."""
        earlier, edge.next = None, self._agenda
        while edge.next != _NONE and _priority(self._edges.items[edge.next]) > _priority(edge):
            earlier = self._edges.items[edge.next]
            edge.next = earlier.next
        if earlier is None:
            self._agenda = edge.index
        else:
            earlier.next = edge.index


def _priority(edge: Edge) -> int:
    assert edge.symbol is not None
    shortness = edge.first.index
    return (shortness << 32) - edge.symbol.index
