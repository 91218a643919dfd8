"""Searches one window of the text, widening the beam until its n best paths are certain."""

from typing import Any

import cython

from jampar.chart.chart import Chart, StepLimitExceeded
from jampar.chart.forest import Edge
from jampar.grammar.compiler import Grammar
from jampar.lattice.coarse import CoarseLattice
from jampar.lattice.constraint import Constraint
from jampar.lattice.lattice import Lattice
from jampar.lattice.leaves import Leaf
from jampar.lattice.scorer import Scorer
from jampar.limits import FALLBACK_COST, RIVAL_MARGIN
from jampar.lookup.candidate import Candidate
from jampar.lookup.table import Table
from jampar.pipeline.user_words import UserWordBonus
from jampar.rank.nbest import NBest
from jampar.rank.viterbi import Viterbi

if not cython.compiled:
    from jampar.lookup.candidate import new_candidate

WINDOW = 400  # characters; no bunsetsu is longer, unless one pattern's match is
_LOOKAHEAD = 40  # a window that is not the last is cut at least this far before its end
# A run such as wwww… has so many equal parses that no beam thins them, so its window shrinks instead.
_NARROWEST_WINDOW = 8
_STEPS_A_CHARACTER, _STEPS_A_PATH = 60, 2_000  # that a chart may take; prose needs 3 a character for one path

BOUNDLESS = 1 << 50
_FIRST_BEAM = 8 + RIVAL_MARGIN
_TENTH_EXCESS, _SHORT_TEXT = 11_000, 22  # the tenth path tends to cost the first over (the second + length) more
_MARGIN = 60  # the least width of the coarse lattice's own beam, since its costs are rough
_SPARE = 30  # how much wider than the chart's beam it is
_WIDEST_BEAM = 2 * FALLBACK_COST  # beyond it, paths that were found are not proved the best


class Window:
    """The paths through one stretch of text. Rank 0 is the best."""

    def __init__(self, chart: Chart, viterbi: Viterbi, root: Edge, following: Leaf) -> None:
        self.chart = chart
        self.root = root
        self.following = following  # the leaf after the stretch
        self.nbest = NBest(viterbi.size, True)
        self.count = 1

    def bunsetsu(self, rank: int) -> list[tuple[Edge, int]]:
        """The edge of each bunsetsu of a path, and the rank of its derivation."""
        found: list[Any] = self.nbest.bunsetsu(self.root, rank)
        return list(zip(found[0::2], found[1::2], strict=True))


