"""Searches one stretch of a text under one grammar, widening the beam until its paths are certain."""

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
from jampar.pipeline.extraction import Extractor

if cython.compiled:
    from cython import NULL
else:
    from jampar.chart.structs import Edge
    from jampar.lattice.lattice import link_cost
    from jampar.lattice.structs import Leaf
    from jampar.lookup.structs import Node, Text
    from jampar.pipeline.structs import Path
    from jampar.rank.viterbi import rank
    from jampar.support.arena import NULL

_FIRST_BEAM = 8 + RIVAL_MARGIN
_TENTH_EXCESS, _SHORT_TEXT = 11_000, 22  # the tenth path tends to cost the first over (the second + length) more
_MARGIN = 60  # the least width of the coarse lattice's own beam, since its costs are rough
_SPARE = 30  # how much wider than the chart's beam it is
_WIDE_BEAM = 200
_WIDEST_BEAM = 2 * FALLBACK_COST  # beyond it, paths that were found are not proved the best
_STEPS_A_CHARACTER, _STEPS_A_PATH = 60, 2_000  # that a chart may take; prose needs 3 a character for one path
_MOST_LEFT_OUT = 200  # where the narrow search gave up, the paths cheaper than its best can be countless
_STEPS_FOR_CREDIT = 500_000  # more, where a rule of negative cost may match


