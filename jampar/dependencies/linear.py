"""The linear score of an arc: the sum of one weight for each of the `templates`."""

from array import array

import cython

from jampar.dependencies import templates
from jampar.dependencies.attributes import PAIR_ATTRIBUTES, BunsetsuFeatures, Pair
from jampar.support.storage import Contents

if not cython.compiled:
    from jampar.dependencies.network import byte_vector
    from jampar.support.prefetch import prefetch_byte

_COUNT, _MASK, _SHIFT = len(templates.TEMPLATES), (1 << templates.TABLE_BITS) - 1, templates.TERM_SHIFT
_PAIR_ATTRIBUTES, _FIELDS = PAIR_ATTRIBUTES, len(templates.TemplateTerm._fields)

_terms = array("q", [field for term in templates.terms() for field in term])
_pair_terms = array("i", [term for row in templates.pair_terms() for term in row])


class LinearScorer:
    """Scores the arcs of one sentence at a time."""

    def __init__(self, part: Contents) -> None:
        self._weights = memoryview(part.arrays["features"]).cast("b")
        self._sides = array("i", [0])  # by bunsetsu, side and template
        self._places = array("i", [0]) * _COUNT

    def read(self, phrases: list[BunsetsuFeatures], size: int) -> None:
        if 2 * size * _COUNT > len(self._sides):
            self._sides = array("i", [0]) * (2 * size * _COUNT)
        for at in range(2 * size * _COUNT):
            self._sides[at] = 0
        for at in range(size):
            self._spread(phrases[at], at, size)

    def _spread(self, phrase: BunsetsuFeatures, at: int, size: int) -> None:
        """Add a bunsetsu's terms to its own sides, and to those of its neighbours."""
        count, shift, mask = _COUNT, _SHIFT, _MASK
        for number in range(len(_terms) // _FIELDS):
            term = number * _FIELDS
            owner = at - _terms[term + 2]
            if 0 <= owner < size:
                value = phrase.keys[_terms[term + 3]] * _terms[term + 4] >> shift & mask
                self._sides[(2 * owner + _terms[term + 1]) * count + _terms[term]] += value

    def find_weights(self, dependent: int, head: int, pair: Pair) -> None:
        """Find the weights of an arc, and start to fetch them."""
        count, mask, weights = _COUNT, _MASK, byte_vector(self._weights, 0)
        one, other = 2 * dependent * count, (2 * head + 1) * count
        for at in range(count):
            self._places[at] = self._sides[one + at] + self._sides[other + at]
        for attribute in range(_PAIR_ATTRIBUTES):
            row = pair.values[attribute] * count
            for at in range(count):
                self._places[at] += _pair_terms[row + at]
        for at in range(count):
            prefetch_byte(weights, self._places[at] & mask)

    def score(self) -> int:
        """Sum the weights that were found last."""
        mask, total = _MASK, 0
        for at in range(_COUNT):
            total += self._weights[self._places[at] & mask]
        return total
