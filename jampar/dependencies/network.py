"""The layers of the network, in integers. `layout` gives their equations.

A vector is a place in an array: a pointer when compiled, and a slice of a memoryview when not. The
loops are plain so that the C compiler can vectorise them.
"""

from array import array

import cython

from jampar.dependencies import layout
from jampar.dependencies.attributes import ATTRIBUTES, PAIR_ATTRIBUTES, BunsetsuFeatures, Pair
from jampar.support.storage import Contents

_WORD, _HIDDEN, _PRODUCT, _LIMIT = layout.WORD, layout.HIDDEN, layout.PRODUCT, layout.LIMIT
_VALUE_BITS, _WEIGHT_BITS = layout.VALUE_BITS, layout.WEIGHT_BITS
_ATTRIBUTES, _PAIR_ATTRIBUTES = ATTRIBUTES, PAIR_ATTRIBUTES

if not cython.compiled:
    from jampar.support.arena import ints
    from jampar.support.prefetch import prefetch, prefetch_byte

    def vector(cells: memoryview, at: int) -> memoryview:
        return cells[at:]

    byte_vector = vector


def zeros(size: int) -> memoryview:
    return memoryview(array("h", [0]) * size)


class Layer:
    def __init__(self, part: Contents, name: str) -> None:
        self.weights = memoryview(array("h", part.arrays[f"{name}_weights"]))
        self.bias = memoryview(array("h", part.arrays[f"{name}_bias"]))
        self.width = len(self.weights) // len(self.bias)

    def apply(self, source: memoryview, target: memoryview, start: int, stop: int, least: int) -> None:
        """Work out some of its outputs, four at a time, since each input is then read once for the four."""
        width, shift, limit = self.width, _WEIGHT_BITS, _LIMIT
        half = 1 << shift - 1
        for row in range(start, stop, 4):
            weights = vector(self.weights, row * width)
            first = second = third = fourth = half
            for at in range(width):
                value = source[at]
                first += value * weights[at]
                second += value * weights[width + at]
                third += value * weights[2 * width + at]
                fourth += value * weights[3 * width + at]
            target[row] = max(least, min(limit, (first >> shift) + self.bias[row]))
            target[row + 1] = max(least, min(limit, (second >> shift) + self.bias[row + 1]))
            target[row + 2] = max(least, min(limit, (third >> shift) + self.bias[row + 2]))
            target[row + 3] = max(least, min(limit, (fourth >> shift) + self.bias[row + 3]))


class Network:
    """The weights of the network. Threads share them, since they are only read."""

    def __init__(self, part: Contents) -> None:
        arrays = part.arrays
        self.forward, self.backward, self.roles = Layer(part, "forward"), Layer(part, "backward"), Layer(part, "role")
        self._embeddings = memoryview(arrays["embeddings"]).cast("b")
        self._pairs = memoryview(array("h", arrays["pairs"]))
        self._output = memoryview(array("h", arrays["output_weights"]))
        keys = arrays["keys"]
        self._mask = (4 << len(keys).bit_length()) - 2
        self._index_cells = array("i", [-1]) * (self._mask + 2)  # each a key and its row
        self._index = ints(self._index_cells)
        for row in range(len(keys)):
            at = self._place(keys[row])
            self._index[at], self._index[at + 1] = keys[row], row

    def _place(self, key: int) -> int:
        at = key & self._mask
        while self._index[at] != key and self._index[at + 1] >= 0:
            at = at + 2 & self._mask
        return at

    def find_rows(self, phrases: list[BunsetsuFeatures], size: int) -> None:
        """Find the embeddings of a sentence and start to fetch them, so that the reads from memory overlap."""
        embeddings = byte_vector(self._embeddings, 0)
        for at in range(size):
            phrase = phrases[at]
            for attribute in range(_ATTRIBUTES):
                prefetch(self._index, phrase.keys[attribute] & self._mask)
        for at in range(size):
            phrase = phrases[at]
            for attribute in range(_ATTRIBUTES):
                phrase.rows[attribute] = self._index[self._place(phrase.keys[attribute]) + 1]
                prefetch_byte(embeddings, max(0, phrase.rows[attribute]) * _WORD)

    def embed(self, phrase: BunsetsuFeatures, word: memoryview) -> None:
        width = _WORD
        clear(word, width)
        for attribute in range(_ATTRIBUTES):
            if phrase.rows[attribute] >= 0:
                embedding = byte_vector(self._embeddings, phrase.rows[attribute] * width)
                for at in range(width):
                    word[at] += embedding[at]
        _rectify(word, width)

    def join(self, dependent: memoryview, head: memoryview, passed: memoryview, pair: Pair, hidden: memoryview) -> None:
        width, limit, shift, last = _HIDDEN, _LIMIT, _VALUE_BITS, _HIDDEN - _PRODUCT
        for at in range(width):
            hidden[at] = dependent[at] + head[at] - passed[at]
        for at in range(_PRODUCT):
            hidden[at] += max(-limit, min(limit, dependent[last + at] * head[last + at] >> shift))
        for attribute in range(_PAIR_ATTRIBUTES):
            embedding = vector(self._pairs, pair.values[attribute] * width)
            for at in range(width):
                hidden[at] += embedding[at]
        _rectify(hidden, width)

    def output(self, hidden: memoryview, row: int) -> int:
        """Row 0 is the arc's score, and the others are those of its labels."""
        weights, total = vector(self._output, row * _HIDDEN), 0
        for at in range(_HIDDEN):
            total += hidden[at] * weights[at]
        return total


def clear(target: memoryview, width: int) -> None:
    for at in range(width):
        target[at] = 0


def raise_to(target: memoryview, source: memoryview, width: int) -> None:
    for at in range(width):
        target[at] = max(target[at], source[at])


def _rectify(target: memoryview, width: int) -> None:
    least, limit = 0, _LIMIT
    for at in range(width):
        target[at] = max(least, min(limit, target[at]))
