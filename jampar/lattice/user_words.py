"""Makes a user's word win where it fits, so that nobody has to guess a cost."""

import cython

from jampar.lookup.structs import INSIDE_LETTERS
from jampar.support.memory import Memory

if not cython.compiled:
    from jampar.lookup.structs import Node, Text
    from jampar.support.arena import Ints, clear_arena, int_array

_FITTING_WORD, _FITTING_CHARACTER = 700, 150  # what a word gains where it cuts across no known word
_INSIDE_WORD = 1_500  # what it pays for being only a part of one, unless its own cost is negative


class UserWordBonus:
    """Weighs a user's words against the known words of the best path without them."""

    _memory: Memory
    _text: Text
    _start: int
    _known_ends: Ints  # for each position inside a known word, where that ends
    _known_starts: Ints  # for each position that one starts at, where it ends
    _reach: int  # a word that ends by here lies in a longer one of the user's

    def __init__(self) -> None:
        self._memory = Memory(0)

    def begin(self, text: Text, start: int, stop: int) -> None:
        """Start on a window, with no known words yet."""
        clear_arena(self._memory.arena)
        self._text, self._start = text, start
        self._known_ends = int_array(self._memory.arena, stop - start + 1)
        self._known_starts = int_array(self._memory.arena, stop - start + 1)

    def trust(self, node: Node) -> None:
        if node.index >= 0:
            self._known_starts[node.start - self._start] = node.end
            for at in range(node.start + 1, node.end):
                self._known_ends[at - self._start] = node.end

    def weigh(self, column: Node) -> None:
        """Add the bonus or the penalty to each user's word of a column. Columns must come in order."""
        if column.start == self._start:
            self._reach = 0
        node, longest = column, 0
        while node:
            if self._fits(node) and not node.ending and node.written_cost <= 0:
                longest = max(longest, node.end)
            node = node.next
        covered, self._reach, node = max(self._reach, longest - 1), max(self._reach, longest), column
        while node:
            if self._fits(node) and node.end > covered:
                node.written_cost -= _FITTING_WORD + _FITTING_CHARACTER * (node.end - node.start)
            elif node.entry_class.from_user and node.written_cost >= 0 and self._is_part(node):
                node.written_cost += _INSIDE_WORD
            node = node.next

    def _fits(self, node: Node) -> bool:
        return node.entry_class.from_user and self._may_cut(node.start) and self._may_cut(node.end)

    def _may_cut(self, position: int) -> bool:
        """Whether a user's word may start or end here: not inside a known word, nor inside letters (York/er)."""
        return not (self._known_ends[position - self._start] or self._text.flags[position] & INSIDE_LETTERS)

    def _is_part(self, node: Node) -> bool:
        at = node.start - self._start
        is_part: bool = node.end <= self._known_ends[at] or node.end < self._known_starts[at]
        return is_part or self._cuts_letters(node)

    def _cuts_letters(self, node: Node) -> bool:
        flags: int = self._text.flags[node.start] | self._text.flags[node.end]
        return flags & INSIDE_LETTERS != 0
