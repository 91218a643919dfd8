"""Searches one window of a text under one grammar, widening the beam until its paths are certain."""

import cython

from jampar.chart.actions import Actions
from jampar.chart.chart import Chart
from jampar.chart.forest import Forest
from jampar.grammar.tables import GrammarTables
from jampar.lattice.coarse import CoarseLattice
from jampar.lattice.lattice import Lattice
from jampar.lattice.scorer import Scorer
from jampar.limits import BOUNDLESS, FALLBACK_COST, NARROWEST, NEVER, RIVAL_MARGIN
from jampar.lookup.categories import Categories
from jampar.lookup.lexicon_set import LexiconSet
from jampar.lookup.table import Table
from jampar.model.weights import Weights
from jampar.options import ALL_EDGES, BEST_PATHS, LATTICE_PATH, Options
from jampar.search.extraction import Extractor

if cython.compiled:
    from cython import NULL
else:
    from jampar.chart.structs import Edge
    from jampar.lattice.lattice import link_cost
    from jampar.lattice.structs import Leaf
    from jampar.lookup.structs import Node
    from jampar.rank.viterbi import viterbi
    from jampar.search.structs import Path
    from jampar.support.arena import NULL

_FIRST_BEAM = 8 + RIVAL_MARGIN
_TENTH_EXCESS, _SHORT_TEXT = 11_000, 22  # the tenth path tends to cost the first over (the second + length) more
_MARGIN = 60  # the least width of the coarse lattice's own beam, since its costs are rough
_SPARE = 30  # how much wider than the chart's beam it is
_WIDE_BEAM = 200
_LONGEST_SENTENCE = 150  # a longer window may be a run such as wwww…, which has too many words to weigh them all
_WIDEST_BEAM = 2 * FALLBACK_COST  # beyond it, paths that were found are not proved the best
_STEPS_A_CHARACTER, _STEPS_A_PATH = 60, 2_000  # that a chart may take; prose needs 3 a character for one path
_MOST_LEFT_OUT = 200  # where the narrow search gave up, the paths cheaper than its best can be countless
_STEPS_FOR_GAINS = 500_000  # more, where a rule of negative cost may match
_NONE, _UNLIMITED = -1, 0  # in place of a beam, and of a number of paths


