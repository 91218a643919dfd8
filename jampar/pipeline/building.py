"""Turns the paths that a search left into parses."""

from typing import Any

import cython

from jampar.compounds.splits import CompoundAnalyser
from jampar.grammar.automaton import Rule
from jampar.lookup.candidate import Candidate
from jampar.pipeline.structs import COMPOUND, RULE, WORD
from jampar.pipeline.worker import Job
from jampar.results.bunsetsu import Bunsetsu
from jampar.results.parse import Parse, Stretch
from jampar.results.shape import Span
from jampar.results.stages import Stages

if cython.compiled:
    from cython import NULL
else:
    from jampar.pipeline.structs import Path, Phrase, Split, Step, Window
    from jampar.results.bunsetsu import new_bunsetsu
    from jampar.results.morpheme import morphemes_of
    from jampar.support.arena import NULL

Variant = tuple[int, dict[int, int]]  # what it costs more than the best, and the rank of each window that differs


class Builder:
    _job: Job
    _stages: Stages
    _character_cost: int
    _built: list[Any]  # the bunsetsu, by their numbers
    _words: list[Candidate]
    _shape: list[Rule | None]
    _size: int  # in morphemes
    _spans: tuple[Span, ...]

    def __init__(self, job: Job, stages: Stages, character_cost: int) -> None:
        self._job, self._stages, self._character_cost = job, stages, character_cost
        self._built = [None] * self._job.request.phrase_count

    def parses(self) -> list[Parse]:
        """None at all if a constraint left no path."""
        if not self._job.request.found:
            return []
        text, cost = self._job.normalised.source, self._character_cost * self._job.normalised.size
        best: list[Stretch] = []
        window = self._job.request.windows
        while window:
            best.append(self._stretch(window.paths))
            cost += window.paths.cost
            window = window.next
        if self._job.request.n == 1:
            return [Parse(text, 1, cost, best, None)]
        return self._ranked(text, cost, best)

    def _ranked(self, text: str, cost: int, best: list[Stretch]) -> list[Parse]:
        found, parses = variants(self._job), []
        stretches = self._alternatives(found) if len(best) > 1 else None
        rank, previous = 0, -1
        path: Path = self._job.request.windows.paths if best else NULL
        for excess, ranks in found:
            rank, previous = rank + (excess != previous), excess
            if stretches is not None:
                changes = {item[0]: stretches[item] for item in ranks.items()}
                parses.append(Parse(text, rank, cost + excess, best, changes))
            else:
                parses.append(Parse(text, rank, cost + excess, [self._stretch(path)] if ranks else best, None))
                path = path.next if path else path
        return parses

    def _alternatives(self, found: list[Variant]) -> dict[tuple[int, int], Stretch]:
        wanted, stretches = {item for _, ranks in found for item in ranks.items()}, {}
        window, place = self._job.request.windows, 0
        while window:
            path, rank = window.paths, 0
            while path:
                if (place, rank) in wanted:
                    stretches[place, rank] = self._stretch(path)
                path, rank = path.next, rank + 1
            window, place = window.next, place + 1
        return stretches

    def _stretch(self, path: Path) -> Stretch:
        found, item = [], path.items
        while item:
            bunsetsu = self._built[item.phrase.number]
            if bunsetsu is None:
                bunsetsu = self._built[item.phrase.number] = self._bunsetsu(item.phrase)
            found.append(bunsetsu)
            item = item.next
        return tuple(found)

    def _bunsetsu(self, phrase: Phrase) -> Bunsetsu:
        self._words, self._shape, self._size, self._spans = [], [], 0, ()
        self._add(phrase.steps)
        morphemes = morphemes_of(self._words, self._job.normalised, self._stages)
        return new_bunsetsu(morphemes, tuple(self._shape), self._spans, self._stages)

    def _add(self, step: Step) -> None:
        while step:
            if step.kind == RULE:
                self._shape.append(self._job.rules[step.rule])
            elif step.kind == COMPOUND:
                self._add_compound(step)
            else:
                if step.kind == WORD:
                    self._words.append(self._job.lexicon_set.candidate(step.node, self._job.request.text))
                self._shape.append(None)
                self._size += 1
            step = step.next

    def _add_compound(self, step: Step) -> None:
        first, shape_first, known = self._size, len(self._shape), len(self._words)
        self._add(
            chosen_split(step.splits, self._job, self._stages.compounds).steps
            if step.splits.next
            else step.splits.steps
        )
        opening: Candidate = self._words[known]
        closing: Candidate = self._words[len(self._words) - 1]
        cost = step.cost + self._character_cost * (closing.end - opening.start)
        self._spans += ((first, self._size, shape_first, len(self._shape), cost),)


def chosen_split(split: Split, job: Job, analyser: CompoundAnalyser) -> Split:
    """The one that is cheapest once its relations count."""
    best, least = split, 0
    first = split
    while split:
        total = split.cost + analyser.relation_cost(words_of(split.steps, job))
        if split is first or total < least:
            best, least = split, total
        split = split.next
    return best


def words_of(step: Step, job: Job) -> list[Candidate]:
    words = []
    while step:
        if step.kind == WORD:
            words.append(job.lexicon_set.candidate(step.node, job.request.text))
        step = step.next
    return words


def variants(job: Job) -> list[Variant]:
    """The n cheapest ways to take one path through each window."""
    found: list[Variant] = [(0, {})]
    window, place = job.request.windows, 0
    while window:
        if window.paths.next:
            found = _merged(found, _excesses(window), place, job.request.n)
        window, place = window.next, place + 1
    return [variant for variant in found if variant[0] <= job.request.within]


def _excesses(window: Window) -> list[int]:
    excesses, path = [], window.paths
    while path:
        excesses.append(path.cost - window.paths.cost)
        path = path.next
    return excesses


def _merged(earlier: list[Variant], excesses: list[int], place: int, n: int) -> list[Variant]:
    if len(earlier) == 1:
        return [(excess, {place: rank} if rank else {}) for rank, excess in enumerate(excesses)]
    options = []
    for later in range(len(excesses)):
        for at in range(min(len(earlier), n // (later + 1))):
            options.append((earlier[at][0] + excesses[later], later, at))
    options.sort()
    return [
        (excess, {**earlier[source][1], place: chosen} if chosen else earlier[source][1])
        for excess, chosen, source in options[:n]
    ]
