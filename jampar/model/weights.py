"""Weights by feature, in a hash table that a file can hold as it is. A look-up reads one cache line.

A feature is a 31-bit hash of names. It has two weights, one for a connection inside a bunsetsu
and one for a connection across a boundary, packed as `inside + across * 65536` so that sums of
them stay packed.
"""

import cython

from jampar.support.scratch import Numbers
from jampar.support.storage import Integers, roomy

if not cython.compiled:
    from jampar.support.scratch import prefetch

KEY = 0x7FFFFFFF
MAX_WEIGHT = 2047  # so that the sum of a connection's features fits its half
SLOTS = 4  # of a bucket, which holds their keys and then their packed weights


def mix(one: int, other: int) -> int:
    return feature(0, one, other)


def feature(template: int, one: int, other: int) -> int:
    mixed = one * 0x5BD1E995 + other * 0x1B873593 + (template + 1) * 0x3C6EF372 * 0x10F1
    return (mixed ^ mixed >> 29) & KEY


def inside_of(packed: int) -> int:
    return ((packed + 32768) & 65535) - 32768


def across_of(packed: int) -> int:
    return (packed + 32768) >> 16


class Weights:
    def __init__(self, table: Integers) -> None:
        self.table = table
        self.cells = table
        self.mask = len(table) - 2 * SLOTS
        self.changing = False  # in training
        self.trace: list[int] | None = None  # takes the key of each feature that is read

    def of(self, template: int, one: int, other: int) -> int:
        key = feature(template, one, other)
        return self.get(key) if self.trace is None else self._traced(key)

    def add_up(self, questions: Numbers, size: int, sums: Numbers) -> None:
        """Add features to sums. A question is three cells: sum × 256 + template, and the two values."""
        for at in range(0, size, 3):
            template = questions.cells[at] & 255
            key = questions.cells[at + 1] = feature(template, questions.cells[at + 1], questions.cells[at + 2])
            prefetch(self.cells, key * 8 & self.mask)
        for at in range(0, size, 3):  # a loop of its own, so that many reads are under way at once
            key = questions.cells[at + 1]
            sums.cells[questions.cells[at] >> 8] += self.get(key) if self.trace is None else self._traced(key)

    def get(self, key: int) -> int:
        # Literals and no branch, so that the compiler compares all four keys at once.
        at, wanted, found = key * 8 & self.mask, key, 0
        for slot in range(4):
            hit = self.cells[at + slot] == wanted
            found |= self.cells[at + 4 + slot] & -hit
        return found

    def _traced(self, key: int) -> int:
        assert self.trace is not None
        self.trace.append(key)
        return self.get(key)

    def put(self, key: int, inside: int, across: int) -> None:
        """Store a feature's weights, unless its bucket is full."""
        inside, across = max(-MAX_WEIGHT, min(MAX_WEIGHT, inside)), max(-MAX_WEIGHT, min(MAX_WEIGHT, across))
        first, free = key * 2 * SLOTS & self.mask, -1
        for at in range(first, first + SLOTS):
            if self.cells[at] == key or (free < 0 and self.cells[at + SLOTS] == 0):
                free = at
        if free >= 0:
            self._write(free, key, inside + across * 65536)

    def _write(self, at: int, key: int, packed: int) -> None:
        self.table[at], self.table[at + SLOTS] = key, packed

    def items(self) -> list[tuple[int, int, int]]:
        """Each feature's key and its two weights."""
        return [
            (self.cells[at], inside_of(self.cells[at + SLOTS]), across_of(self.cells[at + SLOTS]))
            for at in range(len(self.cells))
            if not at & SLOTS and self.cells[at + SLOTS]
        ]


def empty_weights(bits: int) -> Weights:
    """A table with 2 ** bits slots."""
    return Weights(roomy(8 << bits).cast("i"))
