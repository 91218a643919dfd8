"""Containers for the inner loops. A short Python list pays for a reallocation at nearly every push and pop."""

from array import array
from typing import Any

import cython

if not cython.compiled:

    def prefetch(cells: object, at: int) -> None:
        """A hint that a cell will be read soon. Compiled, it starts to fetch the cell and does not wait."""


class Stack:
    """A stack that keeps its room. Its contents are the first `size` of `items`."""

    def __init__(self, room: int) -> None:
        self.items: list[Any] = [None] * room
        self.size = 0

    def push(self, item: object) -> None:
        if self.size == len(self.items):
            self.items += self.items
        self.items[self.size] = item
        self.size += 1

    def pop(self) -> Any:
        self.size -= 1
        return self.items[self.size]

    def take(self) -> list[Any]:
        """Empty the pile, and return what it held."""
        size, self.size = self.size, 0
        return self.items[:size]


class Numbers:
    """Integers, with no first value."""

    def __init__(self) -> None:
        self._array = array("q", [0]) * 64
        self.cells = self._array
        self.room = 64

    def reserve(self, room: int) -> None:
        if room > self.room:
            self._array = self._array + array("q", [0]) * room
            self.cells = self._array
            self.room += room

    def fill(self, size: int, value: int) -> None:
        self.reserve(size)
        for at in range(size):
            self.cells[at] = value


class Workspace:
    """The arrays of one search. They are slow to make, so a finished search leaves them to the next."""

    def __init__(self) -> None:
        self.questions, self.sums = Numbers(), Numbers()  # the scorer's
        self.coarse_ends, self.notes = Numbers(), Numbers()
        self.lattice_ends, self.connections = Numbers(), Numbers()