class Search:
    """The stages, wired together. They keep their memory from one search to the next."""

    table: Table
    scorer: Scorer
    coarse: CoarseLattice
    lattice: Lattice
    chart: Chart
    extractor: Extractor
    prune: bool
    fallbacks: bool
    goal: Edge  # all the paths that the last chart has
    gave_up: bool  # the window is too wide for the beam or the steps that it needs
    _bos: Node
    _stop: int
    _divisible: bool
    _served: int  # the widest beam that the lattice's words are enough for
    _beam: int  # of the last chart

    def __init__(self, tables: GrammarTables, lexicon_set: LexiconSet, weights: Weights, prune: bool) -> None:
        self.table, self.scorer = Table(lexicon_set, Categories(tables.categories, lexicon_set)), Scorer(weights)
        self.scorer.memoise()
        self.coarse = CoarseLattice(self.table, self.scorer)
        self.lattice = Lattice(self.coarse)
        self.chart = Chart(Actions(tables.chart), self.lattice, Forest(lexicon_set))
        self.extractor = Extractor(self.chart, tables.added)
        self.prune, self.fallbacks = prune, True

    def turn_to(self, text: Text) -> None:
        self.table.turn_to(text)
        self.scorer.turn_to(text)

    def find_best(self, bos: Node, stop: int, limited: bool, divisible: bool) -> None:
        """Set `goal`, if there is a path from the end of `bos` to `table.stop`, which is `stop` unless it divides."""
        self._bos, self._stop, self._divisible = bos, stop, divisible and self.prune and not self.coarse.constrained
        self._attempt(False, limited)
        if not self.goal and not self.gave_up and self.fallbacks:
            self._attempt(True, limited)

    def _attempt(self, lenient: bool, limited: bool) -> None:
        self.coarse.run(self._bos, self._stop, lenient, self._divisible)
        limited = limited and (self.table.stop == self._stop or self.table.stop - self.coarse.start > NARROWEST)
        self.goal, self._served = NULL, -1
        beam, proven, slack = _FIRST_BEAM if self.prune else BOUNDLESS, -1, 0
        # A wide beam is needed at one place, but paid for everywhere, so a narrower window is quicker.
        impatient: bool = limited and self.prune and not self.coarse.constrained
        self.gave_up = impatient and self.coarse.best >= BOUNDLESS
        while self.coarse.best < BOUNDLESS:
            if impatient and beam > _WIDE_BEAM and slack == 0:
                self.goal, self.gave_up = NULL, True
                break
            steps = self._steps(1) if limited or proven >= 0 else BOUNDLESS
            if not self.parse(beam, steps + _STEPS_FOR_CREDIT * (slack > 0), slack > 0):
                self.gave_up = proven < 0
                if proven >= 0:
                    self._served = -1
                    self.parse(proven, BOUNDLESS, slack > 0)
                break
            slack = max(slack, self.lattice.credit)
            if self._is_complete() or (beam >= _WIDEST_BEAM + slack and (self.goal or not lenient)):
                break
            if not self.goal:
                beam = 2 * beam + _SPARE
                continue
            needed = self.goal.cost - self.lattice.best + RIVAL_MARGIN
            if needed <= beam:
                break
            proven, beam = beam, min(needed, max(2 * beam, beam + 100))

    def parse(self, beam: int, steps: int, credited: bool) -> bool:
        """Weigh, parse and rank the paths within a beam. False if the steps were too few."""
        if self._served < 0 or (beam > self._served and self.coarse.narrowed):
            self._served = beam + beam // 2 + _SPARE
            # The coarse lattice sees only a share of each learned difference in cost, but all of a written one.
            width = self._served if credited or self.scorer.weights.is_blank() else self._served // 2
            self.lattice.forward(max(_MARGIN, width) if self._may_narrow() else BOUNDLESS)
        self.goal, self._beam = NULL, beam
        if self.lattice.best >= BOUNDLESS:
            self.lattice.exhausted, self.lattice.credit, self.chart.pruned = True, 0, False
            return True
        self.chart.fill(beam, steps)
        if self.chart.steps_left < 0:
            return False
        rank(self.chart)
        self.extractor.turn_to_chart()
        self.goal = self.chart.cells[self.lattice.last_leaf.index].entry
        return True

    def _may_narrow(self) -> bool:
        return (
            self.prune
            and not self.coarse.lenient
            and (not self.coarse.constrained or self.coarse.constraint is None or self.coarse.constraint.is_mild)
        )

    def _is_complete(self) -> bool:
        return self.lattice.exhausted and not self.chart.pruned and not self.coarse.narrowed

    def _steps(self, n: int) -> int:
        if not self.prune or self.coarse.constrained:
            return BOUNDLESS
        return _STEPS_A_CHARACTER * min(n, 10) * (self.table.stop - self.coarse.start) + _STEPS_A_PATH * n

    def find_rest(self, best: Path, last: Node, n: int, ceiling: int) -> None:
        """Put up to n - 1 paths behind the best, none over `ceiling` dearer. They end in `last`, or else at the goal.

        The best path is the narrow search's whatever n is, so a cheaper one that only a wide one sees is left out.
        """
        proven = self._beam
        credited: bool = self.lattice.credit > 0
        likely = min(n - 1, 9) * _TENTH_EXCESS // 9 // (self.table.stop - self.coarse.start + _SHORT_TEXT)
        beam = max(proven, min(ceiling + _FIRST_BEAM, likely) + (0 if last else best.cost - self.lattice.best))
        while not self._is_complete():
            excess = -1
            if self.parse(beam, self._steps(n) + _STEPS_FOR_CREDIT * credited, credited):
                excess = self._list(best, last, n, ceiling, False) if self.goal else 0
            if excess < 0:
                self._served = -1
                self.parse(proven, BOUNDLESS, credited)
                break
            needed = self.goal.cost - self.lattice.best + excess if self.goal else beam + 1
            if needed <= beam or beam >= _WIDEST_BEAM + self.lattice.credit:
                break
            proven, beam = beam, min(needed, max(2 * beam, beam + 100))
        self._list(best, last, n, ceiling, True)

    def _list(self, best: Path, last: Node, n: int, ceiling: int, copy: bool) -> int:
        """Go through the paths that follow the best.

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
            if cost >= best.cost and not self._is_same(best, root, place):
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
        """One that starts a bunsetsu after it."""
        following = leaf.next
        while following.next and link_cost(leaf, following, True) >= NEVER:
            following = following.next
        return following
