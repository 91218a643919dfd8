"""One run of training: several passes over the gold, in an order of its own."""

import random
from collections.abc import Callable, Sequence
from typing import NamedTuple

from jampar.costs.model import Model
from jampar.costs.weights import empty_weights
from jampar.engine import Engine
from jampar.grammar.compiler import Grammar
from jampar.training.attachments import learn_attachments
from jampar.training.frequencies import Frequencies
from jampar.training.gold import Sentence
from jampar.training.judge import Judge
from jampar.training.learner import Learned, Learner
from jampar.training.paths import TOWARDS_GOLD, Path, difference, find_path, rough_rival
from jampar.training.splits import Contest, contests, learn_splits
from jampar.training.target import Labels, Target

_SLOTS_A_CHARACTER = 10
_STEPS_A_REFRESH = 100


class Lesson(NamedTuple):
    gold: Sentence
    domain: int  # from 1, or 0 if there is only one corpus
    hidden: frozenset[int]


class _Exercise:
    def __init__(self, lesson: Lesson, labels: Labels) -> None:
        self.lesson = lesson
        self.document = lesson.gold.document
        self.target = Target(lesson.gold, labels)
        self.gold: Path | None = None  # as last found
        self.contests: list[Contest] = []  # of the last pass


def run(
    grammar: Grammar, start: Model, lessons: Sequence[Lesson], passes: int, seed: str, tick: Callable[[], None]
) -> Learned:
    """The weights that it moved."""
    items = start.weights.items()
    slots = 3 * len(items) + _SLOTS_A_CHARACTER * sum(len(lesson.gold.text) for lesson in lessons)
    weights = empty_weights(max(16, slots.bit_length()))
    frequencies = Frequencies((lesson.gold for lesson in lessons), start.weights)
    for item in items + frequencies.items():
        weights.put(*item)
    weights.observed = True
    engine, judge = Engine(grammar, start._replace(weights=weights)), Judge(Labels())
    exercises = [_Exercise(lesson, judge.labels) for lesson in lessons]
    documents = {exercise.document: number for number, exercise in enumerate(exercises)}
    learner, order = Learner(weights), random.Random(seed)
    for _ in range(passes):
        order.shuffle(exercises)
        for exercise in exercises:
            weights.domain = exercise.lesson.domain
            if not items:  # in adapting, a correction is better kept by features of its own than by general ones
                learner.turn_to(documents[exercise.document])
            with frequencies.without(exercise.document, weights):
                exercise.contests = _practise(engine, judge, learner, exercise)
            learner.step += 1
            if learner.step % _STEPS_A_REFRESH == 0:
                engine.vocabulary.forget_costs()
            tick()
    weights.domain = 0
    golds = [(exercise.target, exercise.gold) for exercise in exercises if exercise.gold is not None]
    learned = learner.averaged() | learn_attachments(engine.analyst, golds, frequencies, order)
    return learned | learn_splits(engine.analyst, [found for exercise in exercises for found in exercise.contests])


def _practise(engine: Engine, judge: Judge, learner: Learner, exercise: _Exercise) -> list[Contest]:
    """The sketch's costs must choose well alone, so that few words survive it, and then all costs together."""
    asked = engine, exercise.target, judge, exercise.lesson.hidden
    rival = find_path(*asked, -1)
    assert rival is not None
    if exercise.gold is None or rival.loss > exercise.gold.loss:
        exercise.gold = _gold_path(engine, judge, exercise)
    if exercise.gold.fallbacks:
        return []
    found = list(contests(exercise.gold, rival))
    _prefer(learner, exercise.gold, rival)
    _prefer(learner, exercise.gold, rough_rival(*asked))
    return found


def _prefer(learner: Learner, gold: Path, rival: Path | None) -> None:
    if rival is not None and rival.loss > gold.loss:
        learner.update(difference(rival, gold), rival.loss - gold.loss - (rival.written - gold.written))


def _gold_path(engine: Engine, judge: Judge, exercise: _Exercise) -> Path:
    """Our finer choices are latent, so the gold's path is the cheapest of those that lose least."""
    target, hidden, known = exercise.target, exercise.lesson.hidden, exercise.gold
    gold = find_path(engine, target, judge, hidden, TOWARDS_GOLD, 0 if known is None else max(known.losses))
    if gold is None or (gold.fallbacks and known is None):
        gold = find_path(engine, target, judge, hidden, TOWARDS_GOLD)
    assert gold is not None
    return gold
