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
from jampar.options import Options
from jampar.support.memory import Memory
from jampar.support.storage import roomy

if cython.compiled:
    from cython import NULL
else:
    from jampar.lattice.structs import LatticeNode, new_lattice_node
    from jampar.lookup.structs import Node, Text, new_node, node_array
    from jampar.model.keys import across_of, inside_of
    from jampar.support.arena import NULL, Array, Ints, Shorts, clear_arena, copy_struct, int_array, shorts
    from jampar.support.prefetch import prefetch_short

_SHORTEST = 32  # characters of a part that is searched by itself
_HOMOGRAPH_MARGIN = 200
_LARGEST_CELL = (1 << 15) - 1
_APART = 16_000  # what two words that no rule has in a row cost, if any word may be a bunsetsu


class CoarseLattice:
    table: Table
    scorer: Scorer
    constraint: BoundConstraint
    constrained: bool
    bonus: UserWordBonus | None
    user_rule_may_match: bool  # whether the anchor of an added rule was seen
    allow_fallback: bool  # whether any word may be a bunsetsu by itself
    start: int
    best: int
    narrowed: bool  # whether the last margin left a word out
    _categories: Categories
    _cells: memoryview
    _matrix: Shorts  # by the `row` and `column` of two categories; 0 until it is first read
    _detect_user_rules: bool
    _memory: Memory
    _pruned_memory: Memory
    _ends: Array[Node]  # by position, the last word to end there
    _watched: Ints  # by position, the anchors whose left side ends there
    _last: Node
    _count: int
    _apart: int

    def __init__(self, table: Table, scorer: Scorer) -> None:
        self.table, self.scorer, self._memory, self._pruned_memory = table, scorer, Memory(), Memory()
        self._categories, self.constraint = self.table.categories, BoundConstraint(self.table.lexicon_set)
        self.bonus = UserWordBonus() if self.table.lexicon_set.user_lexicons else None
        self.forget_costs()

    def forget_costs(self) -> None:
        """Empty the connection matrix, as must be done when the weights have changed."""
        self._cells = roomy(2 * MATRIX_SIDE * MATRIX_SIDE).cast("h")
        self._matrix = shorts(self._cells)

    def reset(self, text: Text, options: Options, detect_user_rules: bool) -> None:
        """Start on a new text. With `detect_user_rules`, look out for the anchors of the rules that a user added."""
        self.table.reset(text)
        self.scorer.reset(text, options)
        self._detect_user_rules, self.user_rule_may_match = detect_user_rules, False

    def forward(self, options: Options, bos: Node, stop: int, allow_fallback: bool, may_split: bool) -> None:
        """Look up and roughly cost the words from the end of `bos` to `stop`, or to a place that divides the text."""
        self._begin(options, bos, stop, allow_fallback)
        for position in range(self.start, stop):
            is_reached: bool = self._ends[position - self.start] is not NULL
            if is_reached or (self._detect_user_rules and not self.table.text.flags[position] & UNCUT):
                self.table.fill(position, is_reached)
                if self._detect_user_rules:
                    self._watch(self.table.column)
                if may_split and self.start + _SHORTEST <= position < stop - _SHORTEST // 2 and self._divides(position):
                    self.table.stop_at(position)
                    break
                if is_reached and self.table.column:
                    self._consider(self.table.column)
        eos = self.table.edge(self.table.lexicon_set.eos_class, self.table.stop, self._memory.arena)
        self.best = self._reach(eos)
        eos.number, eos.forward, eos.previous, self._last = self._count, self.best, self._last, eos

    def _begin(self, options: Options, bos: Node, stop: int, allow_fallback: bool) -> None:
        arena = self._memory.arena
        clear_arena(arena)
        self.constrained = options.constraint is not None
        if self.constrained:
            self.constraint.reset(options, self.table.text)
        self.start, self.allow_fallback, self._apart = bos.end, allow_fallback, _APART if allow_fallback else UNREACHED
        self.table.begin(options, bos.end, stop, arena)
        self._ends, self._watched = node_array(arena, stop - bos.end + 1), int_array(arena, stop - bos.end + 1)
        self._last, self._count = NULL, 1
        first = new_node(arena)
        copy_struct(first, bos)
        first.number = 0
        self._keep(first, 0)

    def _divides(self, position: int) -> bool:
        """Whether the text can be split here: all paths have one word before this place, and a boundary at it."""
        left, node = self._ends[position - self.start], self.table.column
        if self.table.reach != position or not left or left.sibling or self.table.saw_user_words:
            return False
        while node:
            self._categories.connect(left.last, node.first)
            if self._categories.inside < NEVER:
                return False
            node = node.next
        eos = self.table.edge(self.table.lexicon_set.eos_class, position, self._memory.arena)
        self._categories.connect(left.last, eos.first)
        return self._categories.across < NEVER

    def _watch(self, node: Node) -> None:
        """Note whether a column holds, or completes, the anchor of a rule that the user added."""
        while node:
            first, last = node.first, node.last
            inner = first.watched_left & last.watched_right if node.split < node.end else 0
            if first.watched or last.watched or inner or self._watched[node.start - self.start] & first.watched_right:
                self.user_rule_may_match = True
            self._watched[node.end - self.start] |= last.watched_left
            node = node.next

    def _consider(self, node: Node) -> None:
        """Give each word of a column its rough cost, and keep those that a path reaches."""
        if self.bonus is not None and self.table.with_user_words:
            self.bonus.weigh(node)
        self._prefetch(node)
        column, row, before = node, node.first.row, self._reach(node)
        while node:
            if node.first.row != row:
                row, before = node.first.row, self._reach(node)
            node.forward, node = before, node.next
        node = column
        while node:
            before = node.forward
            if before < UNREACHED:
                node.number, extra = self._count, 0
                self._count += 1
                if self.constrained:
                    extra = self.constraint.word_cost(node)
                if extra < NEVER:
                    node.unigram_cost = node.written_cost + extra + self.scorer.cached_unigram(node)
                    node.max_gain = node.first.max_gain + (self._inner_gain(node) if node.split < node.end else 0)
                    self._keep(node, before + node.unigram_cost - node.max_gain)
            node = node.next

    def _prefetch(self, node: Node) -> None:
        """Start to fetch the costs of a column's words and connections."""
        row = -1
        while node:
            self.scorer.prefetch(node)
            if _row_start(node) != row:
                row, left = _row_start(node), self._ends[node.start - self.start]
                while left:
                    prefetch_short(self._matrix, row + left.column)
                    left = left.sibling
            node = node.next

    def _inner_gain(self, node: Node) -> int:
        if not node.first.may_gain:
            return node.last.max_gain
        self._categories.connect(node.first, node.last)
        return self._categories.max_gain + node.last.max_gain

    def _keep(self, node: Node, forward: int) -> None:
        node.sibling, self._ends[node.end - self.start] = self._ends[node.end - self.start], node
        node.forward, node.previous, self._last = forward, self._last, node
        node.column, node.rest = min(node.last.column, MATRIX_SIDE - 1), UNREACHED
        self.table.note_reached(node.end)

    def _reach(self, node: Node) -> int:
        """The least cost of a path up to the start of a word."""
        best, left, row = UNREACHED, self._ends[node.start - self.start], _row_start(node)
        while left:
            best = min(best, left.forward + self._connection_cost(left, node, row))
            left = left.sibling
        return best if best < UNREACHED // 2 else UNREACHED

    def _connection_cost(self, left: Node, right: Node, row: int) -> int:
        """The cost of two words in a row, inside a bunsetsu or across a boundary, whichever is less."""
        cell: int = self._matrix[row + left.column]
        if cell == 0:
            cell = self._filled_in(left, right)
        return (cell >> 1) + (self._apart & (cell & 1) - 1)  # no branch, since none could be predicted

    def _filled_in(self, left: Node, right: Node) -> int:
        """Work out a cell of the matrix and store it: twice the cost plus one, or 2 if no rule joins the two."""
        cost = self._work_out(left, right)
        cell = 2 * cost + 1 if cost < NEVER else 2
        is_placed: bool = max(left.last.column, right.first.row) < MATRIX_SIDE - 1  # the last stands for all the rest
        if is_placed and -_LARGEST_CELL <= cell <= _LARGEST_CELL:
            self._matrix[_row_start(right) + left.column] = cell
        return cell

    def _work_out(self, left: Node, right: Node) -> int:
        self._categories.connect(left.last, right.first)
        inside, across = self._categories.inside, self._categories.across
        if inside >= NEVER and across >= NEVER:
            return NEVER
        learned = self.scorer.classes(left.connection_class, right.connection_class)
        inside = inside + inside_of(learned) - self._categories.max_gain if inside < NEVER else NEVER
        return min(inside, across + across_of(learned) if across < NEVER else NEVER)

    def prune(self, margin: int) -> LatticeNode:
        """List the words of all paths within a margin of the best, by their starts, from BOS to EOS."""
        arena, node = self._pruned_memory.arena, self._last
        clear_arena(arena)
        self.narrowed, node.rest = False, 0
        first: LatticeNode = NULL
        while node:
            if node.rest < UNREACHED // 2 and node.forward + node.rest - self.best > margin + _allowance(node):
                self.narrowed = True
            elif node.rest < UNREACHED // 2:
                kept = new_lattice_node(arena)
                kept.node, kept.next, first = node, first, kept
                if node.previous:
                    self._pass_back(node)
            node.rest, node = UNREACHED, node.previous  # as the next pruning expects it
        return first

    def _pass_back(self, node: Node) -> None:
        left, rest = self._ends[node.start - self.start], node.unigram_cost - node.max_gain + node.rest
        row = _row_start(node)
        while left:
            left.rest = min(left.rest, self._connection_cost(left, node, row) + rest)
            left = left.sibling


def _row_start(word: Node) -> int:
    return min(word.first.row, MATRIX_SIDE - 1) * MATRIX_SIDE


def _allowance(word: Node) -> int:
    """More margin for the words that only their context tells apart: the senses of と, and the verbs spelt いった."""
    return _HOMOGRAPH_MARGIN if word.sense or word.start + 1 == word.split < word.end else 0
