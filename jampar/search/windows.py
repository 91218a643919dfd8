"""Searches a text one window at a time, so that time grows in line with its length."""

import cython

from jampar.lattice.user_words import UserWordBonus
from jampar.limits import NARROWEST, WINDOW
from jampar.lookup.structs import UNCUT
from jampar.options import BEST_PATHS, Options
from jampar.search.beam import Search

if cython.compiled:
    from cython import NULL
else:
    from jampar.chart.structs import Edge
    from jampar.lattice.structs import Leaf
    from jampar.lookup.structs import Node
    from jampar.rank.structs import RankedEdge
    from jampar.search.structs import Path, Request, Window, new_window
    from jampar.support.arena import NULL, Ints, check_signals, int_array

_LOOKAHEAD = 40  # a window that is not the last is cut at least this far before its end
# A run such as wwww… has so many equal parses that no beam thins them, so its window shrinks instead.
_NARROWEST_FOR_RUN = 8
_RUN_CHARACTERS = 2  # a stretch that repeats so few is a run


class Windows:
    search: Search
    _bonus: UserWordBonus | None
    _request: Request
    _width: int
    _root: Edge  # the paths up to the place where the window is cut
    _following: Leaf  # the leaf after it
    _excesses: Ints  # of the cheapest alternatives so far, in order
    _excess_count: int

    def __init__(self, search: Search) -> None:
        self.search = search
        self._bonus = self.search.coarse.bonus

    def run(self, request: Request, options: Options, detect_user_rules: bool) -> None:
        """Answer a request. With `detect_user_rules`, give up as soon as a rule that the user added may match."""
        self._request, self._width = request, WINDOW
        self._excesses, self._excess_count = int_array(request.arena, options.n), 0
        self.search.coarse.reset(request.text, options, detect_user_rules)
        self.search.lattice.relative = request.words_only
        bos = self.search.table.edge(self.search.table.lexicon_set.bos_class, 0, request.arena)
        request.windows, request.found = NULL, True
        if options.goal != BEST_PATHS:
            self._find(options, bos, request.text.size, False, False)
            request.found = self.search.has_leaves
        last: Window = NULL
        while options.goal == BEST_PATHS and bos.end < request.text.size and request.found:
            window = self._window(options, bos)
            request.found = window.paths is not NULL
            if last:
                last.next = window
                if not request.in_background:
                    check_signals()
            else:
                request.windows = window
            last, bos = window, window.paths.last if request.found else bos

    def _window(self, options: Options, bos: Node) -> Window:
        """Search the next window, cut it, and copy out its paths up to the cut."""
        window, size = new_window(self._request.arena), self._request.text.size
        stop = self._fitted(options, bos)
        if self.search.goal and not self.search.coarse.user_rule_may_match:
            self._root, self._following = self.search.goal, self.search.lattice.last_leaf
            if self.search.table.stop < stop:
                stop = self.search.table.stop
                self._root = self.search.chart.cells[self._following.links.left.index].path
            elif stop < size:
                self._cut(options, bos, stop - min(_LOOKAHEAD, (stop - bos.end) // 4))
            self.search.extractor.reset(self._request, options.n, bos.end, stop)
            window.paths = self.search.extractor.path(self._root, 0, self._following)
            if options.n > 1:
                last = self._root.last.node if self._root is not self.search.goal else NULL
                self.search.find_rest(options, window.paths, last, self._ceiling(options))
                self._note_excesses(window.paths, options.n)
        return window

    def _fitted(self, options: Options, bos: Node) -> int:
        """Search the widest window that takes few enough steps, and return its end."""
        while True:
            stop = min(bos.end + self._width, self._request.text.size)
            while self._request.text.flags[stop] & UNCUT:
                stop += 1
            narrowest = _NARROWEST_FOR_RUN if self._is_run(bos.end) else NARROWEST
            self._find(options, bos, stop, min(self._width, stop - bos.end) > narrowest, True)
            if not self.search.gave_up:
                self._width = min(WINDOW, self._width + 1 + self._width // 16)
                if self._width < NARROWEST and not self._is_run(stop):
                    self._width = NARROWEST
                return stop
            self._width = max(narrowest, min(self._width, self.search.table.stop - bos.end) // 3)

    def _is_run(self, start: int) -> bool:
        codes, stop = self._request.text.codes, start + 2 * _NARROWEST_FOR_RUN
        if stop > self._request.text.size:
            return False
        while start + _RUN_CHARACTERS < stop and codes[start] == codes[start + _RUN_CHARACTERS]:
            start += 1
        return start + _RUN_CHARACTERS == stop

    def _find(self, options: Options, bos: Node, stop: int, step_limited: bool, may_split: bool) -> None:
        """Search one window. The known words of its best path without a user's words decide where those fit."""
        if self._bonus is not None:
            self.search.find_best(options.baseline, bos, stop, step_limited, may_split)
            self._bonus.begin(self._request.text, bos.end, stop)
            if self.search.goal and self.search.table.saw_user_words:
                self.search.extractor.unpacked.walk(self.search.goal, 0, False)
                self._trust(self.search.extractor.unpacked.walked.next)
        if self._bonus is None or options.is_probe or self.search.table.saw_user_words:
            self.search.find_best(options, bos, stop, step_limited, may_split and self._bonus is None)

    def _trust(self, part: RankedEdge) -> None:
        while part and self._bonus is not None:
            if part.edge:
                self._bonus.trust(part.edge.last.node)
            part = part.next

    def _cut(self, options: Options, bos: Node, settled: int) -> None:
        """Cut the window at a boundary of the best path that the text beyond it cannot have moved."""
        self.search.extractor.paths.walk(self.search.goal, 0, True)
        part = self.search.extractor.paths.walked
        if part.edge.last.end > settled:
            self._cut_between_words(options, bos, settled)
        else:
            while part.next and part.next.edge.last.end <= settled:
                part = part.next
            if part.next:
                self._root, self._following = self.search.chart.cells[part.edge.last.index].path, part.next.edge.first

    def _cut_between_words(self, options: Options, bos: Node, settled: int) -> None:
        """Cut a window that one bunsetsu fills, at the end of one of its words."""
        self.search.extractor.unpacked.walk(self.search.goal, 0, False)
        part, stop = self.search.extractor.unpacked.walked.next, 0
        while part:
            if part.edge and (stop == 0 or part.edge.last.node.end <= settled):
                stop = part.edge.last.node.end
            part = part.next
        whole = self.search.table.stop
        if stop < whole:
            self._find(options, bos, stop, False, False)
            if not self.search.goal:
                self._find(options, bos, whole, False, False)
            self._root, self._following = self.search.goal, self.search.lattice.last_leaf

    def _ceiling(self, options: Options) -> int:
        """How much more than the best an alternative can cost, and still be among the n best of the whole text."""
        is_full: bool = self._excess_count == options.n - 1 and not options.per_window
        return min(options.within, self._excesses[self._excess_count - 1]) if is_full else options.within

    def _note_excesses(self, best: Path, n: int) -> None:
        path = best.next
        while path:
            at, excess = self._excess_count, min(path.cost - best.cost, 0x7FFFFFFF)
            while at > 0 and self._excesses[at - 1] > excess:
                self._excesses[at] = self._excesses[at - 1]
                at -= 1
            self._excesses[at] = excess
            self._excess_count = min(self._excess_count + 1, n - 1)
            path = path.next
