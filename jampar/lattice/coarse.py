"""The first pass: a rough cost for every word of the table, to find the few that deserve an exact one.

It reads only the costs that need no context: each word's own, and one for each two categories that meet.
"""

import cython

from jampar.lattice.constraint import BoundConstraint
from jampar.lattice.scorer import Scorer
from jampar.lattice.user_words import UserWordBonus
from jampar.limits import MATRIX_SIDE, NEVER, UNREACHED
from jampar.lookup.categories import Categories
from jampar.lookup.structs import UNCUT
from jampar.lookup.table import Table
from jampar.support.memory import Memory
from jampar.support.storage import roomy

if cython.compiled:
    from cython import NULL
else:
    from jampar.lattice.structs import Survivor, new_survivor
    from jampar.lookup.structs import Node, new_node, node_array
    from jampar.model.weights import across_of, inside_of
    from jampar.support.arena import NULL, Arena, Array, Ints, clear_arena, copy_struct, int_array, ints

_SHORTEST = 32  # characters of a part that is searched by itself
_FETCHED = 48  # columns whose entries are fetched together
_APART = 16_000  # what two words that no rule has in a row cost, if any word may be a bunsetsu


class CoarseLattice:
    table: Table
    scorer: Scorer
    constraint: BoundConstraint | None
    constrained: bool  # whether it counts in this search
    bonus: UserWordBonus | None
    watching: bool  # whether to look for the anchors of added rules
    saw_anchor: bool
    lenient: bool  # whether any word may be a bunsetsu by itself
    start: int
    best: int
    narrowed: bool  # whether the last margin left a word out
    _categories: Categories
    _cells: memoryview
    _matrix: Ints
    _memory: Memory
    _ends: Array[Node]  # by position, the last word to end there
    _watched: Ints  # by position, the anchors whose left side ends there
    _last: Node
    _count: int
    _apart: int

    def __init__(self, table: Table, scorer: Scorer) -> None:
        self.table, self.scorer, self._memory = table, scorer, Memory()
        self._categories = self.table.categories
        self.constraint, self.constrained = None, False
        self.bonus = UserWordBonus() if self.table.lexicon_set.user_lexicons else None
        self.watching = self.saw_anchor = False
        self.forget_costs()

    def forget_costs(self) -> None:
        """Empty the connection matrix, as must be done when the weights have changed."""
        self._cells = roomy(4 * MATRIX_SIDE * MATRIX_SIDE).cast("i")
        self._matrix = ints(self._cells)

    def run(self, bos: Node, stop: int, lenient: bool, divisible: bool) -> None:
        """Cover the text from the end of `bos` to `stop`, or if it is `divisible`, to a place that divides it."""
        self._begin(bos, stop, lenient)
        for position in range(self.start, stop):
            if (position - self.start) % _FETCHED == 0:
                self.table.expect(position, min(stop, position + _FETCHED))
            is_reached: bool = self._ends[position - self.start] is not NULL
            if is_reached or (self.watching and not self.table.text.flags[position] & UNCUT):
                self.table.fill(position, is_reached)
                if self.watching:
                    self._watch(self.table.column)
                if divisible and self.start + _SHORTEST <= position < stop - _SHORTEST // 2 and self._divides(position):
                    self.table.stop = position
                    break
                if is_reached and self.table.column:
                    self._consider(self.table.column)
        eos = self.table.edge(self.table.lexicon_set.eos_class, self.table.stop)
        self.best = self._reach(eos)
        eos.number, eos.forward, eos.previous, self._last = self._count, self.best, self._last, eos

    def _begin(self, bos: Node, stop: int, lenient: bool) -> None:
        arena = self._memory.arena
        clear_arena(arena)
        if self.constraint is not None:
            self.constraint.turn_to(self.table.text)
        self.start, self.lenient, self._apart = bos.end, lenient, _APART if lenient else UNREACHED
        self.table.arena, self.table.stop, self.table.reach = arena, stop, bos.end
        self._ends, self._watched = node_array(arena, stop - bos.end + 1), int_array(arena, stop - bos.end + 1)
        self._last, self._count = NULL, 1
        first = new_node(arena)
        copy_struct(first, bos)
        first.number = 0
        self._keep(first, 0)

    def _divides(self, position: int) -> bool:
        """Whether all paths have one word before this place and a boundary at it, so that each side is best alone."""
        left, node = self._ends[position - self.start], self.table.column
        if self.table.reach != position or not left or left.sibling or self.table.saw_user_words:
            return False
        while node:
            self._categories.connect(left.last, node.first)
            if self._categories.inside < NEVER:
                return False
            node = node.next
        self._categories.connect(left.last, self.table.edge(self.table.lexicon_set.eos_class, position).first)
        return self._categories.across < NEVER

    def _watch(self, node: Node) -> None:
        while node:
            first, last = node.first, node.last
            inner = first.watched_left & last.watched_right if node.split < node.end else 0
            if first.watched or last.watched or inner or self._watched[node.start - self.start] & first.watched_right:
                self.saw_anchor = True
            self._watched[node.end - self.start] |= last.watched_left
            node = node.next

    def _consider(self, node: Node) -> None:
        if self.bonus is not None and self.table.with_user_words:
            self.bonus.weigh(node)
        column, category, before = node, node.first, self._reach(node)
        while node:  # the weights arrive while the connections are read
            self.scorer.expect(node)
            if node.first is not category:
                category, before = node.first, self._reach(node)
            node.forward, node = before, node.next
        node = column
        while node:
            before = node.forward
            if before < UNREACHED:
                node.number, extra = self._count, 0
                self._count += 1
                if self.constrained and self.constraint is not None:
                    extra = self.constraint.word_cost(node)
                if extra < NEVER:
                    node.unigram_cost = node.written_cost + extra + self.scorer.recalled_unigram(node)
                    node.credit = node.first.credit + (self._inner_credit(node) if node.split < node.end else 0)
                    self._keep(node, before + node.unigram_cost - node.credit)
            node = node.next

    def _inner_credit(self, node: Node) -> int:
        if not self._categories.has_credits:
            return 0
        self._categories.connect(node.first, node.last)
        return self._categories.credit + node.last.credit

    def _keep(self, node: Node, forward: int) -> None:
        node.sibling, self._ends[node.end - self.start] = self._ends[node.end - self.start], node
        node.forward, node.previous, self._last = forward, self._last, node
        node.column = min(node.last.index, MATRIX_SIDE - 1)
        self.table.reach = max(self.table.reach, node.end)

    def _reach(self, node: Node) -> int:
        best, left, row = UNREACHED, self._ends[node.start - self.start], node.first.row
        while left:
            best = min(best, left.forward + self._connection_cost(left, node, row))
            left = left.sibling
        return best if best < UNREACHED // 2 else UNREACHED

    def _connection_cost(self, left: Node, right: Node, row: int) -> int:
        """The cheaper of the two ways in which two words can meet."""
        cell: int = self._matrix[row + left.column]
        if cell == 0:
            cell = self._filled_in(left, right)
        return (cell >> 1) + (self._apart & (cell & 1) - 1)  # no branch, since none could be predicted

    def _filled_in(self, left: Node, right: Node) -> int:
        """A cell is twice a cost plus one, or 2 if no rule has the two in a row."""
        cost = self._work_out(left, right)
        cell = 2 * cost + 1 if cost < NEVER else 2
        if max(left.last.index, right.first.index) < MATRIX_SIDE - 1:  # the last row and column stand for all the rest
            self._matrix[right.first.row + left.column] = cell
        return cell

    def _work_out(self, left: Node, right: Node) -> int:
        self._categories.connect(left.last, right.first)
        inside, across = self._categories.inside, self._categories.across
        if inside >= NEVER and across >= NEVER:
            return NEVER
        learned = self.scorer.classes(left.connection_class, right.connection_class)
        inside = inside + inside_of(learned) - self._categories.credit if inside < NEVER else NEVER
        return min(inside, across + across_of(learned) if across < NEVER else NEVER)

    def survivors(self, margin: int, arena: Arena) -> Survivor:
        """The words of all paths within the margin of the best, by their starts, from BOS to EOS."""
        node = self._last.previous
        while node:
            node.rest, node = UNREACHED, node.previous
        self.narrowed, node = False, self._last
        first: Survivor = NULL
        while node:
            if node.rest < UNREACHED // 2 and node.forward + node.rest - self.best > margin:
                self.narrowed = True
            elif node.rest < UNREACHED // 2:
                survivor = new_survivor(arena)
                survivor.node, survivor.next, first = node, first, survivor
                if node.previous:
                    self._pass_back(node)
            node = node.previous
        return first

    def _pass_back(self, node: Node) -> None:
        left, rest = self._ends[node.start - self.start], node.unigram_cost - node.credit + node.rest
        row = node.first.row
        while left:
            left.rest = min(left.rest, self._connection_cost(left, node, row) + rest)
            left = left.sibling
