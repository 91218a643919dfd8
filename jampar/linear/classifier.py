"""The linear model: an integer weight for each feature and label. It gives scores, and a decoder chooses by them."""

from array import array

import cython

from jampar.errors import ModelError
from jampar.linear.features import Features
from jampar.support.sparse import COLUMNS, SparseTable, key_of
from jampar.support.storage import Contents

if not cython.compiled:
    from jampar.linear.features import zeros
    from jampar.support.arena import ints

SCALE = 24  # a score of this much is one unit of log odds
_FORBIDDEN = -(1 << 24)  # a score that no sum of weights makes up for


class Scores:
    """The score of each label for each of some items."""

    def __init__(self, rows: int, width: int) -> None:
        self.rows, self.width = rows, width
        self._stored = zeros(rows * width + 1)
        self.cells = ints(self._stored)

    def get(self, row: int, label: int) -> int:
        return self.cells[row * self.width + label]  # type: ignore[no-any-return]

    def add(self, row: int, label: int, score: int) -> None:
        self.cells[row * self.width + label] += score

    def forbid(self, row: int, label: int) -> None:
        self.cells[row * self.width + label] = _FORBIDDEN

    def best_label(self, row: int) -> int:
        """Choose among the labels of an item."""
        first, best, top = row * self.width, 0, self.get(row, 0)
        for label in range(1, self.width):
            if self.cells[first + label] > top:
                best, top = label, self.cells[first + label]
        return best

    def best_row(self, label: int) -> int:
        """Choose among the items for a label."""
        best = 0
        for row in range(1, self.rows):
            if self.cells[row * self.width + label] > self.cells[best * self.width + label]:
                best = row
        return best


class Classifier:
    """The weights of one task. A part of a model has several, by name."""

    def __init__(self, part: Contents, task: str, trusted: bool = False) -> None:
        try:
            self.labels = [str(label) for label in part.header[task]]
            self.table = SparseTable(part.arrays, task + "/")
            sound = 0 < len(self.labels) <= COLUMNS and (trusted or self.table.is_sound(len(self.labels)))
        except (KeyError, TypeError, ValueError):
            sound = False
        if not sound:
            raise damaged(task)

    def scores(self, features: Features) -> Scores:
        scores = Scores(features.rows, len(self.labels))
        self.table.add_rows(features.keys, features.rows, features.templates.count, scores.cells, scores.width)
        return scores

    def transitions(self) -> Scores:
        """The score of each label after each."""
        scores = Scores(len(self.labels), len(self.labels))
        keys = array("i", map(transition_key, self.labels))
        self.table.add_rows(ints(keys), scores.rows, 1, scores.cells, scores.width)
        return scores


def transition_key(label: str) -> int:
    return key_of(f"after {label}")


def damaged(task: str) -> ModelError:
    return ModelError(f"the model's weights for `{task}` are damaged")
