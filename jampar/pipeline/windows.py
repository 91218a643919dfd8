"""Searches a text one window at a time, so that time grows in line with its length."""

import cython

from jampar.lattice.user_words import UserWordBonus
from jampar.limits import NARROWEST, WINDOW
from jampar.lookup.structs import UNCUT
from jampar.pipeline.search import Search

if cython.compiled:
    from cython import NULL
else:
    from jampar.chart.structs import Edge
    from jampar.lattice.structs import Leaf
    from jampar.lookup.structs import Node
    from jampar.pipeline.structs import Path, Request, Window, new_window
    from jampar.rank.structs import Part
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

    def run(self, request: Request) -> None:
        """Answer a request. A search that is watching stops at the first anchor."""
        self._request, self._width = request, WINDOW
        self._excesses, self._excess_count = int_array(request.arena, request.n), 0
        self.search.turn_to(request.text)
        self.search.chart.forest.level, self.search.table.arena = request.level, request.arena
        bos = self.search.table.edge(self.search.table.lexicon_set.bos_class, 0)
        request.windows, request.found, self.search.coarse.saw_anchor = NULL, True, False
        last: Window = NULL
        while bos.end < request.text.size and request.found:
            window = self._window(bos)
            request.found = window.paths is not NULL
            if last:
                last.next = window
                check_signals()
            else:
                request.windows = window
            last, bos = window, window.paths.last if request.found else bos

    def _window(self, bos: Node) -> Window:
        window, size = new_window(self._request.arena), self._request.text.size
        stop = self._fitted(bos)
        if self.search.goal and not self.search.coarse.saw_anchor:
            self._root, self._following = self.search.goal, self.search.lattice.last_leaf
            if self.search.table.stop < stop:
                stop = self.search.table.stop
                self._root = self.search.chart.cells[self._following.links.left.index].path
            elif stop < size:
                self._cut(bos, stop - min(_LOOKAHEAD, (stop - bos.end) // 4))
            self.search.extractor.turn_to_window(self._request, bos.end, stop)
            window.paths = self.search.extractor.path(self._root, 0, self._following)
            if self._request.n > 1:
                last = self._root.last.node if self._root is not self.search.goal else NULL
                self.search.find_rest(window.paths, last, self._request.n, self._ceiling())
                self._note_excesses(window.paths)
        return window

    def _fitted(self, bos: Node) -> int:
        """Search the widest window that takes few enough steps, and return its end."""
        while True:
            stop = min(bos.end + self._width, self._request.text.size)
            while self._request.text.flags[stop] & UNCUT:
                stop += 1
            narrowest = _NARROWEST_FOR_RUN if self._is_run(bos.end) else NARROWEST
            self._find(bos, stop, min(self._width, stop - bos.end) > narrowest, True)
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

    def _find(self, bos: Node, stop: int, limited: bool, divisible: bool) -> None:
        """If a user's word occurs, the known words of the best path without it decide where it fits."""
        if self._bonus is not None:
            self._set_up(False)
            self.search.find_best(bos, stop, limited, divisible)
            self._bonus.begin(self._request.text, bos.end, stop)
            if self.search.goal and self.search.table.saw_user_words:
                self.search.extractor.unpacked.walk(self.search.goal, 0, False)
                self._trust(self.search.extractor.unpacked.walked.next)
        if self._bonus is None or self.search.coarse.constraint is not None or self.search.table.saw_user_words:
            self._set_up(True)
            self.search.find_best(bos, stop, limited, divisible and self._bonus is None)

    def _set_up(self, in_full: bool) -> None:
        self.search.table.with_user_words, self.search.table.saw_user_words = in_full, False
        self.search.coarse.constrained = in_full and self.search.coarse.constraint is not None

    def _trust(self, part: Part) -> None:
        while part and self._bonus is not None:
            if part.edge:
                self._bonus.trust(part.edge.last.node)
            part = part.next

    def _cut(self, bos: Node, settled: int) -> None:
        """Stop at a boundary of the best path that the text beyond the window cannot have moved."""
        self.search.extractor.paths.walk(self.search.goal, 0, True)
        part = self.search.extractor.paths.walked
        if part.edge.last.end > settled:
            self._cut_between_words(bos, settled)
        else:
            while part.next and part.next.edge.last.end <= settled:
                part = part.next
            if part.next:
                self._root, self._following = self.search.chart.cells[part.edge.last.index].path, part.next.edge.first

    def _cut_between_words(self, bos: Node, settled: int) -> None:
        """One bunsetsu fills the window, so end the window at a word of it."""
        self.search.extractor.unpacked.walk(self.search.goal, 0, False)
        part, stop = self.search.extractor.unpacked.walked.next, 0
        while part:
            if part.edge and (stop == 0 or part.edge.last.node.end <= settled):
                stop = part.edge.last.node.end
            part = part.next
        whole = self.search.table.stop
        if stop < whole:
            self._find(bos, stop, False, False)
            if not self.search.goal:
                self._find(bos, whole, False, False)
            self._root, self._following = self.search.goal, self.search.lattice.last_leaf

    def _ceiling(self) -> int:
        """An alternative that is dearer than this cannot be among the n best of the whole text."""
        is_full: bool = self._excess_count == self._request.n - 1
        return min(self._request.within, self._excesses[self._excess_count - 1]) if is_full else self._request.within

    def _note_excesses(self, best: Path) -> None:
        path = best.next
        while path:
            at, excess = self._excess_count, min(path.cost - best.cost, 0x7FFFFFFF)
            while at > 0 and self._excesses[at - 1] > excess:
                self._excesses[at] = self._excesses[at - 1]
                at -= 1
            self._excesses[at] = excess
            self._excess_count = min(self._excess_count + 1, self._request.n - 1)
            path = path.next
