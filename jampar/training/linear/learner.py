"""Stochastic gradient descent on log-linear models, with AdaGrad (Duchi, Hazan and Singer, 2011) and dropout.

The gold is a mask over the scores, so it may leave a label open. Each gradient is then the difference of two
distributions: the model's own, and the model's within the mask. For a sequence that is a conditional random field.
"""

from array import array
from typing import Any

import cython

if not cython.compiled:
    from math import exp, sqrt

LABELS, ITEMS, SEQUENCE = range(3)  # what is chosen: a label for each item, an item for each label, or a row of labels
_SLIGHT = 0.004  # a smaller gradient is not worth a step
_TINY = 1e-30


class Learner:
    """The arrays are flat. `weights` and `squares` have a row a feature, and the first rows are the transitions'."""

    def __init__(
        self, weights: Any, squares: Any, features: Any, gold: Any, width: int, count: int, longest: int
    ) -> None:
        """`features` has `count` numbers an item, or -1, and `gold` has `width` flags an item."""
        self._weights, self._squares, self._features, self._gold = weights, squares, features, gold
        self._width, self._count, self._random = width, count, 1
        self.rate, self.dropout = 0.1, 0.0
        self._odds, self._gradient = array("d", [0]) * (longest * width), array("d", [0]) * (longest * width)
        self._forward, self._backward = array("d", [0]) * (longest * width), array("d", [0]) * (longest * width)
        self._kept, self._moved = array("i", [0]) * (longest * count), array("i", [0]) * width
        self.set_steps([], [], [])

    def set_steps(self, pairs: list[tuple[int, int]], opens: list[bool], closes: list[bool]) -> None:
        self._sources = array("i", [pair[0] for pair in pairs] + [0])
        self._targets = array("i", [pair[1] for pair in pairs] + [0])
        self._opens, self._closes, self._steps = array("i", opens + [False]), array("i", closes + [False]), len(pairs)
        self._step_odds, self._step_gradient = array("d", [0]) * (len(pairs) + 1), array("d", [0]) * (len(pairs) + 1)

    def learn(self, shape: int, first: int, rows: int) -> None:
        """Take one step on the example that has these items."""
        width = self._width
        self._score(first, rows)
        if shape == LABELS:
            for row in range(rows):
                self._choice(first * width, row * width, 1, width)
        elif shape == ITEMS:
            for label in range(width):
                self._choice(first * width, label, width, rows)
        else:
            self._sequence(first * width, rows)
        for row in range(rows):
            self._move_row(row)

    def _score(self, first: int, rows: int) -> None:
        width, count, limit, boost = self._width, self._count, self.dropout * 2147483648.0, 1 / (1 - self.dropout)
        for row in range(rows):
            start = row * width
            for label in range(width):
                self._odds[start + label] = self._gradient[start + label] = 0
            for at in range(row * count, (row + 1) * count):
                self._random = (self._random * 1103515245 + 12345) & 0x7FFFFFFF
                self._kept[at] = feature = self._features[first * count + at] if self._random >= limit else -1
                if feature >= 0:
                    for label in range(width):
                        self._odds[start + label] += self._weights[feature * width + label]
            for label in range(width):
                self._odds[start + label] = exp(max(-60.0, min(60.0, boost * self._odds[start + label])))

    def _choice(self, gold: int, start: int, stride: int, size: int) -> None:
        total = right = 0.0
        for step in range(size):
            at = start + step * stride
            total += self._odds[at]
            right += self._odds[at] * self._gold[gold + at]
        if right > 0:
            for step in range(size):
                at = start + step * stride
                self._gradient[at] = self._odds[at] * (1 / total - self._gold[gold + at] / right)

    def _sequence(self, gold: int, rows: int) -> None:
        width = self._width
        for step in range(self._steps):
            self._step_odds[step] = exp(self._weights[self._sources[step] * width + self._targets[step]])
            self._step_gradient[step] = 0
        self._add_marginals(rows, 1.0)
        for at in range(rows * width):
            self._odds[at] *= self._gold[gold + at]
        self._add_marginals(rows, -1.0)
        for step in range(self._steps):
            self._move(self._sources[step] * width + self._targets[step], self._step_gradient[step])

    def _add_marginals(self, rows: int, sign: float) -> None:
        """The forward-backward algorithm, scaled at each item."""
        width = self._width
        for at in range(rows * width):
            self._forward[at] = self._backward[at] = 0
        for label in range(width):
            self._forward[label] = self._opens[label]
            self._backward[(rows - 1) * width + label] = self._closes[label]
        for row in range(rows):
            start, total = row * width, _TINY
            for step in range(self._steps if row else 0):
                before = self._forward[start - width + self._sources[step]]
                self._forward[start + self._targets[step]] += before * self._step_odds[step]
            for at in range(start, start + width):
                self._forward[at] *= self._odds[at]
                total += self._forward[at]
            for at in range(start, start + width):
                self._forward[at] /= total
        for row in range(rows - 1, -1, -1):
            self._step_back(row * width, sign)

    def _step_back(self, start: int, sign: float) -> None:
        width, total = self._width, _TINY
        for at in range(start, start + width):
            total += self._forward[at] * self._backward[at]
        for at in range(start, start + width):
            self._gradient[at] += sign * self._forward[at] * self._backward[at] / total
            self._backward[at] *= self._odds[at]
        if start == 0:
            return
        total = _TINY
        for step in range(self._steps):
            source = start - width + self._sources[step]
            after = self._step_odds[step] * self._backward[start + self._targets[step]]
            self._backward[source] += after
            total += self._forward[source] * after
        total = 1 / total
        for step in range(self._steps):
            after = self._step_odds[step] * self._backward[start + self._targets[step]]
            self._step_gradient[step] += sign * self._forward[start - width + self._sources[step]] * after * total
        for at in range(start - width, start):
            self._backward[at] *= total

    def _move_row(self, row: int) -> None:
        width, moved = self._width, 0
        for label in range(width):
            if not -_SLIGHT < self._gradient[row * width + label] < _SLIGHT:
                self._moved[moved] = label
                moved += 1
        for at in range(row * self._count, (row + 1) * self._count if moved else 0):
            feature = self._kept[at]
            if feature >= 0:
                for place in range(moved):
                    label = self._moved[place]
                    self._move(feature * width + label, self._gradient[row * width + label])

    def _move(self, at: int, gradient: float) -> None:
        self._squares[at] += gradient * gradient
        self._weights[at] -= self.rate * gradient / sqrt(self._squares[at])
