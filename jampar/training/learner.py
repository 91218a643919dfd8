"""Online large-margin learning with a confidence for each feature, and averaging.

The update is a diagonal form of AROW (Crammer, Kulesza and Dredze, 2009): a feature that has been
moved often moves less.
"""

import os

from jampar.costs.weights import Weights, across_of, inside_of, mix
from jampar.training.paths import Counts

_CAUTION = float(os.environ.get("R", 30))  # the larger, the shorter each step
_SHARED = float(os.environ.get("RHO", 1))  # how much of a lesson about one kind of connection holds for the other
_DOMAIN = float(os.environ.get("DOM", 0.3))  # how readily a lesson is put down to one corpus's habits
_FIRMING = float(os.environ.get("FIRM", 1))

Learned = dict[int, tuple[float, float]]


class _Feature:
    __slots__ = ("across", "across_lag", "freedom", "inside", "inside_lag", "is_twin")

    def __init__(self, packed: int, is_twin: bool) -> None:
        self.inside, self.across = float(inside_of(packed)), float(across_of(packed))
        self.inside_lag = self.across_lag = 0.0  # each change times the step that made it
        self.freedom = _DOMAIN if is_twin else 1.0
        self.is_twin = is_twin


class Learner:
    """It keeps the exact weights, and writes them, rounded, to the table that the search reads."""

    def __init__(self, weights: Weights) -> None:
        self.weights = weights
        self.step = 0
        self._features: dict[int, _Feature] = {}

    def update(self, counts: Counts, shortfall: int) -> None:
        """Raise the cost of `counts`, which is the rival's less the gold's, by up to `shortfall`."""
        moved = []
        for key, (inside, across) in counts.items():
            if inside or across:
                both = _SHARED * (inside + across)
                size = inside * (inside + both) + across * (across + both)
                for name in (key, mix(key, self.weights.domain)) if self.weights.domain else (key,):
                    feature = self._features.get(name)
                    if feature is None:
                        feature = self._features[name] = _Feature(self.weights.get(name), name != key)
                    moved.append((name, feature, inside + both, across + both, size))
        total = _CAUTION + sum([feature.freedom * size for _, feature, _, _, size in moved])
        put, step = self.weights.put, self.step
        for name, feature, inside_share, across_share, size in moved:
            rate = shortfall / total * feature.freedom
            feature.inside += rate * inside_share
            feature.across += rate * across_share
            feature.inside_lag += step * rate * inside_share
            feature.across_lag += step * rate * across_share
            feature.freedom /= 1 + _FIRMING * feature.freedom * size / _CAUTION
            put(name, round(feature.inside), round(feature.across))

    def averaged(self) -> Learned:
        """The mean of each weight over all the steps. The twins have done their work, and are left out."""
        steps = max(self.step, 1)
        return {
            key: (feature.inside - feature.inside_lag / steps, feature.across - feature.across_lag / steps)
            for key, feature in self._features.items()
            if not feature.is_twin
        }
