"""Turns the ranked paths of a text's windows into parses."""

from typing import Any

import cython

from jampar.chart.forest import Edge
from jampar.compounds.splits import Unpacker
from jampar.grammar.automaton import Rule
from jampar.lattice.leaves import ENDING, Leaf
from jampar.limits import MAX_PARSES, RIVAL_MARGIN, RIVALS
from jampar.pipeline.search import BOUNDLESS, Search, Window
from jampar.results.bunsetsu import Bunsetsu
from jampar.results.parse import Parse, Stretch
from jampar.results.shape import Span
from jampar.results.stages import Stages
from jampar.support.scratch import Stack
from jampar.text.normalised import NormalisedText

if not cython.compiled:
    from jampar.results.bunsetsu import new_bunsetsu
    from jampar.results.morpheme import morphemes_of


class Builder:
    """Builds the paths of one window. They share the bunsetsu that they have in common."""

    def __init__(self, window: Window, normalised: NormalisedText, stages: Stages, character_cost: int) -> None:
        self.window = window
        self.normalised = normalised
        self.stages, self.analyser = stages, stages.compounds
        self.character_cost = character_cost
        self.unpacker = Unpacker(window.chart)
        self._built: dict[object, Bunsetsu] = {}
        self._words, self._shape = Stack(16), Stack(32)
        self._size = 0  # in morphemes
        self._contested = False

    def stretch(self, rank: int) -> Stretch:
        found: list[Any] = self.window.nbest.bunsetsu(self.window.root, rank)
        built: list[Any] = [None] * (len(found) // 2)
        before = self.window.chart.leaves[0]
        for at in range(0, len(found), 2):
            edge = found[at]
            following = found[at + 2] if at + 2 < len(found) else None
            after = self.window.following if following is None else following.first
            if self.window.count == 1:
                built[at // 2] = self._bunsetsu(edge, 0, before, after)
            else:
                built[at // 2] = self._shared(edge, found[at + 1], before, after)
            before = edge.last
        return tuple(built)

    def _shared(self, edge: Edge, rank: int, before: Leaf, after: Leaf) -> Bunsetsu:
        key = edge.index
        key = key * MAX_PARSES + rank
        found = self._built.get(key)
        if found is None:  # its neighbours may have a say in the split of a compound
            found = self._built.get((key, before.index, after.index))
        if found is None:
            found = self._bunsetsu(edge, rank, before, after)
            if self._contested:
                self._built[key, before.index, after.index] = found
            else:
                self._built[key] = found
        return found

    def _bunsetsu(self, edge: Edge, rank: int, before: Leaf, after: Leaf) -> Bunsetsu:
        self._size, self._contested = 0, False
        spans: tuple[Span, ...] = ()
        steps = self.window.nbest.steps(edge, rank)
        for at in range(len(steps)):
            step = steps[at]
            if not isinstance(step, Edge):
                self._shape.push(step)
                continue
            part = step
            if part.compound:
                following = _next_leaf(steps, at, after)
                span = self._compound(part, before, part.first is edge.first, following, part.last is edge.last)
                spans += (span,)
            else:
                self._add(part.last)
            before = part.last
        morphemes = morphemes_of(self._words.take(), self.normalised, self.stages)
        return new_bunsetsu(morphemes, tuple(self._shape.take()), spans, self.stages)

    def _compound(self, edge: Edge, before: Leaf, opens: bool, after: Leaf, closes: bool) -> Span:
        first, shape_first = self._size, self._shape.size
        rivals, cost = self.unpacker.rivals(edge), edge.cost
        if len(rivals) > 1 or edge.ambiguous:
            splits = self.unpacker.splits(rivals, before, opens, after, closes, RIVALS, RIVAL_MARGIN)
            steps = self.analyser.choose(splits).steps
            self._contested = self._contested or len(splits) > 1
        else:
            steps = self.unpacker.nbest.steps(edge, 0)
        for step in steps:
            if isinstance(step, Edge):
                part = step
                self._add(part.last)
            else:
                self._shape.push(step)
        cost += self.character_cost * (edge.last.end - edge.first.start)
        return first, self._size, shape_first, self._shape.size, cost

    def _add(self, leaf: Leaf) -> None:
        if leaf.part != ENDING:
            self._words.push(leaf.word)
        self._size += 1
        self._shape.push(None)


def _next_leaf(steps: list[Edge | Rule], at: int, default: Leaf) -> Leaf:
    for later in range(at + 1, len(steps)):
        step = steps[later]
        if isinstance(step, Edge):
            edge = step
            return edge.first
    return default


def build_parses(search: Search, stages: Stages, character_cost: int, n: int) -> list[Parse]:
    """The n best parses of the search's text. None at all if its constraint leaves no path."""
    normalised = search.table.normalised
    best: list[Stretch] = []
    cost = character_cost * normalised.size
    variants: list[tuple[int, dict[int, Stretch]]] = [(0, {})]  # each an excess cost, and the windows that differ
    while not search.done():
        window = search.next_window(n, variants[n - 1][0] if len(variants) == n else BOUNDLESS)
        if window is None:
            return []
        builder = Builder(window, normalised, stages, character_cost)
        if window.count > 1:
            variants = _merged(variants, builder, len(best), n)
        best.append(builder.stretch(0))
        cost += window.root.cost
    parses: list[Parse] = []
    rank, previous = 0, -1
    for excess, changes in variants:
        rank, previous = rank + (excess != previous), excess
        parses.append(Parse(normalised.source, rank, cost + excess, best, changes))
    return parses


def _merged(
    variants: list[tuple[int, dict[int, Stretch]]], builder: Builder, place: int, n: int
) -> list[tuple[int, dict[int, Stretch]]]:
    """The n cheapest ways to go on from the variants so far through one more window."""
    window = builder.window
    options = []
    for rank in range(window.count):
        extra = window.nbest.cost(window.root, rank) - window.root.cost
        for at in range(min(len(variants), n // (rank + 1))):
            options.append((variants[at][0] + extra, rank, at))
    options.sort()
    stretches = {later: builder.stretch(later) for later in {option[1] for option in options[:n]} if later}
    return [
        (excess, {**variants[source][1], place: stretches[chosen]} if chosen else variants[source][1])
        for excess, chosen, source in options[:n]
    ]
