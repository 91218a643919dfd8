"""Bottom-up, left-to-right chart parsing: figure 5 of Miyazaki, Kawabe and Takemoto's jampar paper.

Edges run between leaves and not offsets, because connection costs read both end leaves. Every
edge that one leaf gives rise to ends at that leaf, so the agenda only ever holds those.
"""

import cython

from jampar.chart.forest import Edge, Leaf
from jampar.grammar.automaton import Filter, Rule, State, Symbol
from jampar.limits import NEVER

if not cython.compiled:
    from jampar.chart.forest import morpheme_edge, new_edge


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
        self._active: list[list[Edge]] = [[]] * len(leaves)  # by last leaf
        self._recent: list[list[Edge]] = [[]] * len(leaves)  # by first leaf; these end at the current one
        self._agenda: list[Edge] = []

    def fill(self) -> None:
        for index in range(1, len(self.leaves) - 1):
            self._active[index] = []
            self._use(morpheme_edge(self.leaves[index]))
            while self._agenda:
                self._use(self._agenda.pop())

    def _use(self, stable: Edge) -> None:
        """The paper's procSE. All the ways to `stable` are known by now."""
        first, symbol = stable.first, stable.symbol
        if symbol is not None:
            if symbol.packed and first.word is not stable.last.word:
                stable.pack()
                self.compounds.append(stable)
            if symbol.is_bunsetsu and first.opens and stable.last.closes:
                self.bunsetsu.append(stable)
        for state in _moves(self.root, stable):
            if not self.selective or self._predicted(first, state):
                self._advance(None, stable, state, stable.cost)
        if self.fallback is not None and first.opens:
            for state in _moves(self.fallback, stable):
                self._advance(None, stable, state, stable.cost)
        for link in first.links:
            if link.inside < NEVER:
                waiting = self._active[link.left.index]
                for active in waiting:
                    assert active.state is not None
                    for state in _moves(active.state, stable):
                        self._advance(active, stable, state, active.cost + link.inside + stable.cost)

    def _predicted(self, leaf: Leaf, state: State) -> bool:
        """Whether anything before the leaf can use a rule that passes through the state."""
        if leaf.opens and self.wanted.overlaps(state.index, state.heads):
            return True
        for link in leaf.links:
            if link.inside < NEVER:
                waiting = self._active[link.left.index]
                for active in waiting:
                    assert active.state is not None
                    if active.state.wanted.overlaps(state.index, state.heads):
                        return True
        return False

    def _advance(self, active: Edge | None, stable: Edge, state: State, cost: int) -> None:
        """[A → α • B β, i, j] + [B, j, k] ⇒ [A → α B • β, i, k], and [A, i, k] if β is empty."""
        first, last = stable.first if active is None else active.first, stable.last
        self.steps_left -= 1
        if self.steps_left < 0:
            raise Crowded
        allowance = self.limit - first.before - last.after - cost
        if state.continues and self._may_precede(last, state.next_tests):
            if allowance >= 0:
                self._enter(first, None, state, active, stable, None, cost)
            else:
                self.pruned = True
        for completion in state.completions:
            symbol = completion.symbol
            if (last.closes and symbol.closes) or self._may_precede(last, symbol.followers):
                if allowance >= completion.cost:
                    self._enter(first, symbol, None, active, stable, completion.rule, cost + completion.cost)
                else:
                    self.pruned = True

    def _may_precede(self, leaf: Leaf, tests: Filter) -> bool:
        for category in leaf.followers:
            if tests.overlaps(category.index, category.mask):
                return True
        return not self.selective

    def _enter(
        self,
        first: Leaf,
        symbol: Symbol | None,
        state: State | None,
        left: Edge | None,
        right: Edge,
        rule: Rule | None,
        cost: int,
    ) -> None:
        """The paper's procAE: add a way to its edge, which is made if it is new."""
        recent = self._recent[first.index]
        edge = recent[0] if recent else None
        if edge is None or edge.last is not right.last:
            recent = self._recent[first.index] = []
        for edge in recent:
            if edge.symbol is symbol and edge.state is state:
                edge.add(left, right, rule, cost, 0)
                return
        edge = new_edge(self.size, left, right, rule, cost, 0)
        edge.symbol, edge.state = symbol, state
        self.size += 1
        recent.append(edge)
        if self.trace is not None:
            self.trace.append(edge)
        if symbol is not None:
            self._schedule(edge)
        else:
            waiting = self._active[edge.last.index]
            waiting.append(edge)

    def _schedule(self, edge: Edge) -> None:
        """Keep the agenda sorted, so that an edge is used only after all that it can be made of."""
        low, high, priority = 0, len(self._agenda), _priority(edge)
        while low < high:
            middle = (low + high) >> 1
            if _priority(self._agenda[middle]) < priority:
                low = middle + 1
            else:
                high = middle
        if low == len(self._agenda):
            self._agenda.append(edge)
        else:
            self._agenda.insert(low, edge)


def _moves(state: State, stable: Edge) -> list[State]:
    return state.after_morpheme(stable.last.category) if stable.symbol is None else state.after_symbol(stable.symbol)


def _priority(edge: Edge) -> int:
    assert edge.symbol is not None
    shortness = edge.first.index
    return (shortness << 32) - edge.symbol.index
