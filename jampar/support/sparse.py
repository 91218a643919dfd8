"""A sparse matrix of small integers whose rows are named by hashes, in arrays that a file can hold as they are.

The low 16 bits of a row's key choose a bucket. A cell holds the other 15, then a column and a value of 8 bits each.
"""

from array import array
from collections.abc import Iterable, Mapping
from itertools import accumulate, pairwise

import cython

from jampar.support.storage import Integers

if not cython.compiled:
    from jampar.support.arena import Ints, ints
    from jampar.support.prefetch import prefetch

ARRAYS = "buckets", "cells"
COLUMNS = 256
_BUCKETS = 1 << 16
_AHEAD = 32  # rows

Cell = tuple[int, int, int]  # a key, a column and a value from 0 to 255


def mixed(key: int, value: int) -> int:
    """Extend a key of 31 bits by a value of as many."""
    wide = (key + 0x3C6EF372) * 0x5BD1E995 + value * 0x2F1B873D
    return (wide ^ wide >> 30) & 0x7FFFFFFF


def key_of(text: str) -> int:
    key = 0
    for character in text:
        key = mixed(key, ord(character))
    return key


class SparseTable:
    def __init__(self, arrays: Mapping[str, Integers], prefix: str = "") -> None:
        self.arrays = {name: arrays[prefix + name] for name in ARRAYS}
        self._buckets, self._cells = ints(self.arrays["buckets"]), ints(self.arrays["cells"])

    def add_rows(self, keys: Ints, groups: int, size: int, sums: Ints, width: int) -> None:
        """Add the values of each group of rows, less 128 each, to its own sums by column. A key of -1 is no row.

        Most of the time would go in waiting for memory, so a row's bucket and then its cells are asked for early.
        """
        buckets, last = self._buckets, groups * size - 1
        for at in range(min(2 * _AHEAD, last)):
            prefetch(buckets, keys[at] & 65535)
        for at in range(min(_AHEAD, last)):
            prefetch(self._cells, buckets[keys[at] & 65535])
            prefetch(self._cells, buckets[(keys[at] & 65535) + 1])
        for group in range(groups):
            for at in range(group * size, (group + 1) * size):
                prefetch(buckets, keys[min(at + 2 * _AHEAD, last)] & 65535)
                soon = keys[min(at + _AHEAD, last)] & 65535  # GCC would drop `prefetch_row`, as having no effect
                prefetch(self._cells, buckets[soon])
                prefetch(self._cells, buckets[soon + 1])
                self._add_row(keys[at], sums, group * width)

    def _add_row(self, key: int, sums: Ints, first: int) -> None:
        """Add a row to sums. The other rows of its bucket add 0, which is quicker than an unpredictable branch."""
        cells, check = self._cells, key >> 16
        for at in range(self._buckets[key & 65535], self._buckets[(key & 65535) + 1]):
            cell = cells[at]
            sums[first + (cell >> 8 & 255)] += ((cell & 255) - 128) * (cell >> 16 == check)

    def first(self, key: int) -> int:
        """The first cell of a row as `column * 256 + value`, or -1."""
        check = key >> 16
        for at in range(self._buckets[key & 65535], self._buckets[(key & 65535) + 1]):
            if self._cells[at] >> 16 == check:
                return self._cells[at] & 65535  # type: ignore[no-any-return]
        return -1

    def prefetch_row(self, key: int) -> None:
        """Ask the memory for a row that will be read later."""
        prefetch(self._cells, self._buckets[key & 65535])
        prefetch(self._cells, self._buckets[(key & 65535) + 1])  # a bucket may span two lines of the cache

    def read_firsts(self, keys: Ints, size: int) -> None:
        """Replace each key by `first` of it. That is quicker than one by one, since the waits for memory overlap."""
        for at in range(size):
            prefetch(self._cells, self._buckets[keys[at] & 65535])
        for at in range(size):
            keys[at] = -1 if keys[at] < 0 else self.first(keys[at])

    def row(self, key: int) -> dict[int, int]:
        """The values of a row, by column."""
        found = {}
        for at in range(self._buckets[key & 65535], self._buckets[(key & 65535) + 1]):
            if self._cells[at] >> 16 == key >> 16:
                found[self._cells[at] >> 8 & 255] = self._cells[at] & 255
        return found

    def is_sound(self, columns: int) -> bool:
        """Whether every index in the arrays stays in bounds."""
        buckets, cells = memoryview(self.arrays["buckets"]), memoryview(self.arrays["cells"])
        return (
            buckets.format == cells.format == "i"
            and len(buckets) == _BUCKETS + 1
            and all([0 <= low <= high <= len(cells) for low, high in pairwise(buckets)])
            and all([cell >> 8 & 255 < columns for cell in cells])
        )

    def items(self) -> list[Cell]:
        found = []
        for bucket in range(_BUCKETS):
            for at in range(self._buckets[bucket], self._buckets[bucket + 1]):
                cell = self._cells[at]
                found.append((cell >> 16 << 16 | bucket, cell >> 8 & 255, cell & 255))
        return found


def compile_sparse(cells: Iterable[Cell], prefix: str = "") -> dict[str, Integers]:
    buckets: list[list[int]] = [[] for _ in range(_BUCKETS)]
    for key, column, value in cells:
        buckets[key & 65535].append(key >> 16 << 16 | column << 8 | value)
    return {
        prefix + "buckets": array("i", accumulate(map(len, buckets), initial=0)),
        prefix + "cells": array("i", [cell for bucket in buckets for cell in sorted(bucket)]),
    }
