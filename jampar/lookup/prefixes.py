"""Walks the tries from many positions at once, a level at a time.

Most of what a walk reads is not in the processor's cache. Taken in turns, the walks wait for memory together.
"""

import cython

from jampar.dictionary.record import FIELDS
from jampar.lookup.structs import STRETCHES

if cython.compiled:
    from cython import NULL
else:
    from jampar.dictionary.trie import find_child
    from jampar.lookup.structs import Prefix, Text, Trie, new_prefix, prefix_array
    from jampar.support.arena import NULL, Arena, Array, Ints
    from jampar.support.prefetch import prefetch

_CELLS_A_LINE = 16  # of a processor's cache


def find_prefixes(tries: Trie, text: Text, start: int, count: int, stop: int, arena: Arena) -> Array[Prefix]:
    """List the prefixes of the text up to `stop`, from each of `count` positions: trie by trie, shortest first."""
    columns = prefix_array(arena, count)
    level: Prefix = NULL
    trie = tries
    while trie:
        for at in range(start, start + count):
            prefetch(trie.roots, text.codes[at] & 0xFFFF)
        trie = trie.next
    for at in range(start, min(start + count, stop)):
        trie, column = tries, level
        while trie:
            child = find_child(trie.labels, trie.nodes, trie.roots, 0, text.codes[at])
            if child != 0:
                made = new_prefix(arena)
                made.trie, made.node, made.end, made.sibling = trie, child, at + 1, level
                prefetch(trie.nodes, 2 * child + 1)
                if level is column:
                    columns[at - start] = made
                else:
                    level.next = made
                level = made
            trie = trie.next
    levels = new_prefix(arena)
    levels.sibling = level
    while levels.sibling:
        _read_nodes(levels.sibling)
        _lengthen(levels, text, stop, arena)
    return columns


def _lengthen(levels: Prefix, text: Text, stop: int, arena: Arena) -> None:
    """Take one more step from each prefix of the level that follows `levels`, and put the next level in its place."""
    prefix = levels.sibling
    level: Prefix = NULL
    while prefix:
        trie, end = prefix.trie, prefix.end
        child = find_child(trie.labels, trie.nodes, trie.roots, prefix.node, text.codes[end]) if end < stop else 0
        if child != 0 or (end < stop and text.flags[end] & STRETCHES):
            made = new_prefix(arena)
            made.trie, made.node, made.stretched = trie, child or prefix.node, prefix.stretched or child == 0
            made.end = end + 1 if child != 0 else after_stretch(text, end, stop)
            made.next, made.sibling, prefix.next, level = prefix.next, level, made, made
            prefetch(trie.nodes, 2 * made.node + 1)
        prefix = prefix.sibling
    levels.sibling = level


def after_stretch(text: Text, position: int, stop: int) -> int:
    while position < stop and text.flags[position] & STRETCHES:
        position += 1
    return position


def _read_nodes(prefix: Prefix) -> None:
    """Note the entries of each prefix of a level. Start to fetch them, and its children."""
    while prefix:
        trie, at = prefix.trie, 2 * prefix.node
        prefix.first_entry, prefix.entry_count = trie.nodes[at + 1], trie.nodes[at + 3] - trie.nodes[at + 1]
        _prefetch_cells(trie.labels, trie.nodes[at], trie.nodes[at + 2], 3)
        _prefetch_cells(trie.records, trie.nodes[at + 1] * FIELDS, trie.nodes[at + 3] * FIELDS, 30)
        prefix = prefix.sibling


def _prefetch_cells(cells: Ints, start: int, stop: int, depth: int) -> None:
    """Start to fetch a range of an array, as far as a binary search reads it in `depth` steps."""
    step = max(_CELLS_A_LINE, stop - start >> depth)
    if start < stop:
        prefetch(cells, stop - 1)
    while start < stop:
        prefetch(cells, start)
        start += step
