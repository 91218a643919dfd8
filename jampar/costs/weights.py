"""Weights by feature, in a cuckoo hash table that a file can hold as it is.

A feature is a 31-bit hash of names. It has two weights, one for a connection inside a bunsetsu
and one for a connection across a boundary, packed as `inside + across * 65536` so that sums of
them stay packed.
"""

from array import array

from jampar.storage import Integers

KEY = 0x7FFFFFFF
MAX_WEIGHT = 2047  # so that the sum of a connection's features fits its half
_MAX_EVICTIONS = 500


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
    def __init__(self, slots: Integers) -> None:
        self.table = slots
        self.slots = slots  # each the packed weights above a key
        self.mask = len(slots) - 1
        self.observed = False  # by training, which sets the two fields below
        self.trace: list[int] | None = None
        self.domain = 0

    def of(self, template: int, one: int, other: int) -> int:
        key = feature(template, one, other)
        return self._observe(key) if self.observed else self.get(key)

    def get(self, key: int) -> int:
        first, second = self.slots[key & self.mask], self.slots[self._other_slot(key)]
        # Arithmetic and no branch: whether a feature is present cannot be predicted.
        return (first >> 32) * (first & KEY == key) | (second >> 32) * (second & KEY == key)

    def _other_slot(self, key: int) -> int:
        return key * 0x2545F491 >> 31 & self.mask

    def _observe(self, key: int) -> int:
        """While training, each feature has a twin that soaks up the habits of one corpus."""
        if self.trace is not None:
            self.trace.append(key)
        return self.get(key) + (self.get(mix(key, self.domain)) if self.domain else 0)

    def put(self, key: int, inside: int, across: int) -> bool:
        """Store a feature's weights. False if the table is too full, and some feature was lost."""
        inside, across = max(-MAX_WEIGHT, min(MAX_WEIGHT, inside)), max(-MAX_WEIGHT, min(MAX_WEIGHT, across))
        slot = (inside + across * 65536) * 65536 * 65536 + key
        at = self._other_slot(key)
        if self.slots[at] & KEY != key:
            at = key & self.mask
        for _ in range(_MAX_EVICTIONS):
            evicted = self.slots[at]
            self._write(at, slot)
            if evicted == 0 or evicted & KEY == slot & KEY:
                return True
            slot, home = evicted, evicted & KEY & self.mask
            at = self._other_slot(slot & KEY) if at == home else home
        return False

    def _write(self, at: int, slot: int) -> None:
        self.table[at] = slot

    def items(self) -> list[tuple[int, int, int]]:
        """Each feature's key and its two weights."""
        return [(slot & KEY, inside_of(slot >> 32), across_of(slot >> 32)) for slot in self.table if slot]


def empty_weights(bits: int) -> Weights:
    return Weights(array("q", bytes(8 << bits)))
