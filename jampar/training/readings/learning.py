"""A log-linear model over the paths through a choice, of which several may be right, learned by AdaGrad."""

import math
import random
from collections.abc import Callable
from operator import add
from typing import NamedTuple

from jampar.training.readings.examples import Choice, ChoiceEdge

_SMALL = 0.02  # a gradient below this is not worth an update
_PARTS = 4  # of a pass


class Schedule(NamedTuple):
    passes: int
    importance: tuple[float, ...]  # by style
    repeats: int  # in each pass, of the style that the model is for
    averaged: int  # the result is the mean of the weights after this many last parts, so that order matters less


class ReadingLearner:
    def __init__(self, weights: list[float], rates: list[float]) -> None:
        self.weights, self._rates = weights, rates
        self.squares = [0.0] * len(weights)  # of each feature's gradients

    def gradients(self, edges: list[ChoiceEdge]) -> list[float]:
        """For each edge, its probability among the right paths, less that among all."""
        weight = self.weights.__getitem__
        scores = [sum(map(weight, edge.features)) for edge in edges]
        right = _marginals(
            edges, [score if edge.right else -math.inf for edge, score in zip(edges, scores, strict=True)]
        )
        return [wanted - found for wanted, found in zip(right, _marginals(edges, scores), strict=True)]

    def practise(self, choice: Choice, importance: float) -> None:
        totals: dict[int, float] = {}
        for edge, gradient in zip(choice.edges, self.gradients(choice.edges), strict=True):
            if abs(gradient) > _SMALL:
                for number in edge.features:
                    totals[number] = totals.get(number, 0.0) + gradient * importance
        weights, squares, rates = self.weights, self.squares, self._rates
        for number, gradient in totals.items():
            squares[number] += gradient * gradient
            weights[number] += rates[number] * gradient / math.sqrt(1 + squares[number])

    def learn(self, choices: list[Choice], schedule: Schedule, seed: str, progress: Callable[[float], None]) -> None:
        order = random.Random(seed)
        choices = [choice for choice in choices for _ in range(1 if choice.style else schedule.repeats)]
        parts, totals = schedule.passes * _PARTS, [0.0] * len(self.weights)
        for part in range(parts):
            if part % _PARTS == 0:
                order.shuffle(choices)
            for choice in choices[part % _PARTS :: _PARTS]:
                self.practise(choice, schedule.importance[choice.style])
            if part >= parts - schedule.averaged:
                totals = list(map(add, totals, self.weights))
            progress((part + 1) / parts)
        self.weights = [total / schedule.averaged for total in totals]


def _marginals(edges: list[ChoiceEdge], scores: list[float]) -> list[float]:
    """Forward-backward, in logarithms."""
    size = max(edge.stop for edge in edges)
    if size == 1:
        most = max(scores)
        odds = [math.exp(score - most) for score in scores]
        total = sum(odds)
        return [odd / total for odd in odds]
    scored = list(zip(edges, scores, strict=True))
    forward, backward = [0.0] + [-math.inf] * size, [-math.inf] * size + [0.0]
    for edge, score in scored:
        forward[edge.stop] = _log_add(forward[edge.stop], forward[edge.start] + score)
    for edge, score in reversed(scored):
        backward[edge.start] = _log_add(backward[edge.start], backward[edge.stop] + score)
    return [math.exp(forward[edge.start] + score + backward[edge.stop] - backward[0]) for edge, score in scored]


def _log_add(one: float, other: float) -> float:
    low, high = (one, other) if one < other else (other, one)
    return high if low == -math.inf else high + math.log1p(math.exp(low - high))
