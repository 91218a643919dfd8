# Inlined: the build writes its C declarations.
"""One step down a lexicon's trie, and the quick filters that stand for a stretch of text."""

from jampar.support.arena import Ints, Long


def find_child(labels: Ints, nodes: Ints, roots: Ints, node: int, code: int) -> int:
    """The node that a character leads to, or 0."""
    if node == 0 and code <= 0xFFFF:
        return roots[code]  # type: ignore[no-any-return]
    low: int = nodes[2 * node]
    count: int = nodes[2 * node + 2] - low
    if count == 0:
        return 0
    while count > 1:
        low = low + (count >> 1) if labels[low + (count >> 1)] <= code else low
        count -= count >> 1
    return low if labels[low] == code else 0


def span_key(first: Long, last: Long, length: Long) -> Long:
    """Stands for a stretch of text in a filter, and is quicker to work out than its hash."""
    return first * 1021 + last * 31 + length


def initial_bit(code: Long) -> Long:
    """Stands for a first character in a Bloom filter."""
    one: Long = 1
    return one << min(code & 63, 62)