class Search:
    def __init__(self, grammar: Grammar, table: Table, scorer: Scorer, prune: bool) -> None:
        self.grammar = grammar
        self.table = table
        self.scorer = scorer
        self.prune = prune
        self.constraint: Constraint | None = None
        self.fallbacks = True
        self.slack = grammar.slack(table.normalised.text)  # what rules of negative cost could win back
        self._bos = table.lexicon_set.bos()
        self._saw_user_words = False
        self._width = WINDOW

    def done(self) -> bool:
        return self._bos.end == self.table.normalised.size

    def next_window(self, n: int, ceiling: int) -> Window | None:
        """Up to n paths, none of them over `ceiling` dearer than the best. None if a constraint leaves no path."""
        while True:
            try:
                window = self._window(n, ceiling)
            except StepLimitExceeded:
                self._width = max(_NARROWEST_WINDOW, min(self._width, self.table.stop - self._bos.end) // 3)
            else:
                self._width = min(WINDOW, self._width + 1 + self._width // 16)
                return window

    def _window(self, n: int, ceiling: int) -> Window | None:
        stop = min(self._bos.end + self._width, self.table.normalised.size)
        while self.table.matches.is_uncut(stop):
            stop += 1
        self.table.stop = stop
        window = self._search(self.constraint, n, ceiling)
        if window is not None and self._saw_user_words:
            window = self._search(UserWordBonus(window.root, self.table, self.constraint), n, ceiling)
        if window is not None:
            self._bos = _as_bos(window.root.last.word)
        return window

    def _search(self, constraint: Constraint | None, n: int, ceiling: int) -> Window | None:
        margin = _MARGIN if self.prune and (constraint is None or constraint.is_mild()) else BOUNDLESS
        coarse = CoarseLattice(self.table, self.scorer, constraint, False, self._bos)
        window = self._attempt(coarse, margin, n, ceiling)
        if window is None and self.fallbacks:
            coarse = CoarseLattice(self.table, self.scorer, constraint, True, self._bos)
            window = self._attempt(coarse, BOUNDLESS, n, ceiling)
        self._saw_user_words = coarse.has_user_words
        return window

    def _attempt(self, coarse: CoarseLattice, margin: int, n: int, ceiling: int) -> Window | None:
        if coarse.best >= BOUNDLESS:
            return None
        beam = max(_FIRST_BEAM, min(ceiling + _FIRST_BEAM, _likely_excess(n, self.table.stop - coarse.start)))
        beam = beam if self.prune else BOUNDLESS
        lattice, served = None, -1
        while True:
            if lattice is None or (beam > served and coarse.narrowed):
                served = beam + beam // 2 + _SPARE
                # The coarse lattice sees only a share of each learned difference in cost.
                width = served // 2 if self.scorer.weights.mask else served
                lattice = Lattice(coarse, max(margin, width) + self.slack)
            chart = self._chart(lattice, beam + self.slack, n)
            viterbi = Viterbi(chart)
            complete = lattice.exhausted and not chart.pruned and not coarse.narrowed
            if viterbi.goal is None:
                if complete or (beam >= _WIDEST_BEAM and not coarse.lenient):
                    return None
                beam = 2 * beam + 30
                continue
            window = self._cut(chart, viterbi, viterbi.goal)
            needed = viterbi.goal.cost - lattice.best + max(RIVAL_MARGIN, _count(window, n, ceiling))
            if complete or needed <= beam or (beam >= _WIDEST_BEAM and (window.count == n or n > 1)):
                return window
            beam = min(needed, max(2 * beam, beam + 100))

    def _chart(self, lattice: Lattice, beam: int, n: int) -> Chart:
        fallback = self.grammar.fallback_root if lattice.lenient else None
        chart = Chart(self.grammar.root, self.grammar.wanted, fallback, lattice.leaves(beam), lattice.best + beam)
        if self.prune and self.constraint is None and self._width > _NARROWEST_WINDOW:
            characters = self.table.stop - self._bos.end
            chart.steps_left = _STEPS_A_CHARACTER * min(n, 10) * characters + _STEPS_A_PATH * n
        chart.fill()
        return chart

    def _cut(self, chart: Chart, viterbi: Viterbi, goal: Edge) -> Window:
        """Stop at a boundary of the best path that the text beyond the window cannot have moved."""
        window = Window(chart, viterbi, goal, chart.leaves[len(chart.leaves) - 1])
        if self.table.stop == self.table.normalised.size:
            return window
        edges = [edge for edge, _ in window.bunsetsu(0)]
        settled = self.table.stop - min(_LOOKAHEAD, self._width // 4)
        kept = max(1, len([edge for edge in edges if edge.last.end <= settled]))
        last, following = edges[kept - 1], window.following
        if kept < len(edges):
            after = edges[kept]
            following = after.first
        path = viterbi.paths[last.last.index]
        assert path is not None
        return Window(chart, viterbi, path, following)


def _likely_excess(n: int, characters: int) -> int:
    """How much dearer than the best the nth path tends to be. A wrong guess costs only time."""
    return min(n - 1, 9) * _TENTH_EXCESS // 9 // (characters + _SHORT_TEXT)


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


def _as_bos(word: Candidate) -> Candidate:
    """A word as the next window sees it: only its right side, at no cost."""
    bos = new_candidate(word.start, word.end, word.entry_class, word.tag, word.last)
    bos.connection_class, bos.form_id, bos.semantic_class = word.connection_class, word.form_id, word.semantic_class
    bos.surface, bos.shape, bos.leaving = word.surface, word.shape, word.leaving
    return bos
