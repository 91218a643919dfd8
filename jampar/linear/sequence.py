"""The best sequence of labels, by Viterbi's algorithm."""

from array import array
from collections.abc import Callable, Sequence

import cython

from jampar.linear.classifier import Classifier, Scores

if not cython.compiled:
    from jampar.support.arena import ints

EDGE = ""  # the label before the first item and after the last
MayFollow = Callable[[str, str], bool]
_LOST = -(1 << 29)  # below any path's score, since those are counted from the best at each item


class Steps:
    """Which labels may follow which, and open or close a sequence."""

    def __init__(self, labels: Sequence[str], may_follow: MayFollow) -> None:
        numbers = range(len(labels))
        self.pairs = [(one, other) for other in numbers for one in numbers if may_follow(labels[one], labels[other])]
        self.opens = [may_follow(EDGE, label) for label in labels]
        self.closes = [may_follow(label, EDGE) for label in labels]


class SequenceDecoder:
    def __init__(self, classifier: Classifier, may_follow: MayFollow) -> None:
        steps, transitions = Steps(classifier.labels, may_follow), classifier.transitions()
        self._stored = array("i", [cell for pair in steps.pairs for cell in (*pair, transitions.get(*pair))] + [0])
        self._steps, self._size = ints(self._stored), 3 * len(steps.pairs)
        self._opens, self._closes = steps.opens, steps.closes

    def decode(self, scores: Scores) -> list[int]:
        """The label of each item. It overwrites the scores with those of the best paths."""
        width, cells, steps = scores.width, scores.cells, self._steps
        if scores.rows == 0:
            return []
        stored = array("i", [0]) * ((scores.rows + 1) * width)
        back, sums = ints(stored), scores.rows * width  # the last row of `back` holds the sums of one step
        for label in range(width):
            if not self._opens[label]:
                cells[label] = _LOST
        for row in range(1, scores.rows):
            first, top = row * width, scores.get(row - 1, scores.best_label(row - 1))
            for label in range(width):
                back[sums + label] = _LOST
            for at in range(0, self._size, 3):
                total, label = cells[first - width + steps[at]] - top + steps[at + 2], steps[at + 1]
                if total > back[sums + label]:
                    back[sums + label], back[first + label] = total, steps[at]
            for label in range(width):
                cells[first + label] += back[sums + label]
        for label in range(width):
            if not self._closes[label]:
                cells[(scores.rows - 1) * width + label] = 2 * _LOST
        labels, label = [0] * scores.rows, scores.best_label(scores.rows - 1)
        for row in range(scores.rows - 1, -1, -1):
            labels[row], label = label, back[row * width + label]
        return labels
