"""Online large-margin learning with a confidence for each feature, and averaging.

The update is a diagonal form of AROW (Crammer, Kulesza and Dredze, 2009): a feature that has been
moved often moves less.
"""

import cython

from jampar.model.weights import Weights
from jampar.training.paths import Counts

if not cython.compiled:
    from jampar.model.keys import across_of, inside_of

_CAUTION = 30.0  # the larger, the shorter each step
_SHARED = 1.0  # how much of a lesson about one kind of connection holds for the other
_INHERITED = 0.1  # how readily a weight of the model being adapted moves, since far more gold set it
_FIRMING = 0.3  # how much less a feature moves each time

_MANY = -1

Learned = dict[int, tuple[float, float, int]]  # the two weights, and how many updates moved them


class Feature:
    def __init__(self, key: int, packed: int, owner: int) -> None:
        self.key = key
        self.inside, self.across = float(inside_of(packed)), float(across_of(packed))
        self.inside_lag = self.across_lag = 0.0  # each change times the step that made it
        self.variance = _INHERITED if packed else 1.0
        self.moves = 0
        self.owner = owner  # the one document that has moved it, or _MANY
        self.inside_share = self.across_share = self.size = 0.0  # of the update at hand


class Arow:
    """It keeps the exact weights, and writes them, rounded, to the table that the search reads."""

    def __init__(self, weights: Weights) -> None:
        self.weights = weights
        self.step = 0
        self._features: dict[int, Feature] = {}
        self._document = _MANY
        self._owned: dict[int, list[Feature]] = {}
        self._hidden: set[int] = set()

    def start_document(self, document: int) -> None:
        """Hide from a document the features that it alone has moved.

        Else they would soon explain it, and the general features would never learn to cope with unseen text.
        """
        for key in self._hidden:
            self._write(self._features[key])
        self._document, self._hidden = document, set()
        for feature in self._owned.get(document, ()):
            if feature.owner == document:
                self._hidden.add(feature.key)
                self.weights.put(feature.key, 0, 0)

    def update(self, counts: Counts, loss: int) -> None:
        """Move the cost of `counts`, which is the rival's less the gold's, up towards the rival's loss."""
        moved, total, shortfall = [], _CAUTION, float(loss)
        for key, (inside, across) in counts.items():
            if not (inside or across):
                continue
            feature = self._feature(key)
            if feature.owner == self._document and key in self._hidden:
                continue
            both = _SHARED * (inside + across)
            feature.inside_share, feature.across_share = inside + both, across + both
            feature.size = inside * feature.inside_share + across * feature.across_share
            total += feature.variance * feature.size
            shortfall -= inside * feature.inside + across * feature.across
            moved.append(feature)
        if shortfall > 0:
            for feature in moved:
                self._move(feature, shortfall / total * feature.variance)

    def _feature(self, key: int) -> Feature:
        feature = self._features.get(key)
        if feature is None:
            packed = self.weights.get(key)
            feature = self._features[key] = Feature(key, packed, _MANY if packed else self._document)
            self._owned.setdefault(feature.owner, []).append(feature)
        return feature

    def _move(self, feature: Feature, rate: float) -> None:
        feature.inside += rate * feature.inside_share
        feature.across += rate * feature.across_share
        feature.inside_lag += self.step * rate * feature.inside_share
        feature.across_lag += self.step * rate * feature.across_share
        feature.variance /= 1 + _FIRMING * feature.variance * feature.size / _CAUTION
        feature.moves += 1
        feature.owner = feature.owner if feature.owner == self._document else _MANY
        self._write(feature)

    def _write(self, feature: Feature) -> None:
        self.weights.put(feature.key, _rounded(feature.inside), _rounded(feature.across))

    def averaged(self) -> Learned:
        """The mean of each weight over all the steps."""
        steps, mean = max(self.step, 1), {}
        for feature in self._features.values():
            inside, across = feature.inside - feature.inside_lag / steps, feature.across - feature.across_lag / steps
            mean[feature.key] = inside, across, feature.moves
        return mean


def _rounded(value: float) -> int:
    return int(value + 0.5 if value > 0 else value - 0.5)
