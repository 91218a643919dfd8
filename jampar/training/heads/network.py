"""The network of `dependencies.layout` in floating point, with its gradients.

A batch holds sentences of one length. Arrays are indexed by bunsetsu, or by arc in order of length, and then by
sentence.
"""

import numpy as np
from numpy.typing import NDArray

from jampar.dependencies.layout import CONTEXT, HIDDEN, PRODUCT, STATE, WORD
from jampar.training.heads.tree_marginals import Floats

Integers = NDArray[np.int32]
Parameters = dict[str, Floats]

# For each recurrent layer: its step, and the parts of a state that it reads and writes
_DIRECTIONS = {
    "forward": (1, slice(0, CONTEXT + WORD), slice(0, CONTEXT)),
    "backward": (-1, slice(CONTEXT, STATE), slice(CONTEXT + WORD, STATE)),
}
_WORD = slice(CONTEXT, CONTEXT + WORD)


def _zeros(*shape: int) -> Floats:
    return np.zeros(shape, np.float32)


def _flat(values: Floats) -> Floats:
    return values.reshape(-1, values.shape[-1])


def one_hot(indices: Integers, size: int) -> Floats:
    """A row for each set of indices, so that a product with it sums embeddings."""
    rows = indices.reshape(-1, indices.shape[-1])
    found = _zeros(len(rows), size)
    found[np.arange(len(rows))[:, None], rows] = 1
    return found


class Pass:
    """One pass forwards, which keeps what the pass backwards needs."""

    def __init__(self, parameters: Parameters, words: Floats, pairs: Integers) -> None:
        self._parameters = parameters
        self._size, self._count = words.shape[:2]
        self._pairs = one_hot(pairs, len(parameters["pairs"]))
        self._states = self._recur(words)
        roles = _flat(self._states) @ parameters["role_weights"].T + parameters["role_bias"]
        self._roles = roles.reshape(self._size, self._count, 3, HIDDEN).transpose(2, 0, 1, 3).copy()
        self._wins: dict[int, NDArray[np.bool_]] = {}  # where the last bunsetsu that an arc passes is the greatest
        self._hidden = self._join()
        self.outputs: Floats = (_flat(self._hidden) @ parameters["output_weights"].T).reshape(*pairs.shape[:2], -1)

    def _recur(self, words: Floats) -> Floats:
        states = _zeros(self._size, self._count, STATE)
        states[..., _WORD] = words
        for name, (step, source, target) in _DIRECTIONS.items():
            weights, bias, ordered = (
                self._parameters[f"{name}_weights"],
                self._parameters[f"{name}_bias"],
                states[::step],
            )
            for at in range(self._size - 1):
                ordered[at + 1, :, target] = np.maximum(ordered[at, :, source] @ weights.T + bias, 0)
        return states

    def _by_length(self, arcs: Floats) -> list[tuple[int, Floats]]:
        return list(enumerate(np.split(arcs, np.cumsum(range(self._size - 1, 1, -1), dtype=int)), 1))

    def _join(self) -> Floats:
        dependents, heads, between = self._roles
        hidden: Floats = (self._pairs @ self._parameters["pairs"]).reshape(-1, self._count, HIDDEN)
        passed = _zeros(self._size - 1, self._count, HIDDEN)
        for length, arcs in self._by_length(hidden):
            arcs += dependents[:-length]
            arcs += heads[length:]
            arcs[..., :PRODUCT] += dependents[:-length, :, -PRODUCT:] * heads[length:, :, -PRODUCT:]
            if length > 1:
                self._wins[length] = between[length - 1 : -1] > passed[:-1]
                passed = np.maximum(passed[:-1], between[length - 1 : -1])
                arcs -= passed
        return np.maximum(hidden, 0, out=hidden)

    def backward(self, outputs: Floats) -> tuple[Parameters, Floats]:
        """From the gradient of the outputs, those of the parameters and of the words."""
        hidden = (_flat(outputs) @ self._parameters["output_weights"]).reshape(self._hidden.shape)
        hidden *= self._hidden > 0
        roles = self._unjoin(hidden).transpose(1, 2, 0, 3).reshape(-1, 3 * HIDDEN)
        gradients = {
            "output_weights": _flat(outputs).T @ _flat(self._hidden),
            "pairs": self._pairs.T @ _flat(hidden),
            "role_weights": roles.T @ _flat(self._states),
            "role_bias": roles.sum(0, keepdims=True),
        }
        states = (roles @ self._parameters["role_weights"]).reshape(self._states.shape)
        for name in _DIRECTIONS:
            gradients |= self._unrecur(name, states)
        return gradients, states[..., _WORD]

    def _unjoin(self, hidden: Floats) -> Floats:
        roles, passed = np.zeros_like(self._roles), _zeros(self._size, self._count, HIDDEN)
        dependents, heads, between = roles
        for length, arcs in reversed(self._by_length(hidden)):
            dependents[:-length] += arcs
            heads[length:] += arcs
            dependents[:-length, :, -PRODUCT:] += arcs[..., :PRODUCT] * self._roles[1, length:, :, -PRODUCT:]
            heads[length:, :, -PRODUCT:] += arcs[..., :PRODUCT] * self._roles[0, :-length, :, -PRODUCT:]
            if length > 1:
                owed = passed[:-length]
                owed -= arcs
                won = owed * self._wins[length]
                between[length - 1 : -1] += won
                owed -= won
        return roles

    def _unrecur(self, name: str, gradient: Floats) -> Parameters:
        step, source, target = _DIRECTIONS[name]
        states, gradient = self._states[::step], gradient[::step]
        sums = _zeros(self._size - 1, self._count, CONTEXT)
        for at in reversed(range(self._size - 1)):
            sums[at] = gradient[at + 1, :, target] * (states[at + 1, :, target] > 0)
            gradient[at, :, source] += sums[at] @ self._parameters[f"{name}_weights"]
        weights = _flat(sums).T @ _flat(states[:-1, :, source])
        return {f"{name}_weights": weights, f"{name}_bias": _flat(sums).sum(0, keepdims=True)}
