"""Turns the ranked paths of a text's windows into parses."""

from typing import Any

import cython

from jampar.chart.forest import ENDING, Edge, Leaf
from jampar.compounds.splits import Analyst, Unpacker
from jampar.grammar.automaton import Rule
from jampar.limits import RIVAL_MARGIN, RIVALS
from jampar.lookup.morpheme import Morpheme
from jampar.normalise.spelling import Spelling
from jampar.rank.search import BOUNDLESS, Search, Window
from jampar.results.bunsetsu import Bunsetsu
from jampar.results.parse import Parse, Stretch
from jampar.results.shape import Span
from jampar.scratch import Pile

if not cython.compiled:
    from jampar.lookup.morpheme import morpheme_of, pair_with_number
    from jampar.results.bunsetsu import new_bunsetsu


class Builder:
    """Builds the paths of one window. They share the bunsetsu that they have in common."""

    def __init__(self, window: Window, spelling: Spelling, analyst: Analyst, character_cost: int) -> None:
        self.window = window
        self.spelling = spelling
        self.analyst = analyst
        self.character_cost = character_cost
        self.unpacker = Unpacker(window.chart)
        self._built: dict[object, Bunsetsu] = {}
        self._morphemes, self._shape = Pile(16), Pile(32)
        self._number: Morpheme | None = None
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
        key = key * 1024 + rank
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
        self._number, self._contested = None, False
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
        return new_bunsetsu(tuple(self._morphemes.take()), tuple(self._shape.take()), spans, self.analyst)

    def _compound(self, edge: Edge, before: Leaf, opens: bool, after: Leaf, closes: bool) -> Span:
        first, shape_first = self._morphemes.size, self._shape.size
        rivals, cost = self.unpacker.rivals(edge), edge.cost
        if len(rivals) > 1 or edge.ambiguous:
            splits = self.unpacker.splits(rivals, before, opens, after, closes, RIVALS, RIVAL_MARGIN)
            steps = self.analyst.choose(splits).steps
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
        return first, self._morphemes.size, shape_first, self._shape.size, cost

    def _add(self, leaf: Leaf) -> None:
        morpheme = morpheme_of(leaf.word, leaf.part == ENDING, self.spelling)
        if self._number is not None:
            pair_with_number(self._number, morpheme)
        self._number = morpheme if leaf.word.tag.numeral else None
        self._morphemes.push(morpheme)
        self._shape.push(None)


def _next_leaf(steps: list[Edge | Rule], at: int, default: Leaf) -> Leaf:
    for later in range(at + 1, len(steps)):
        step = steps[later]
        if isinstance(step, Edge):
            edge = step
            return edge.first
    return default


def build_parses(search: Search, analyst: Analyst, character_cost: int, n: int) -> list[Parse]:
    """The n best parses of the search's text. None at all if its guide leaves no path."""
    spelling = search.table.spelling
    best: list[Stretch] = []
    cost = character_cost * spelling.size
    variants: list[tuple[int, dict[int, Stretch]]] = [(0, {})]  # each an excess cost, and the windows that differ
    while not search.done():
        window = search.next_window(n, variants[n - 1][0] if len(variants) == n else BOUNDLESS)
        if window is None:
            return []
        builder = Builder(window, spelling, analyst, character_cost)
        if window.count > 1:
            variants = _merged(variants, builder, len(best), n)
        best.append(builder.stretch(0))
        cost += window.root.cost
    parses: list[Parse] = []
    rank, previous = 0, -1
    for excess, changes in variants:
        rank, previous = rank + (excess != previous), excess
        parses.append(Parse(spelling.source, rank, cost + excess, best, changes))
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
