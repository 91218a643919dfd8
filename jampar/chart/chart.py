"""Bottom-up, left-to-right chart parsing: figure 5 of Miyazaki, Kawabe and Takemoto's jampar paper.

Edges run between leaves and not offsets, because connection costs read both end leaves. Every
edge that one leaf gives rise to ends at that leaf, so the agenda only ever holds those.
"""

import cython

from jampar.chart.actions import Actions
from jampar.chart.forest import Forest
from jampar.chart.structs import FLAG_BITS, NONE, SYMBOL_BITS
from jampar.grammar.tables import CLOSES, IS_BUNSETSU, IS_PACKED
from jampar.lattice.lattice import Lattice
from jampar.limits import NEVER
from jampar.options import ALL_EDGES, ONE_NOUN, Options

if cython.compiled:
    from cython import NULL
else:
    from jampar.chart.structs import Action, Cell, Edge, Prediction, cell_array, edge_array, new_cell, new_prediction
    from jampar.lattice.structs import Leaf
    from jampar.support.arena import NULL, Array, check_signals

_ROOT = 0
_STEPS_A_CHECK = 1 << 18  # for Ctrl-C


class Chart:
    forest: Forest
    lattice: Lattice
    steps_left: int  # below zero, the chart was given up
    pruned: bool
    cells: Array[Cell]  # by leaf
    compounds: Array[Edge]  # by the position where they end
    last_edge: Edge
    _actions: Actions
    _selective: bool  # whether to make only the edges that their neighbours can use
    _opening: int  # what is predicted after a boundary: a bunsetsu, or a noun phrase
    _limit: int  # an edge that is on no path of this cost or less is not made
    _agenda: Edge

    def __init__(self, actions: Actions, lattice: Lattice, forest: Forest) -> None:
        self._actions, self.lattice, self.forest = actions, lattice, forest

    def fill(self, options: Options, leaves: Leaf, steps: int) -> None:
        """Parse the leaves that the lattice kept, in at most so many steps."""
        self.forest.reset(options.level)
        arena, self._selective = self.forest.arena, options.goal != ALL_EDGES
        self._opening = self._actions.noun_prediction if options.goal == ONE_NOUN else self._actions.bunsetsu_prediction
        # An edge may cost too much until the rule above it, which has the negative cost, is complete.
        self._limit, self.steps_left, self.pruned = self.lattice.limit + self.lattice.max_gain, steps, False
        self.cells, self.last_edge, self._agenda = cell_array(arena, self.lattice.leaf_count), NULL, NULL
        self.compounds = edge_array(arena, self.lattice.last_leaf.end - self.lattice.first_leaf.end + 1)
        for index in range(self.lattice.leaf_count):
            self.cells[index] = new_cell(arena)
        leaf = leaves.next
        while leaf.next and self.steps_left >= 0:
            self._predict(leaf)
            self._use(self.forest.morpheme(leaf))
            while self._agenda and self.steps_left >= 0:
                inactive, self._agenda = self._agenda, self._agenda.next
                self._use(inactive)
            leaf = leaf.next

    def _predict(self, leaf: Leaf) -> None:
        cell, link = self.cells[leaf.index], leaf.links
        if leaf.opens:
            self._add_prediction(cell, self._opening)
        while link:
            if link.inside < NEVER:
                active = self.cells[link.left.index].active
                while active:
                    self._add_prediction(cell, self._actions.state_prediction[active.state])
                    active = active.next
            link = link.next

    def _add_prediction(self, cell: Cell, number: int) -> None:
        offset, known = number * self._actions.prediction_words, cell.predictions
        while known and known.offset != offset:
            known = known.next
        if not known:
            known = new_prediction(self.forest.arena)
            known.offset, known.next, cell.predictions = offset, cell.predictions, known

    def _use(self, inactive: Edge) -> None:
        """Try a finished edge in every rule that can take it (the paper's procSE). It has all its hyperedges."""
        first, last = inactive.first, inactive.last
        if inactive.flags & IS_PACKED and first.node is not last.node:
            self.forest.pack(inactive)
            at = last.end - self.lattice.first_leaf.end
            inactive.rival, self.compounds[at] = self.compounds[at], inactive
        if inactive.flags & IS_BUNSETSU and first.opens and last.closes:
            inactive.next, self.cells[last.index].bunsetsu = self.cells[last.index].bunsetsu, inactive
        self._advance(NULL, _ROOT, inactive, inactive.cost)
        if first.opens and self.lattice.coarse.allow_fallback and self._selective:
            self._advance(NULL, self._actions.fallback_root, inactive, inactive.cost)
        link, bit = first.links, 1 << FLAG_BITS + (inactive.symbol & SYMBOL_BITS - 1)
        while link:
            if link.inside < NEVER:
                active = self.cells[link.left.index].active
                while active:
                    if inactive.symbol == NONE or active.flags & bit:
                        self._advance(active, active.state, inactive, active.cost + link.inside + inactive.cost)
                    active = active.next
            link = link.next

    def _advance(self, active: Edge, dot: int, inactive: Edge, cost: int) -> None:
        """[A → α • B β, i, j] + [B, j, k] ⇒ [A → α B • β, i, k], and [A, i, k] if β is empty."""
        action, first = self._actions.of(dot, inactive).first, active.first if active else inactive.first
        while action:
            if not self._selective or (
                _may_go_on(action, inactive.last) and (dot != _ROOT or self._is_predicted(action, first))
            ):
                if first.before + cost + action.cost + inactive.last.after <= self._limit:
                    self._enter(first, action, active, inactive, cost + action.cost)
                else:
                    self.pruned = True
            action = action.next

    def _is_predicted(self, action: Action, leaf: Leaf) -> bool:
        prediction: Prediction = self.cells[leaf.index].predictions
        while prediction:
            if self._actions.predictions[prediction.offset + (action.bit >> 5)] >> (action.bit & 31) & 1:
                return True
            prediction = prediction.next
        return False

    def _enter(self, first: Leaf, action: Action, left: Edge, right: Edge, cost: int) -> None:
        """The paper's procAE: add a hyperedge to its edge, which is made if it is new."""
        self.steps_left -= 1
        if self.steps_left & _STEPS_A_CHECK - 1 == _STEPS_A_CHECK // 2:
            check_signals()
        cell, mark = self.cells[first.index], self.forest.word_mark(left.last, right.first) if left else 0
        edge = cell.recent
        while edge and edge.last is right.last and not (edge.symbol == action.symbol and edge.state == action.state):
            edge = edge.sibling
        if edge and edge.last is right.last:
            self.forest.add(edge, left, right, action.rule, cost, mark)
        else:
            edge = self.forest.edge(left, right, action.rule, cost, mark)
            edge.symbol, edge.state, edge.flags = action.symbol, action.state, action.flags
            edge.sibling, cell.recent, edge.earlier, self.last_edge = cell.recent, edge, self.last_edge, edge
            if action.symbol != NONE:
                self._schedule(edge)
            else:
                edge.next, self.cells[edge.last.index].active = self.cells[edge.last.index].active, edge

    def _schedule(self, edge: Edge) -> None:
        """Keep the agenda sorted, so that an edge is used only after all that it can be made of."""
        earlier: Edge = NULL
        edge.next = self._agenda
        while edge.next and _priority(edge.next) > _priority(edge):
            earlier, edge.next = edge.next, edge.next.next
        if earlier:
            earlier.next = edge
        else:
            self._agenda = edge


def _may_go_on(action: Action, leaf: Leaf) -> bool:
    if leaf.closes and action.flags & CLOSES:
        return True
    link = leaf.followers
    while link:
        if link.follower_sets[action.lookahead >> 5] >> (action.lookahead & 31) & 1:
            return True
        link = link.next_follower
    return False


def _priority(edge: Edge) -> int:
    shortness: int = edge.first.index
    return (shortness << 32) - edge.symbol
