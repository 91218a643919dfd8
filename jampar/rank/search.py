"""Searches one window of the text, widening the beam until its n best paths are certain."""

import cython

from jampar.chart.chart import Chart, Crowded
from jampar.chart.forest import Edge, Leaf
from jampar.chart.guide import Guide
from jampar.chart.lattice import Lattice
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
# A run such as wwww… has so many equal parses that no beam thins them, so its window shrinks instead.
_NARROWEST_WINDOW = 8
_STEPS, _STEPS_A_PATH = 100_000, 1_000  # that a chart may take; a sentence needs under 20,000

BOUNDLESS = 1 << 50
_FIRST_BEAM = 30
_MARGIN = 500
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
        spine, spine_ranks = [self.root], [rank]
        while spine:
            edge, rank = spine.pop(), spine_ranks.pop()
            if edge.symbol is None:
                self.nbest.parts(edge, rank, spine, spine_ranks)
            else:
                edges.append(edge)
                ranks.append(rank)
        edges.reverse()
        ranks.reverse()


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
        self._width = WINDOW

    def done(self) -> bool:
        return self._origin.end == self.table.spelling.size

    def next_window(self, n: int, ceiling: int) -> Window | None:
        """Up to n paths, none of them over `ceiling` dearer than the best. None if a guide leaves no path."""
        while True:
            try:
                window = self._window(n, ceiling)
            except Crowded:
                self._width = max(_NARROWEST_WINDOW, min(self._width, self.table.stop - self._origin.end) // 3)
            else:
                self._width = min(WINDOW, self._width + 1 + self._width // 8)
                return window

    def _window(self, n: int, ceiling: int) -> Window | None:
        stop = min(self._origin.end + self._width, self.table.spelling.size)
        while self.table.matches.is_uncut(stop):
            stop += 1
        self.table.stop = stop
        window = self._search(self.guide, n, ceiling)
        if window is not None and self._saw_user_words:
            window = self._search(Fit(window, self.table, self.guide), n, ceiling)
        if window is not None:
            self._origin = _as_origin(window.root.last.word)
        return window

    def _search(self, guide: Guide | None, n: int, ceiling: int) -> Window | None:
        margin = _MARGIN + self.slack + 3 * n if self.prune and (guide is None or guide.is_mild()) else BOUNDLESS
        window = self._attempt(guide, margin, False, n, ceiling)
        if window is None and margin < BOUNDLESS:
            window = self._attempt(guide, BOUNDLESS, False, n, ceiling)
        if window is None and self.fallbacks:
            window = self._attempt(guide, BOUNDLESS, True, n, ceiling)
        return window

    def _attempt(self, guide: Guide | None, margin: int, lenient: bool, n: int, ceiling: int) -> Window | None:
        lattice = Lattice(self.table, self.scorer, guide, margin, lenient)
        lattice.weigh(self._origin)
        self._saw_user_words = lattice.has_user_words
        if lattice.best >= BOUNDLESS:
            return None
        beam = _FIRST_BEAM + min(ceiling, 0 if n == 1 else 150) if self.prune else BOUNDLESS
        while True:
            fallback = self.grammar.fallback_root if lenient else None
            leaves = lattice.leaves(beam + self.slack)
            chart = Chart(self.grammar.root, self.grammar.wanted, fallback, leaves, lattice.best + beam + self.slack)
            if self.prune and self.guide is None and self._width > _NARROWEST_WINDOW:
                chart.steps_left = _STEPS + _STEPS_A_PATH * n
            chart.fill()
            viterbi = Viterbi(chart)
            complete = lattice.exhausted and not chart.pruned
            if viterbi.goal is None:
                if complete or (beam >= _WIDEST_BEAM and not lenient):
                    return None
                beam = 2 * beam + 100
                continue
            window = self._cut(chart, viterbi, viterbi.goal)
            needed = viterbi.goal.cost - lattice.best + _count(window, n, ceiling)
            if complete or needed <= beam or (beam >= _WIDEST_BEAM and (window.count == n or n > 1)):
                return window
            beam = min(needed, max(2 * beam, beam + 100))

    def _cut(self, chart: Chart, viterbi: Viterbi, goal: Edge) -> Window:
        """Stop at a boundary of the best path that the text beyond the window cannot have moved."""
        window = Window(chart, viterbi, goal, chart.leaves[len(chart.leaves) - 1])
        if self.table.stop == self.table.spelling.size:
            return window
        edges: list[Edge] = []
        window.bunsetsu(0, edges, [])
        settled = self.table.stop - min(_LOOKAHEAD, self._width // 4)
        kept = max(1, len([edge for edge in edges if edge.last.end <= settled]))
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
    origin = new_word(word.end, word.end, word.kind, word.tag, word.last)
    origin.profile, origin.identity, origin.sense = word.profile, word.identity, word.sense
    origin.leaving = word.leaving
    return origin


class Fit(Guide):
    """Favours the user's words where they cut across no word of the best path that is to be trusted."""

    def __init__(self, window: Window, table: Table, inner: Guide | None) -> None:
        self.inner = inner
        self.inside_words: set[int] = set()
        self.covered: dict[int, int] = {}  # by start: a word that ends by here lies in a longer one of the user's
        steps = NBest(0, False).steps(window.root, 0)
        words = [step.last.word for step in steps if isinstance(step, Edge)]
        text = table.spelling.text
        for word in words:
            if word.index >= 0:
                self.inside_words.update(range(word.start + 1, word.end))
        positions = range(words[0].start, table.stop) if words else range(0)
        for at in positions:
            if at > 0 and _is_cased(text[at - 1]) and _is_cased(text[at]):  # York is not in Yorker
                self.inside_words.add(at)
        reach = 0
        for at in positions:
            ends = [w.end for w in table.column(at) if self._fits(w) and w.ending is None and w.cost <= 0]
            end = max(ends) if ends else 0
            self.covered[at], reach = max(reach, end - 1), max(reach, end)

    def _fits(self, word: Word) -> bool:
        return word.kind.from_user and self.inside_words.isdisjoint((word.start, word.end))

    def word_cost(self, word: Word) -> int:
        cost = 0 if self.inner is None else self.inner.word_cost(word)
        if cost < NEVER and self._fits(word) and word.end > self.covered.get(word.start, 0):
            cost -= _FITTING_WORD + _FITTING_CHARACTER * (word.end - word.start)
        return cost

    def connection_cost(self, left: Word, right: Word, across: bool) -> int:
        return 0 if self.inner is None else self.inner.connection_cost(left, right, across)


def _is_cased(character: str) -> bool:
    return character.islower() or character.isupper()
