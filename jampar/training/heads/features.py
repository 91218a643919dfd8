"""The weights of `dependencies.templates`, learned by AdaGrad."""

import numpy as np

from jampar.dependencies.templates import TABLE_BITS, TEMPLATES, TERM_SHIFT, pair_terms, terms
from jampar.training.heads.network import Integers
from jampar.training.heads.tree_marginals import Floats

_MASK = (1 << TABLE_BITS) - 1
_RATE, _LEAST_GRADIENT = 0.15, 0.02


class ArcWeights:
    def __init__(self, weights: Floats | None) -> None:
        """In adapting, only the templates that name a word move, so that a correction stays with its words."""
        self.weights = np.zeros(_MASK + 1, np.float32) if weights is None else weights
        self._moving = np.array([weights is None or ".word" in template for template in TEMPLATES])
        self._sums = np.ones(_MASK + 1, np.float32)
        self._templates, self._sides, self._steps, self._attributes, self._multipliers = np.array(terms()).T
        self._pair_terms = np.array(pair_terms(), np.int32)
        self._owners = np.zeros((len(self._sides), 2 * len(TEMPLATES)))  # which sum each term belongs to
        self._owners[np.arange(len(self._sides)), self._sides * len(TEMPLATES) + self._templates] = 1

    def places(self, keys: Integers, pairs: Integers, sources: Integers, targets: Integers) -> Integers:
        """By arc, sentence and template."""
        padded = np.pad(keys, [(1, 1), (0, 0), (0, 0)]).swapaxes(1, 2)
        found = padded[np.arange(1, len(keys) + 1)[:, None] + self._steps, self._attributes].swapaxes(1, 2)
        sums = ((found * self._multipliers >> TERM_SHIFT & _MASK) @ self._owners).astype(np.int32)
        dependents, heads = np.split(sums, 2, axis=2)
        places: Integers = dependents[sources] + heads[targets] + self._pair_terms[np.moveaxis(pairs, 2, 0)].sum(0)
        return places & _MASK

    def scores(self, places: Integers) -> Floats:
        scores: Floats = self.weights[places].sum(2)
        return scores

    def move(self, places: Integers, gradient: Floats, rate: float) -> None:
        chosen = np.abs(gradient) > _LEAST_GRADIENT
        used, inverse = np.unique(places[chosen][:, self._moving], return_inverse=True)
        summed = np.bincount(inverse.ravel(), np.repeat(gradient[chosen], self._moving.sum()))
        self._sums[used] += summed * summed
        self.weights[used] -= _RATE * rate * summed / np.sqrt(self._sums[used])
