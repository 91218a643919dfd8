"""Gathers the examples of one task, and fits a `Classifier`'s weights to them."""

import random
from array import array
from collections.abc import Collection, Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np

from jampar.errors import JamparError
from jampar.linear.classifier import SCALE, Classifier, transition_key
from jampar.linear.features import Features
from jampar.linear.sequence import MayFollow, Steps
from jampar.support.sparse import COLUMNS, compile_sparse
from jampar.support.storage import Contents
from jampar.training.linear.learner import SEQUENCE, Learner

_LEAST_SEEN, _MOST_PASSES = 3_000, 60  # little gold gets more passes, to see so many examples
_MUCH = 1_000  # examples; with more, a feature that is seen once is left out
_FIRST_SQUARE = 0.3  # makes a feature's first steps shorter
_INHERITED_SQUARE = 30.0  # how firm a weight of the model being adapted is, since far more gold set it


class Recipe(NamedTuple):
    shape: int
    budget: int  # how many weights are kept
    passes: int = 6
    rate: float = 0.1
    dropout: float = 0.2
    may_follow: MayFollow | None = None


class Task:
    def __init__(self, name: str, recipe: Recipe, base: Classifier | None, labels: Iterable[str] = ()) -> None:
        """With a `base`, that is adapted."""
        self.name, self.recipe, self._base = name, recipe, base
        self._numbers = {label: at for at, label in enumerate(dict.fromkeys([*(base.labels if base else ()), *labels]))}
        self._keys, self._starts, self._count = array("i"), [0], 0
        self._rows, self._labels = array("i"), array("i")  # of the cells that the gold allows

    def add(self, features: Features, gold: Sequence[Collection[str]]) -> None:
        """Add an example, with the labels that each of its items may have. An item with none teaches nothing."""
        if not features.rows:
            return
        for row, labels in enumerate(gold, self._starts[-1]):
            for label in labels:
                self._rows.append(row)
                self._labels.append(self._numbers.setdefault(label, len(self._numbers)))
        self._keys += features.stored()
        self._starts.append(self._starts[-1] + features.rows)
        self._count = features.templates.count

    def fit(self, seed: int) -> Contents:
        """Learn the weights, and give them as a part of a model."""
        labels = list(self._numbers)
        if len(labels) > COLUMNS:
            raise JamparError(f"the gold has {len(labels)} kinds of `{self.name}`, and a model holds {COLUMNS}")
        inherited = np.array(self._base.table.items() if self._base else [], np.int32).reshape(-1, 3)
        keys, features = self._numbered([transition_key(label) for label in labels], inherited[:, 0])
        weights = np.zeros((len(keys), len(labels)), np.float32)
        squares = np.full(weights.shape, _FIRST_SQUARE, np.float32)
        order = np.argsort(keys)
        places = order[np.searchsorted(keys, inherited[:, 0], sorter=order)], inherited[:, 1]
        weights[places], squares[places] = (inherited[:, 2] - 128) / SCALE, _INHERITED_SQUARE
        if features.size:
            self._descend(weights.reshape(-1), squares.reshape(-1), features, labels, random.Random(seed))
        rows, columns = np.nonzero(abs(weights) >= 0.5 / SCALE)
        values = np.clip(np.rint(weights[rows, columns] * SCALE), -127, 127).astype(int) + 128
        cells = zip(keys[rows].tolist(), columns.tolist(), values.tolist(), strict=True)
        return Contents({self.name: labels}, compile_sparse(cells, self.name + "/"))

    def _numbered(self, transitions: list[int], inherited: Any) -> tuple[Any, Any]:
        """The keys that get weights, those of the transitions first, and the number of each feature of each item."""
        seen = np.frombuffer(self._keys, np.int32)
        keys, inverse, counts = np.unique(seen, return_inverse=True, return_counts=True)
        kept = (counts > (len(self._starts) > _MUCH)) | np.isin(keys, inherited)
        kept &= (keys >= 0) & ~np.isin(keys, transitions)
        numbers = np.where(kept, np.cumsum(kept) - 1 + len(transitions), -1).astype(np.int32)
        keys = np.concatenate([transitions, keys[kept]]).astype(np.int32)
        return np.concatenate([keys, np.setdiff1d(inherited, keys)]), numbers[inverse]

    def _descend(self, weights: Any, squares: Any, features: Any, labels: list[str], order: random.Random) -> None:
        recipe, gold = self.recipe, np.zeros((self._starts[-1], len(labels)), np.uint8)
        gold[self._rows, self._labels] = 1
        examples = list(zip(self._starts, np.diff(self._starts).tolist(), strict=False))
        longest = max(rows for _, rows in examples)
        learner = Learner(weights, squares, features, gold.reshape(-1), len(labels), self._count, longest)
        learner.rate, learner.dropout = recipe.rate, recipe.dropout
        if recipe.shape == SEQUENCE and recipe.may_follow:
            steps = Steps(labels, recipe.may_follow)
            learner.set_steps(steps.pairs, steps.opens, steps.closes)
        passes = max(recipe.passes, min(_MOST_PASSES, _LEAST_SEEN // len(examples)))
        for done in range(passes):
            if done == passes - 2 and self._base is None:
                _prune(weights, squares, recipe.budget)
            order.shuffle(examples)
            for first, rows in examples:
                learner.learn(recipe.shape, first, rows)


def _prune(weights: Any, squares: Any, budget: int) -> None:
    """Fix all but the most useful weights at zero. The last passes let the others make up for them."""
    moved = np.flatnonzero(weights)
    worth = abs(weights[moved]) * squares[moved] ** 0.25
    kept = moved[np.argsort(-worth, kind="stable")[:budget]]
    kept_weights, kept_squares = weights[kept], squares[kept]
    weights[:], squares[:] = 0, np.inf
    weights[kept], squares[kept] = kept_weights, kept_squares


def part_of(tasks: Iterable[Task], seed: int) -> Contents:
    """One part of a model, with the weights of several tasks."""
    part = Contents({}, {})
    for task in tasks:
        header, arrays = task.fit(seed)
        part.header.update(header)
        part.arrays.update(arrays)
    return part
