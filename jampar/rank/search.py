"""Searches one window of the text, widening the beam until its n best paths are certain."""

from typing import Any

import cython

from jampar.chart.chart import Chart
from jampar.chart.forest import Edge, Leaf
from jampar.chart.guide import Guide
from jampar.chart.lattice import Lattice
from jampar.chart.sketch import Sketch
from jampar.costs.features import Scorer
from jampar.grammar.compiler import Grammar
from jampar.limits import FALLBACK_COST, NEVER
from jampar.lookup.table import Table
from jampar.lookup.word import Word
from jampar.rank.nbest import NBest
from jampar.rank.viterbi import Viterbi

if not cython.compiled:
    from jampar.lookup.word import new_word

WINDOW = 400  # characters; no bunsetsu is longer, unless one pattern's match is
_LOOKAHEAD = 40  # a window that is not the last is cut at least this far before its end

BOUNDLESS = 1 << 50
_FIRST_BEAM, _BEAM_FOR_MANY = 10, 100
_MARGIN = int(__import__("os").environ.get("MG", 80))  # the least width of the sketch's own beam, since its costs are rough
_SPARE = 30  # how much wider than the chart's beam it is
_WIDEST_BEAM = 2 * FALLBACK_COST  # beyond it, paths that were found are not proved the best

# What a user's word gains where the best path without that gain has boundaries at both its ends
_FITTING_WORD, _FITTING_CHARACTER = 700, 150


class Window:
    """The paths through one stretch of text. Rank 0 is the best."""

    def __init__(self, chart: Chart, viterbi: Viterbi, root: Edge, following: Leaf) -> None:
        self.chart = chart
        self.root = root
        self.following = following  # the leaf after the stretch
        self.nbest = NBest(viterbi.size, True)
        self.count = 1

    def bunsetsu(self, rank: int, edges: list[Edge], ranks: list[int]) -> None:
        """Append the edge of each bunsetsu of a path, and the rank of its derivation."""
        found: list[Any] = self.nbest.bunsetsu(self.root, rank)
        edges += found[0::2]
        ranks += found[1::2]


