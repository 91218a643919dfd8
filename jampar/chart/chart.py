"""Bottom-up, left-to-right chart parsing: figure 5 of Miyazaki, Kawabe and Takemoto's jampar paper.

Edges run between leaves and not offsets, because connection costs read both end leaves. Every
edge that one leaf gives rise to ends at that leaf, so the agenda only ever holds those.
"""

import cython

from jampar.chart.actions import Action
from jampar.chart.forest import Edge
from jampar.grammar.automaton import State, SymbolSet
from jampar.lattice.leaves import Leaf
from jampar.limits import NEVER
from jampar.support.scratch import Stack

if not cython.compiled:
    from jampar.chart.actions import new_actions
    from jampar.chart.forest import morpheme_edge, new_edge

_NONE = -1  # ends a chain
_ACTIONS = 1 << 15  # kept at a time; a new one takes the place of another with the same low bits
_KEY = (1 << 61) - 1


class StepLimitExceeded(Exception):
    """The chart took more steps than it was allowed."""


class Chart:
    def __init__(self, root: State, wanted: SymbolSet, fallback: State | None, leaves: list[Leaf], limit: int) -> None:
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
        self._edges = Stack(4 * len(leaves))  # chains hold indices into it, since references would make cycles
        self._earlier = 0  # how many of them end before the current leaf
        self._agenda = _NONE
        if not self.root.actions:
            self.root.actions = [None] * _ACTIONS
        self._actions: list[Action | None] = self.root.actions

    def fill(self) -> None:
        for index in range(1, len(self.leaves) - 1):
            leaf = self.leaves[index]
            leaf.prediction_key, leaf.active, leaf.recent = self._prediction_key(leaf), _NONE, _NONE
            self._earlier = self.size
            self._use(morpheme_edge(leaf))
            while self._agenda != _NONE:
                inactive = self._edges.items[self._agenda]
                self._agenda = inactive.next
                self._use(inactive)

    def _use(self, inactive: Edge) -> None:
        """The paper's procSE. All the hyperedges to `inactive` are known by now."""
        first = inactive.first
        if inactive.symbol is not None:
            if inactive.symbol.packed and first.word is not inactive.last.word:
                inactive.pack()
                self.compounds.append(inactive)
            if inactive.symbol.is_bunsetsu and first.opens and inactive.last.closes:
                self.bunsetsu.append(inactive)
        self._advance(None, self.root, inactive, inactive.cost)
        if self.fallback is not None and first.opens:
            self._advance(None, self.fallback, inactive, inactive.cost)
        link = first.link
        while link is not None:
            at = link.left.active if link.inside < NEVER else _NONE
            while at != _NONE:
                active = self._edges.items[at]
                assert active.state is not None
                self._advance(active, active.state, inactive, active.cost + link.inside + inactive.cost)
                at = active.next
            link = link.next

    def _advance(self, active: Edge | None, dot: State, inactive: Edge, cost: int) -> None:
        """[A → α • B β, i, j] + [B, j, k] ⇒ [A → α B • β, i, k], and [A, i, k] if β is empty."""
        if inactive.symbol is not None and not dot.takes & inactive.symbol.bit:
            return
        key = dot.token + (inactive.last.category.token if inactive.symbol is None else inactive.symbol.token)
        if self.selective:
            key += (
                inactive.last.lookahead_key
                + inactive.last.closes
                + 2
                + (inactive.first.prediction_key if dot is self.root else 0)
            )
        action = self._actions[key & _ACTIONS - 1]
        if action is None or action.key != key:
            predictions = self._predictions(inactive.first) if self.selective and dot is self.root else None
            action = self._actions[key & _ACTIONS - 1] = new_actions(key, dot, inactive, predictions, self.selective)
        while action is not None and action.cost < NEVER:
            first = inactive.first if active is None else active.first
            if first.before + cost + action.cost + inactive.last.after <= self.limit:
                self._enter(first, action, active, inactive, cost + action.cost)
            else:
                self.pruned = True
            action = action.next

    def _predictions(self, leaf: Leaf) -> list[SymbolSet]:
        """The nonterminals that whatever is before the leaf can use."""
        predictions = [self.wanted] if leaf.opens else []
        link = leaf.link
        while link is not None:
            at = link.left.active if link.inside < NEVER else _NONE
            while at != _NONE:
                active = self._edges.items[at]
                assert active.state is not None
                predictions.append(active.state.wanted)
                at = active.next
            link = link.next
        return predictions

    def _prediction_key(self, leaf: Leaf) -> int:
        """The sum of the tokens of the leaf's predictions."""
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

    def _enter(self, first: Leaf, action: Action, left: Edge | None, right: Edge, cost: int) -> None:
        """The paper's procAE: add a hyperedge to its edge, which is made if it is new."""
        self.steps_left -= 1
        if self.steps_left < 0:
            raise StepLimitExceeded
        at = recent = first.recent if first.recent >= self._earlier else _NONE
        while at != _NONE:
            edge = self._edges.items[at]
            if edge.symbol is action.symbol and edge.state is action.state:
                edge.add(left, right, action.rule, cost, 0)
                return
            at = edge.sibling
        edge = new_edge(self.size, left, right, action.rule, cost, 0)
        edge.symbol, edge.state, edge.sibling, first.recent = action.symbol, action.state, recent, self.size
        self._edges.push(edge)
        self.size += 1
        if self.trace is not None:
            self.trace.append(edge)
        if action.symbol is not None:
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
