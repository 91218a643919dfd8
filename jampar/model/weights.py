"""Packed weights by key, in a hash table that a file can hold as it is. A look-up seldom reads two cache lines."""

import cython

from jampar.support.storage import Integers, roomy

if not cython.compiled:
    from jampar.model.keys import across_of, bucket_of, feature, inside_of
    from jampar.support.arena import Ints, ints

KEY = 0x7FFFFFFF
MAX_WEIGHT = 2047  # so that the sum of a connection's features fits its half
SLOTS = 4  # of a bucket, which holds their keys and then their packed weights
_LARGE = 1 << 18  # cells; a table of so many is not all in the processor's cache
_SPILT = -KEY - 1  # set in a bucket's first key once a feature had to go on to the next bucket


class Weights:
    def __init__(self, table: Integers) -> None:
        self.table = table
        self.cells = ints(table)
        self.mask = len(table) - 2 * SLOTS
        self.trace: list[int] | None = None  # takes the key of each feature that is read

    def is_blank(self) -> bool:
        """Whether it has no room for a model's weights."""
        return self.mask == 0

    def of(self, template: int, one: int, other: int) -> int:
        key = feature(template, one, other)
        if self.trace is not None:
            self._note(key)
        return self.get(key)

    def total(self, keys: Ints, first: int) -> int:
        """Sum what `get` gives for the keys from `first` up to a -1. Each slot has its own sum, in one vector."""
        sums, at = [0, 0, 0, 0], first
        while keys[at] >= 0:
            key = keys[at]
            home = bucket = bucket_of(key, self.mask)
            while True:
                for slot in range(4):
                    hit = self.cells[bucket + slot] & 0x7FFFFFFF == key
                    sums[slot] += self.cells[bucket + 4 + slot] & -hit
                if self.cells[bucket] >= 0 or bucket + 8 & self.mask == home:
                    break
                bucket = bucket + 8 & self.mask
            at += 1
        total = 0
        for slot in range(4):
            total += sums[slot]
        for noted in range(first, at if self.trace is not None else first):
            self._note(keys[noted])
        return total

    def _note(self, key: int) -> None:
        assert self.trace is not None
        self.trace.append(key)

    def get(self, key: int) -> int:
        first = at = bucket_of(key, self.mask)
        while True:
            # Literals and no branch, so that the compiler compares all four keys at once.
            wanted, found = key, 0
            for slot in range(4):
                hit = self.cells[at + slot] & 0x7FFFFFFF == wanted
                found |= self.cells[at + 4 + slot] & -hit
            if self.cells[at] >= 0 or found != 0 or at + 8 & self.mask == first:
                return found
            at = at + 8 & self.mask

    def put(self, key: int, inside: int, across: int) -> None:
        inside, across = max(-MAX_WEIGHT, min(MAX_WEIGHT, inside)), max(-MAX_WEIGHT, min(MAX_WEIGHT, across))
        at = self._slot_of(key)
        if at < 0 and (inside or across):
            at = self._free_slot(key)
        if at >= 0:
            self.cells[at], self.cells[at + SLOTS] = key | self.cells[at] & _SPILT, inside + across * 65536

    def _slot_of(self, key: int) -> int:
        for step in range(self.mask // (2 * SLOTS) + 1):
            bucket = (key + step) * 2 * SLOTS & self.mask
            for at in range(bucket, bucket + SLOTS):
                if self.cells[at] & KEY == key and self.cells[at + SLOTS] != 0:
                    return at
            if self.cells[bucket] >= 0:
                break
        return -1

    def _free_slot(self, key: int) -> int:
        for step in range(self.mask // (2 * SLOTS) + 1):
            bucket = (key + step) * 2 * SLOTS & self.mask
            for at in range(bucket, bucket + SLOTS):
                if self.cells[at + SLOTS] == 0:
                    return at
            self.cells[bucket] |= _SPILT
        raise MemoryError("the table of weights is full")

    def doubled(self) -> "Weights":
        """A copy in a table of twice the size."""
        other: Weights = cython.cast(Weights, Weights(roomy(8 * len(self.table)).cast("i")))
        for bucket in range(0, self.mask + 8, 8):  # most keys can keep their slots, in one of two buckets
            for slot in range(4):
                key, weight = self.cells[bucket + slot] & KEY, self.cells[bucket + slot + 4]
                at = bucket + slot + (key * 8 & other.mask - self.mask)
                other.cells[at], other.cells[at + 4] = key, weight * (key * 8 & self.mask == bucket)
        for bucket in range(0, self.mask + 8, 8):
            for slot in range(4 if self.cells[bucket - 8 & self.mask] < 0 else 0):  # those that had spilt
                key, weight = self.cells[bucket + slot] & KEY, self.cells[bucket + slot + 4]
                if weight != 0 and key * 8 & self.mask != bucket:
                    at = other._free_slot(key)
                    other.cells[at], other.cells[at + 4] = key | other.cells[at] & _SPILT, weight
        return other

    def items(self) -> list[tuple[int, int, int]]:
        """Each feature's key and its two weights."""
        return [
            (self.cells[at] & KEY, inside_of(self.cells[at + SLOTS]), across_of(self.cells[at + SLOTS]))
            for at in range(self.mask + 2 * SLOTS)
            if not at & SLOTS and self.cells[at + SLOTS]
        ]


def loaded_weights(stored: memoryview) -> Weights:
    """Copy a file's table. A large one gets more room, since a look-up that spills into a second bucket is slow."""
    size = len(stored)
    if cython.compiled and stored.format == "i" and size >= _LARGE and size & size - 1 == 0:
        return Weights(stored).doubled()
    table = roomy(stored.nbytes).cast("i")
    table[:] = stored
    return Weights(table)


def empty_weights(bits: int) -> Weights:
    """A table with 2 ** bits slots."""
    return Weights(roomy(8 << bits).cast("i"))