class Search:
    def __init__(self, grammar: Grammar, table: Table, scorer: Scorer, prune: bool) -> None:
        self.grammar = grammar
        self.table = table
        self.scorer = scorer
        self.prune = prune
        self.guide: Guide | None = None
        self.fallbacks = True
        self.slack = grammar.slack(table.spelling.text)  # what rules of negative cost could win back
        self._origin = table.vocabulary.origin()
        self._saw_user_words = False

    def done(self) -> bool:
        return self._origin.end == self.table.spelling.size

    def next_window(self, n: int, ceiling: int) -> Window | None:
        """Up to n paths, none of them over `ceiling` dearer than the best. None if a guide leaves no path."""
        stop = min(self._origin.end + WINDOW, self.table.spelling.size)
        while self.table.matches.is_uncut(stop):
            stop += 1
        self.table.stop = stop
        window = self._search(self.guide, n, ceiling)
        if window is not None and self._saw_user_words:
            window = self._search(Fit(window, self.guide), n, ceiling)
        if window is not None:
            self._origin = _as_origin(window.root.last.word)
        return window

    def _search(self, guide: Guide | None, n: int, ceiling: int) -> Window | None:
        margin = _MARGIN if self.prune and (guide is None or guide.is_mild()) else BOUNDLESS
        sketch = Sketch(self.table, self.scorer, guide, False, self._origin)
        window = self._attempt(sketch, margin, n, ceiling)
        if window is None and self.fallbacks:
            sketch = Sketch(self.table, self.scorer, guide, True, self._origin)
            window = self._attempt(sketch, BOUNDLESS, n, ceiling)
        self._saw_user_words = sketch.has_user_words
        return window

    def _attempt(self, sketch: Sketch, margin: int, n: int, ceiling: int) -> Window | None:
        if sketch.best >= BOUNDLESS:
            return None
        beam = _FIRST_BEAM + min(ceiling, 0 if n == 1 else _BEAM_FOR_MANY) if self.prune else BOUNDLESS
        lattice, served = None, -1
        while True:
            if lattice is None or (beam > served and sketch.narrowed):
                served = max(margin, beam + _SPARE)
                lattice = Lattice(sketch, served + self.slack)
            chart = self._chart(lattice, beam + self.slack)
            viterbi = Viterbi(chart)
            complete = lattice.exhausted and not chart.pruned and not sketch.narrowed
            if viterbi.goal is None:
                if complete or (beam >= _WIDEST_BEAM and not sketch.lenient):
                    return None
                beam = 2 * beam + 30
                continue
            window = self._cut(chart, viterbi, viterbi.goal)
            needed = viterbi.goal.cost - lattice.best + _count(window, n, ceiling)
            if complete or needed <= beam or (beam >= _WIDEST_BEAM and (window.count == n or n > 1)):
                return window
            beam = min(needed, max(2 * beam, beam + 100))

    def _chart(self, lattice: Lattice, beam: int) -> Chart:
        fallback = self.grammar.fallback_root if lattice.lenient else None
        chart = Chart(self.grammar.root, self.grammar.wanted, fallback, lattice.leaves(beam), lattice.best + beam)
        chart.fill()
        return chart

    def _cut(self, chart: Chart, viterbi: Viterbi, goal: Edge) -> Window:
        """Stop at a boundary of the best path that the text beyond the window cannot have moved."""
        window = Window(chart, viterbi, goal, chart.leaves[len(chart.leaves) - 1])
        if self.table.stop == self.table.spelling.size:
            return window
        edges: list[Edge] = []
        window.bunsetsu(0, edges, [])
        kept = max(1, len([edge for edge in edges if edge.last.end <= self.table.stop - _LOOKAHEAD]))
        last, following = edges[kept - 1], window.following
        if kept < len(edges):
            after = edges[kept]
            following = after.first
        path = viterbi.paths[last.last.index]
        assert path is not None
        return Window(chart, viterbi, path, following)


def _count(window: Window, n: int, ceiling: int) -> int:
    """Count the window's paths, and return how far above the best one must look to be sure of them."""
    excess = 0
    while window.count < n:
        if not window.nbest.has(window.root, window.count):
            return ceiling
        excess = window.nbest.cost(window.root, window.count) - window.root.cost
        if excess > ceiling:
            return ceiling
        window.count += 1
    return excess


def _as_origin(word: Word) -> Word:
    """A word as the next window sees it: only its right side, at no cost."""
    origin = new_word(word.start, word.end, word.kind, word.tag, word.last)
    origin.profile, origin.identity, origin.sense = word.profile, word.identity, word.sense
    origin.shape, origin.leaving = word.shape, word.leaving
    return origin


class Fit(Guide):
    """Favours the user's words where they cut across no known word of the best path."""

    def __init__(self, window: Window, inner: Guide | None) -> None:
        self.inner = inner
        self.inside_words: set[int] = set()
        steps = NBest(0, False).steps(window.root, 0)
        for step in steps:
            if isinstance(step, Edge) and step.last.word.index >= 0:
                word = step.last.word
                self.inside_words.update(range(word.start + 1, word.end))

    def is_mild(self) -> bool:
        return self.inner is None or self.inner.is_mild()

    def word_cost(self, word: Word) -> int:
        cost = 0 if self.inner is None else self.inner.word_cost(word)
        if cost < NEVER and word.kind.from_user and self.inside_words.isdisjoint((word.start, word.end)):
            cost -= _FITTING_WORD + _FITTING_CHARACTER * (word.end - word.start)
        return cost

    def connection_cost(self, left: Word, right: Word, across: bool) -> int:
        return 0 if self.inner is None else self.inner.connection_cost(left, right, across)
