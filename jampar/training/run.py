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
from jampar.training.paths import TOWARDS_GOLD, Path, difference, find_path, lattice_path, rough_rival
from jampar.training.splits import Contest, contests, learn_splits
from jampar.training.target import Labels, Target

_SLOTS_A_CHARACTER = 10
_STEPS_A_REFRESH, _REFRESHES_A_PASS = 100, 100
_LATTICE_LEAD = 40


class Lesson(NamedTuple):
    gold: Sentence
    hidden: frozenset[int]


class _Exercise:
    def __init__(self, lesson: Lesson, labels: Labels) -> None:
        self.lesson = lesson
        self.document = lesson.gold.document
        self.target = Target(lesson.gold, labels)
        self.gold: Path | None = None  # as last found
        self.contests: list[Contest] = []  # of the last pass


def run(
    grammar: Grammar,
    start: Model,
    adapting: bool,
    lessons: Sequence[Lesson],
    passes: int,
    seed: str,
    tick: Callable[[], None],
) -> Learned:
    """The weights that it moved."""
    items = start.weights.items()
    slots = 3 * len(items) + _SLOTS_A_CHARACTER * sum(len(lesson.gold.text) for lesson in lessons)
    weights = empty_weights(max(16, slots.bit_length()))
    frequencies = Frequencies((lesson.gold for lesson in lessons), start.weights)
    for item in items + frequencies.items():
        weights.put(*item)
    weights.changing = True
    engine, judge = Engine(grammar, start._replace(weights=weights)), Judge(Labels())
    exercises = [_Exercise(lesson, judge.labels) for lesson in lessons]
    documents = {exercise.document: number for number, exercise in enumerate(exercises)}
    learner, order = Learner(weights), random.Random(seed)
    # The sketch keeps some costs. Little gold moves them fast, and stale ones would prune the true rival.
    steps_a_refresh = min(_STEPS_A_REFRESH, 1 + len(lessons) // _REFRESHES_A_PASS)
    for _ in range(passes):
        order.shuffle(exercises)
        for exercise in exercises:
            if not adapting:  # a correction is better kept by features of its own than by general ones
                learner.turn_to(documents[exercise.document])
            with frequencies.without(exercise.document, weights):
                exercise.contests = _practise(engine, judge, learner, exercise)
            learner.step += 1
            if learner.step % steps_a_refresh == 0:
                engine.vocabulary.forget_costs()
            tick()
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
    # Where the lattice's best path is one that no rule derives, the chart must be built a second time.
    _prefer(learner, exercise.gold, lattice_path(*asked), _LATTICE_LEAD)
    return found


def _prefer(learner: Learner, gold: Path, rival: Path | None, lead: int = 0) -> None:
    """The gold should lead by `lead`, or else by as much as the rival loses."""
    if rival is not None and rival.loss > gold.loss:
        learner.update(difference(rival, gold), (lead or rival.loss - gold.loss) - (rival.written - gold.written))


def _gold_path(engine: Engine, judge: Judge, exercise: _Exercise) -> Path:
    """Our finer choices are latent, so the gold's path is the cheapest of those that lose least."""
    target, hidden, known = exercise.target, exercise.lesson.hidden, exercise.gold
    gold = find_path(engine, target, judge, hidden, TOWARDS_GOLD, 0 if known is None else max(known.losses))
    if gold is None or (gold.fallbacks and known is None):
        gold = find_path(engine, target, judge, hidden, TOWARDS_GOLD)
    assert gold is not None
    return gold