class Search:
    """The stages from look-up to ranking. They keep their memory from one search to the next."""

    table: Table
    scorer: Scorer
    coarse: CoarseLattice
    lattice: Lattice
    chart: Chart
    extractor: Extractor
    prune: bool
    goal: Edge  # all the paths that the last chart has
    has_leaves: bool  # whether the lattice had a path
    gave_up: bool  # the window needs too wide a beam or too many steps, and should shrink
    # The window in hand
    _bos: Node
    _stop: int
    _step_limited: bool
    _may_split: bool
    _allow_fallback: bool
    _is_looked_up: bool
    _is_weighing: bool  # the paths after the best are wanted for their share of the weight, so few may be missed
    _lattice_beam: int  # the widest beam that the lattice's words are enough for
    _beam: int  # of the last chart
    _last_good_beam: int  # the widest whose chart was finished and had a path

    def __init__(self, tables: GrammarTables, lexicon_set: LexiconSet, weights: Weights, prune: bool) -> None:
        self.table, self.scorer = Table(lexicon_set, Categories(tables.categories, lexicon_set)), Scorer(weights)
        self.coarse = CoarseLattice(self.table, self.scorer)
        self.lattice = Lattice(self.coarse)
        self.chart = Chart(Actions(tables.chart), self.lattice, Forest(lexicon_set))
        self.extractor = Extractor(self.chart, tables.added)
        self.prune = prune

    def _run_stages(self, options: Options, beam: int, n: int, has_gains: bool) -> bool:
        """Find the paths within a beam, and set `goal`. Return False if the chart ran out of the steps for n paths.

        As the beam widens, the two lattices run again only if they left out something that it needs.
        """
        self.goal, self._beam, self.has_leaves = NULL, beam, False
        if not self._is_looked_up:
            self.coarse.forward(options, self._bos, self._stop, self._allow_fallback, self._may_split)
            self._is_looked_up, self._lattice_beam = True, _NONE
        if self.coarse.best >= BOUNDLESS:
            return True
        if self._lattice_beam == _NONE or (beam > self._lattice_beam and self.coarse.narrowed):
            self._lattice_beam = beam + beam // 2 + _SPARE
            words = self.coarse.prune(self._margin(options, has_gains))
            self.lattice.forward(words)
        if self.lattice.best >= BOUNDLESS:
            return True
        leaves, self.has_leaves = self.lattice.prune(beam), True
        if options.goal == LATTICE_PATH:
            return True
        self.chart.fill(options, leaves, self._step_limit(n, has_gains))
        self.extractor.reset_ranking()
        if options.goal == BEST_PATHS and self.chart.steps_left >= 0:
            viterbi(self.chart)
            self.goal = self.chart.cells[self.lattice.last_leaf.index].entry
        return self.chart.steps_left >= 0

    def find_best(self, options: Options, bos: Node, stop: int, step_limited: bool, may_split: bool) -> None:
        """Search from the end of `bos` to `stop`, or to `table.stop` if it may split, with fallbacks if need be."""
        self._bos, self._stop, self._step_limited, self._is_weighing = bos, stop, step_limited, False
        self._may_split = may_split and self.prune and options.constraint is None
        self._attempt(options, options.goal == ALL_EDGES)
        if options.goal == BEST_PATHS and options.allow_fallback and not self.goal and not self.gave_up:
            self._attempt(options, True)

    def _attempt(self, options: Options, allow_fallback: bool) -> None:
        self._allow_fallback, self._is_looked_up, self._last_good_beam = allow_fallback, False, _NONE
        self.gave_up = False
        if options.goal != BEST_PATHS:
            self._run_stages(options, options.beam, _UNLIMITED, False)
        else:
            self._widen_beam(options)

    def _widen_beam(self, options: Options) -> None:
        """Widen the beam until the best path, and the rival splits of its compounds, lie inside it.

        Invariant: the chart has every path whose lattice cost is within the beam of the lattice's best, and no path
        costs less in the chart than in the lattice. So a goal that lies inside the beam is the best of all.
        """
        beam, max_gain = _FIRST_BEAM if self.prune else BOUNDLESS, 0
        while True:
            is_finished = self._run_stages(options, beam, 1, max_gain > 0)
            if not is_finished or self.coarse.best >= BOUNDLESS:
                self._give_up(options, max_gain > 0)
                break
            max_gain = max(max_gain, self.lattice.max_gain if self.has_leaves else 0)
            if self._is_complete() or (beam >= _WIDEST_BEAM + max_gain and (self.goal or not self._allow_fallback)):
                break
            if self.goal:
                needed = self.goal.cost - self.lattice.best + RIVAL_MARGIN
                if needed <= beam:
                    break
                self._last_good_beam, beam = beam, _wider(beam, needed)
            else:
                beam = 2 * beam + _SPARE
            # A wide beam is needed at one place, but paid for everywhere, so a narrower window is quicker.
            if beam > _WIDE_BEAM and max_gain == 0 and self._may_shrink_window():
                self.goal, self.gave_up = NULL, True
                break

    def _give_up(self, options: Options, has_gains: bool) -> None:
        """Stop widening: go back to the last beam that gave a path, or else ask for a narrower window if one may help.

        Invariant: a chart has a limit of steps only where one of those two is open, so no text loses its parse here.
        """
        if self._last_good_beam == _NONE:
            self.gave_up = self._may_shrink_window()
        else:
            self._lattice_beam = _NONE
            self._run_stages(options, self._last_good_beam, _UNLIMITED, has_gains)

    def _margin(self, options: Options, has_gains: bool) -> int:
        """The coarse lattice's own beam. It sees only a share of a learned difference in cost, but all of a written."""
        if not self.prune or self._allow_fallback or not options.may_narrow:
            return BOUNDLESS
        is_written: bool = has_gains or self.scorer.weights.is_blank()
        is_wide: bool = self._is_weighing and self.table.stop - self.coarse.start <= _LONGEST_SENTENCE
        return max(_MARGIN, self._lattice_beam if is_written or is_wide else self._lattice_beam // 2)

    def _may_shrink_window(self) -> bool:
        is_wide: bool = self.table.stop == self._stop or self.table.stop - self.coarse.start > NARROWEST
        return self._step_limited and is_wide and self.prune and not self.coarse.constrained

    def _step_limit(self, n: int, has_gains: bool) -> int:
        has_way_out: bool = self._last_good_beam != _NONE or self._may_shrink_window()
        if n == _UNLIMITED or not has_way_out or not self.prune or self.coarse.constrained:
            return BOUNDLESS
        size = self.table.stop - self.coarse.start
        return _STEPS_A_CHARACTER * min(n, 10) * size + _STEPS_A_PATH * n + _STEPS_FOR_GAINS * has_gains

    def _is_complete(self) -> bool:
        """Whether no stage left anything out."""
        return not self.coarse.narrowed and (not self.has_leaves or (self.lattice.exhausted and not self.chart.pruned))

    def find_rest(self, options: Options, best: Path, last: Node, ceiling: int) -> None:
        """Put up to n - 1 paths behind the best, none over `ceiling` above it. They end in `last`, or at the goal.

        The best path is the narrow search's whatever n is, so a cheaper one that only a wide one sees is left out,
        unless they are listed `per_window`, to be weighed.
        """
        n, self._last_good_beam, self._is_weighing = options.n, self._beam, options.per_window
        has_gains: bool = self.lattice.max_gain > 0
        likely = min(n - 1, 9) * _TENTH_EXCESS // 9 // (self.table.stop - self.coarse.start + _SHORT_TEXT)
        beam = max(self._beam, min(ceiling + _FIRST_BEAM, likely) + (0 if last else best.cost - self.lattice.best))
        while not self._is_complete():
            excess = -1
            if self._run_stages(options, beam, n, has_gains):
                excess = self._list(best, last, n, ceiling, False) if self.goal else 0
            if excess < 0:
                self._give_up(options, has_gains)
                break
            needed = self.goal.cost - self.lattice.best + excess if self.goal else beam + 1
            if needed <= beam or beam >= _WIDEST_BEAM + self.lattice.max_gain:
                break
            self._last_good_beam, beam = beam, _wider(beam, needed)
        self._list(best, last, n, ceiling, True)

    def _list(self, best: Path, last: Node, n: int, ceiling: int, copy: bool) -> int:
        """Go through the paths that follow the best, and with `copy`, put them behind it.

        Returns how far above the cheapest one must look to be sure of them, or -1 if too many come before the best.
        """
        root, following, tail, count, place = self.goal, self.lattice.last_leaf, best, 1, 0
        if last:
            following = self.lattice.first_leaf
            while following and not (following.node is last and following.end == last.end):
                following = following.next
            root = self.chart.cells[following.index].path if following else NULL
        if not root:
            return 0
        cost = best.cost
        while count < n:
            if place - count > _MOST_LEFT_OUT:
                return -1
            if not self.extractor.paths.has(root, place):
                return best.cost - root.cost + ceiling
            cost = self.extractor.paths.cost(root, place)
            if cost - best.cost > ceiling:
                return best.cost - root.cost + ceiling
            if self._is_weighing if cost < best.cost else not self._is_same(best, root, place):
                count += 1
                if copy:
                    tail.next = self.extractor.path(root, place, self._leaf_after(following) if last else following)
                    tail = tail.next
            place += 1
        return cost - root.cost

    def _is_same(self, best: Path, root: Edge, place: int) -> bool:
        if self.extractor.paths.signature(root, place, False) == best.signature:
            return True
        return self.extractor.paths.signature(root, place, True) == best.packed_signature

    def _leaf_after(self, leaf: Leaf) -> Leaf:
        """Find a leaf that can start a bunsetsu after this one."""
        following = leaf.next
        while following.next and link_cost(leaf, following, True) >= NEVER:
            following = following.next
        return following


def _wider(beam: int, needed: int) -> int:
    """The next beam. It grows by steps, since a cheaper path may turn up on the way and need less."""
    return min(needed, max(2 * beam, beam + 100))
