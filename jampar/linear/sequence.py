"""The best sequence of labels, by Viterbi's algorithm."""

from array import array
from collections.abc import Callable, Sequence
from itertools import accumulate

import cython

from jampar.linear.classifier import Classifier, Scores

if not cython.compiled:
    from jampar.linear.features import zeros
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
        numbers = range(len(classifier.labels))
        after = [
            {other: transitions.get(one, other) for first, other in steps.pairs if first == one} for one in numbers
        ]
        self._stored = (
            array("i", [cell for scores in after for step in scores.items() for cell in step] + [0]),
            array("i", accumulate([2 * len(scores) for scores in after], initial=0)),
            array("i", [_safe_lead(leader, other) for leader in after for other in after]),
        )
        self._steps, self._starts, self._leads = ints(self._stored[0]), ints(self._stored[1]), ints(self._stored[2])
        self._opens, self._closes = steps.opens, steps.closes

    def decode(self, scores: Scores) -> list[int]:
        """The label of each item. It overwrites the scores with those of the best paths."""
        width, cells, steps = scores.width, scores.cells, self._steps
        if scores.rows == 0:
            return []
        stored = zeros((scores.rows + 1) * width)
        back, sums = ints(stored), scores.rows * width  # the last row of `back` holds the sums of one step
        for label in range(width):
            if not self._opens[label]:
                cells[label] = _LOST
        for row in range(1, scores.rows):
            first, leader = row * width, scores.best_label(row - 1)
            top = scores.get(row - 1, leader)
            for label in range(width):
                back[sums + label] = _LOST
            for before in range(width):
                lag = top - cells[first - width + before]
                if lag <= self._leads[leader * width + before]:
                    for at in range(self._starts[before], self._starts[before + 1], 2):
                        label, total = steps[at], steps[at + 1] - lag
                        if total > back[sums + label]:
                            back[sums + label], back[first + label] = total, before
            for label in range(width):
                cells[first + label] += back[sums + label]
        for label in range(width):
            if not self._closes[label]:
                cells[(scores.rows - 1) * width + label] = 2 * _LOST
        labels, label = [0] * scores.rows, scores.best_label(scores.rows - 1)
        for row in range(scores.rows - 1, -1, -1):
            labels[row], label = label, back[row * width + label]
        return labels


def _safe_lead(leader: dict[int, int], other: dict[int, int]) -> int:
    """The lead beyond which one label is better than another, whatever follows. Each is given by its steps' scores."""
    return max([score - leader.get(label, 2 * _LOST) for label, score in other.items()], default=0)
