"""Fits the scores of arcs to trees, as a conditional random field, and rounds them for a model.

The network and the templates are fitted apart, and then summed: fitted together, the templates would learn the gold by
heart and leave the network nothing to learn. The embeddings are moved by AdaGrad, and the layers by Adam.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from jampar.dependencies.attributes import ATTRIBUTES, PAIR_ATTRIBUTES, VERSION
from jampar.dependencies.layout import LIMIT, SHAPES, VALUE_BITS, WEIGHT_BITS, WORD
from jampar.grammar.syntax import LABELS
from jampar.support.storage import Contents
from jampar.training.heads.features import ArcWeights
from jampar.training.heads.network import Integers, Parameters, Pass, one_hot
from jampar.training.heads.tree_marginals import Floats, marginals

OPEN = -1  # a head or a label that the gold does not give

_BATCH = 384  # bunsetsu
_LAYER_RATE, _EMBEDDING_RATE, _DECAY = 0.004, 0.05, 0.02
_DROPOUT = 0.15  # of a word's units
_RARE = 30  # an attribute that was seen this often is hidden half the time, as new text will lack it
_LEAST_COUNT, _MOST_KEYS = 3, 16_000
_WRONG = 30.0  # what the gold's trees lose by a wrong arc; it is finite, since some gold arcs cross
_FEATURES_SHARE = 0.4  # of the templates' score in the sum
_BYTE = 127

# In adapting, general attributes and the layers move less than rare attributes, so that little else changes.
_ADAPTING_LAYERS, _ENOUGH_FOR_LAYERS = 0.1, 2_000  # bunsetsu
_GENERAL, _INERTIA = 4_000, 1e-3  # the keys that count as general; a first sum for AdaGrad


class TreeExample(NamedTuple):
    keys: Sequence[int]  # as `attributes.describe` gives them
    pairs: Sequence[int]
    heads: list[int]  # of each bunsetsu but the last
    labels: list[int]


class SentenceBatch(NamedTuple):
    """Sentences of one length. Each array is indexed by bunsetsu or by arc, and then by sentence."""

    keys: Integers
    rows: Integers
    pairs: Integers
    heads: Integers
    labels: Integers

    def some(self, sentences: Integers) -> "SentenceBatch":
        return SentenceBatch(*[values[:, sentences] for values in self])


def arcs_by_length(size: int) -> tuple[Integers, Integers]:
    """The dependent and the head of each arc, in order of length."""
    dependents, heads = np.triu_indices(size, 1)
    order = np.argsort(heads - dependents, kind="stable")
    return dependents[order].astype(np.int32), heads[order].astype(np.int32)


def _scale(name: str) -> int:
    return 1 << (WEIGHT_BITS if name.endswith("weights") else VALUE_BITS)


class HeadLearner:
    """Row 0 of the embeddings stays zero, and stands for any attribute that is unknown or hidden."""

    def __init__(self, examples: Sequence[TreeExample], base: Contents | None, seed: int) -> None:
        self._random = np.random.default_rng(seed % 2**64)
        self._adapting = base is not None
        keys, counts = np.unique(np.concatenate([example.keys for example in examples]), return_counts=True)
        if base is None:
            self._start_afresh(keys, counts)
        else:
            self._start_from(base, keys, counts)
        self._groups = self._grouped(examples)
        self._means = {name: np.zeros_like(values) for name, values in self._layers.items()}
        self._squares = {name: np.zeros_like(values) for name, values in self._layers.items()}

    def _start_afresh(self, keys: Integers, counts: NDArray[np.intp]) -> None:
        """The keys are in order of frequency, which is how adapting later tells the general ones."""
        kept = np.argsort(-counts, kind="stable")[: min(_MOST_KEYS, (counts >= _LEAST_COUNT).sum())]
        self._keys, self._hiding = keys[kept], _RARE / (_RARE + np.append(0, counts[kept]))
        self._embeddings = 0.03 * self._random.standard_normal((len(kept) + 1, WORD), np.float32)
        self._embeddings[0] = 0
        self._sums, self._mobility = np.full(len(kept) + 1, 1e-8), np.ones(len(kept) + 1)
        self._layer_rate, self._dropout = _LAYER_RATE, _DROPOUT
        self._features = ArcWeights(None)
        self._layers: Parameters = {name: np.zeros(shape, np.float32) for name, shape in SHAPES.items()}
        for name, values in self._layers.items():
            if name.endswith("weights"):
                values += self._random.standard_normal(values.shape) / values.shape[1] ** 0.5

    def _start_from(self, base: Contents, keys: Integers, counts: NDArray[np.intp]) -> None:
        is_much = counts.sum() >= _ENOUGH_FOR_LAYERS * ATTRIBUTES
        known = np.asarray(base.arrays["keys"])
        self._keys = np.append(known, np.setdiff1d(keys[counts >= (_LEAST_COUNT if is_much else 1)], known))
        size = len(self._keys) + 1
        self._embeddings = np.zeros((size, WORD), np.float32)
        stored = np.frombuffer(base.arrays["embeddings"], np.int8).reshape(-1, WORD)
        self._embeddings[1 : len(known) + 1] = stored / _scale("embeddings")
        self._sums, self._mobility = np.full(size, _INERTIA), np.minimum(1, np.arange(size) / _GENERAL)
        self._hiding = np.zeros(size)
        weights = np.frombuffer(base.arrays["features"], np.int8) / _scale("features")
        self._features = ArcWeights(weights.astype(np.float32))
        self._layer_rate, self._dropout = (_LAYER_RATE * _ADAPTING_LAYERS, _DROPOUT) if is_much else (0, 0)
        self._layers = {
            name: (np.reshape(base.arrays[name], shape) / _scale(name)).astype(np.float32)
            for name, shape in SHAPES.items()
        }

    def _grouped(self, examples: Sequence[TreeExample]) -> list[SentenceBatch]:
        by_size: dict[int, list[TreeExample]] = {}
        for example in examples:
            by_size.setdefault(len(example.heads) + 1, []).append(example)
        row_of = {key: row for row, key in enumerate(self._keys.tolist(), 1)}
        groups = []
        for size, found in sorted(by_size.items()):
            keys, pairs, heads, labels = (np.array(field, np.int32) for field in zip(*found, strict=True))
            rows = np.array([[row_of.get(key, 0) for key in example.keys] for example in found], np.int32)
            sources, targets = arcs_by_length(size)
            pairs = pairs.reshape(len(found), -1, PAIR_ATTRIBUTES)[:, targets * (targets + 1) // 2 - sources - 1]
            fields = keys.reshape(-1, size, ATTRIBUTES), rows.reshape(-1, size, ATTRIBUTES), pairs, heads, labels
            groups.append(SentenceBatch(*[values.swapaxes(0, 1) for values in fields]))
        return groups

    def fit(self, passes: int, progress: Callable[[float], None]) -> None:
        for number in range(passes):
            batches = []
            for group in self._groups:
                size, count = group.rows.shape[:2]
                parts = np.array_split(self._random.permutation(count), -(-size * count // _BATCH))
                batches += [(group, part) for part in parts]
            for at, chosen in enumerate(self._random.permutation(len(batches))):
                done = (number + at / len(batches)) / passes
                group, part = batches[chosen]
                self._step(group.some(part), 1 - done)
                progress(done)

    def _step(self, batch: SentenceBatch, rate: float) -> None:
        rows = batch.rows * (self._random.random(batch.rows.shape, np.float32) >= self._hiding[batch.rows])
        sums = self._embeddings[np.moveaxis(rows, 2, 0)].sum(0)
        kept = (sums > 0) & (self._random.random(sums.shape, np.float32) >= self._dropout)
        gain = kept * np.float32(1 / (1 - self._dropout))
        forward = Pass(self._layers, sums * gain, batch.pairs)
        layers, words = forward.backward(self._with_features(forward.outputs, batch, rate))
        self._move_embeddings(rows, (words * gain).reshape(-1, WORD), rate)
        for name, gradient in layers.items():
            self._move_layer(name, gradient, rate)

    def _with_features(self, outputs: Floats, batch: SentenceBatch, rate: float) -> Floats:
        """Move the templates' weights, and return the gradient of the network's outputs."""
        places = self._features.places(batch.keys, batch.pairs, *arcs_by_length(len(batch.keys)))
        scores, gradient = self._features.scores(places), _label_gradient(outputs, batch)
        if self._adapting:
            [gradient[..., 0]] = [own] = _tree_gradients([outputs[..., 0] + scores], batch)
        else:
            gradient[..., 0], own = _tree_gradients([outputs[..., 0], scores], batch)
        self._features.move(places, own, rate)
        return gradient

    def _move_embeddings(self, rows: Integers, words: Floats, rate: float) -> None:
        used, places = np.unique(rows, return_inverse=True)
        gradient = one_hot(places.reshape(rows.shape).astype(np.int32), len(used)).T @ words
        self._sums[used] += (gradient * gradient).mean(1)
        steps = (_EMBEDDING_RATE * rate * self._mobility[used] / np.sqrt(self._sums[used])).astype(np.float32)
        limit = _BYTE / _scale("embeddings")
        self._embeddings[used] = np.clip(self._embeddings[used] - steps[:, None] * gradient, -limit, limit)
        self._embeddings[0] = 0

    def _move_layer(self, name: str, gradient: Floats, rate: float) -> None:
        values, mean, square = self._layers[name], self._means[name], self._squares[name]
        mean += 0.1 * (gradient - mean)
        square += 0.01 * (gradient * gradient - square)
        values -= self._layer_rate * rate * (mean / (np.sqrt(square) + 1e-4) + _DECAY * values)

    def part(self) -> Contents:
        def stored(values: Floats, name: str, limit: int, kind: type) -> bytes:
            return bytes(np.clip(np.rint(values * _scale(name)), -limit, limit).astype(kind).tobytes())

        arrays = {name: stored(values, name, LIMIT, np.int32) for name, values in self._layers.items()}
        arrays["keys"] = self._keys.astype(np.int32).tobytes()
        embeddings = memoryview(stored(self._embeddings[1:], "embeddings", _BYTE, np.int8))
        weights = self._features.weights * (1 if self._adapting else _FEATURES_SHARE)
        features = memoryview(stored(weights, "features", _BYTE, np.int8))
        numbers = {name: memoryview(data).cast("i") for name, data in arrays.items()}
        return Contents({"version": VERSION}, {**numbers, "embeddings": embeddings, "features": features})


def _tree_gradients(scorings: list[Floats], batch: SentenceBatch) -> list[Floats]:
    """For each way to score the arcs, that of the negative log-likelihood of the trees that agree with the gold."""
    size = len(batch.keys)
    sources, targets = arcs_by_length(size)
    penalty = _WRONG * ((batch.heads[sources] != targets[:, None]) & (batch.heads[sources] != OPEN))
    arcs = np.concatenate([*scorings, *[scoring - penalty for scoring in scorings]], 1)
    scores = np.zeros((size, size, arcs.shape[1]), np.float32)
    scores[sources, targets] = arcs
    free, held = np.split(marginals(scores)[sources, targets], 2, axis=1)
    return np.split(_flushed(free - held), len(scorings), axis=1)


def _label_gradient(outputs: Floats, batch: SentenceBatch) -> Floats:
    """Of the negative log-likelihood of the labels of the gold's arcs."""
    sources, targets = arcs_by_length(len(batch.keys))
    labelled = (batch.heads[sources] == targets[:, None]) & (batch.labels[sources] != OPEN)
    scores, gradient = outputs[labelled][:, 1:], np.zeros_like(outputs)
    shares = np.exp(scores - scores.max(1, keepdims=True))
    wanted = np.eye(len(LABELS))[batch.labels[sources][labelled]]
    gradient[labelled, 1:] = _flushed(shares / shares.sum(1, keepdims=True) - wanted)
    return gradient


def _flushed(gradient: Floats) -> Floats:
    """Denormal numbers are slow."""
    return gradient * (np.abs(gradient) > 1e-6)
