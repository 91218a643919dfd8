"""Turns the paths that a search left into parses."""

from typing import Any

import cython

from jampar.compounds.splits import CompoundAnalyser
from jampar.grammar.automaton import Rule
from jampar.limits import UNREACHED
from jampar.lookup.candidate import Candidate
from jampar.results.analysers import LazyAnalysers
from jampar.results.bunsetsu import Bunsetsu
from jampar.results.parse import Parse, WindowPath
from jampar.results.shape import Shape, Span
from jampar.search.job import Job, Variant, variants
from jampar.search.structs import COMPOUND, RULE, WORD

if cython.compiled:
    from cython import NULL
else:
    from jampar.results.bunsetsu import new_bunsetsu
    from jampar.results.morpheme import morphemes_of
    from jampar.search.job import candidates_of
    from jampar.search.structs import DerivationStep, Path, PathBunsetsu
    from jampar.support.arena import NULL, free_between

_MANY = 10_000  # bunsetsu


class Builder:
    _job: Job
    _analysers: LazyAnalysers
    _character_cost: int
    _rules: list[Rule]
    _built: list[Any]  # the bunsetsu, by their numbers
    _words: list[Candidate]
    _shape: list[Rule | None]
    _shapes: dict[tuple[int, ...], Shape] | None  # of a long text, whose bunsetsu share them
    _size: int  # in morphemes
    _spans: tuple[Span, ...]

    def __init__(self, job: Job, analysers: LazyAnalysers) -> None:
        self._job, self._analysers, self._character_cost = job, analysers, analysers.model.character_cost
        self._rules, self._built = self._job.rules(), [None] * self._job.request.bunsetsu_count
        self._shapes = {} if len(self._built) > _MANY else None

    def parses(self) -> list[Parse]:
        """Build the parses, best first. There are none if a constraint left no path. This uses up the job."""
        if not self._job.request.found:
            return []
        text, cost = self._job.normalised.source, self._character_cost * self._job.normalised.size
        best: list[WindowPath] = []
        window = self._job.request.windows
        while window:
            if best and self._job.options.n == 1:  # so that a long text is not held twice
                free_between(self._job.request.arena, self._job.request.windows, window)
            best.append(self._window_path(window.paths))
            cost += window.paths.cost
            window = window.next
        if self._job.options.n == 1:
            return [Parse(text, 1, cost, best, None)]
        return self._ranked(text, cost, best)

    def windows(self) -> list[list[tuple[int, WindowPath]]]:
        """Build the paths of each window, best first, each with its share of a parse's cost."""
        found: list[list[tuple[int, WindowPath]]] = []
        window, length_cost = self._job.request.windows, self._character_cost * self._job.normalised.size
        while window:
            path, paths = window.paths, []
            while path:
                paths.append((path.cost + length_cost, self._window_path(path)))
                path = path.next
            found.append(paths)
            window, length_cost = window.next, 0
        return found

    def _ranked(self, text: str, cost: int, best: list[WindowPath]) -> list[Parse]:
        found, parses = variants(self._job), []
        window_paths = self._alternatives(found) if len(best) > 1 else None
        rank, previous = 0, -1
        path: Path = self._job.request.windows.paths if best else NULL
        for excess, ranks in found:
            rank, previous = rank + (excess != previous), excess
            if window_paths is not None:
                changes = {item[0]: window_paths[item] for item in ranks.items()}
                parses.append(Parse(text, rank, cost + excess, best, changes))
            else:
                parses.append(Parse(text, rank, cost + excess, [self._window_path(path)] if ranks else best, None))
                path = path.next if path else path
        return parses

    def _alternatives(self, found: list[Variant]) -> dict[tuple[int, int], WindowPath]:
        wanted, window_paths = {item for _, ranks in found for item in ranks.items()}, {}
        window, place = self._job.request.windows, 0
        while window:
            path, rank = window.paths, 0
            while path:
                if (place, rank) in wanted:
                    window_paths[place, rank] = self._window_path(path)
                path, rank = path.next, rank + 1
            window, place = window.next, place + 1
        return window_paths

    def _window_path(self, path: Path) -> WindowPath:
        found, item = [], path.items
        while item:
            bunsetsu = self._built[item.bunsetsu.number]
            if bunsetsu is None:
                bunsetsu = self._built[item.bunsetsu.number] = self._bunsetsu(item.bunsetsu)
            found.append(bunsetsu)
            item = item.next
        return tuple(found)

    def _bunsetsu(self, bunsetsu: PathBunsetsu) -> Bunsetsu:
        self._words, self._shape, self._size, self._spans = [], [], 0, ()
        self._add(bunsetsu.steps)
        morphemes = morphemes_of(self._words, self._job.normalised, self._analysers)
        shape = tuple(self._shape)
        if self._shapes is not None:
            shape = self._shapes.setdefault(tuple(map(id, shape)), shape)
        return new_bunsetsu(morphemes, shape, self._spans, self._analysers)

    def _add(self, step: DerivationStep) -> None:
        while step:
            if step.kind == RULE:
                self._shape.append(self._rules[step.rule])
            elif step.kind == COMPOUND:
                self._add_compound(step)
            else:
                if step.kind == WORD:
                    self._words.append(self._job.lexicon_set.candidate(step.node, self._job.request.text))
                self._shape.append(None)
                self._size += 1
            step = step.next

    def _add_compound(self, step: DerivationStep) -> None:
        first, shape_first, known = self._size, len(self._shape), len(self._words)
        self._add(chosen_steps(step, self._job, self._analysers))
        opening: Candidate = self._words[known]
        closing: Candidate = self._words[len(self._words) - 1]
        cost = step.cost + self._character_cost * (closing.end - opening.start)
        self._spans += ((first, self._size, shape_first, len(self._shape), cost),)


def chosen_steps(compound: DerivationStep, job: Job, analysers: LazyAnalysers) -> DerivationStep:
    """The steps of the compound's split that costs least once its relations count."""
    best = split = compound.splits
    if not split.next:
        return split.steps
    analyser: CompoundAnalyser = analysers.compounds
    least = UNREACHED
    while split:
        total = split.cost + analyser.relation_cost(candidates_of(split.steps, job))
        if total < least:
            best, least = split, total
        split = split.next
    return best.steps
