"""The worker: all the changing state that one thread needs to search. It runs without the GIL."""

import cython

from jampar.grammar.compiler import Grammar
from jampar.limits import WINDOW
from jampar.lookup.lexicon_set import LexiconSet
from jampar.model.weights import Weights
from jampar.options import Options
from jampar.search.backlog import Backlog
from jampar.search.beam import Search
from jampar.search.job import Job
from jampar.search.windows import Windows

if cython.compiled:
    from cython import NULL
else:
    from jampar.search.job import chained
    from jampar.search.structs import Request, Window
    from jampar.support.arena import NULL, check_signals


class Worker:
    full: Windows
    _base: Windows | None  # under the shipped rules alone, if a user added some

    def __init__(self, grammar: Grammar, lexicon_set: LexiconSet, weights: Weights, prune: bool) -> None:
        self.full, self._base = Windows(Search(grammar.tables, lexicon_set, weights, prune)), None
        if grammar.base is not None:
            self._base = Windows(Search(grammar.base.tables, lexicon_set, weights, prune))

    def answer(self, jobs: list[Job]) -> None:
        """Search each job's text as its options say."""
        first = chained(jobs)
        if len(jobs) == 1 and first.text.size < WINDOW and self.full.search.prune:  # not worth letting the GIL go
            self._search_all(first, False)
        else:
            with cython.nogil:
                self._search_all(first, False)

    def answer_waiting(self, backlog: Backlog, in_background: bool) -> bool:
        """Search a backlog's next batch, or in the background, all that it has. Return False if it had none."""
        with cython.nogil:
            first = batch = backlog.take()
            while batch:
                self._search_all(batch, in_background)
                backlog.finish(batch)
                if not in_background:
                    break
                batch = backlog.take()
        return first is not NULL

    def searched(self, job: Job) -> Search:
        """The search that answered a job."""
        return self._base.search if job.request.by_base and self._base is not None else self.full.search

    def forget_costs(self) -> None:
        """Empty the caches of costs, as training must after it has changed the weights."""
        self.full.search.coarse.forget_costs()

    def _search_all(self, request: Request, in_background: bool) -> None:
        while request:
            request.in_background = in_background
            self._search(request, cython.cast(Options, request.options))
            request = request.next
            if request and not in_background:
                check_signals()

    def _search(self, request: Request, options: Options) -> None:
        """Answer one request. A text that uses no added rule gets the answer that it would get without them."""
        if self._base is None or options.is_probe:
            self.full.run(request, options, False)
        else:
            request.by_base = True
            self._base.run(request, options, True)
            if not request.found:
                self._search_both(request, options)

    def _search_both(self, request: Request, options: Options) -> None:
        self.full.run(request, options, False)
        request.by_base, windows = False, request.windows
        if self._base is not None and not _uses_added(windows, False):
            self._base.run(request, options, False)
            request.by_base = not (_uses_added(windows, True) and _same_best(windows, request.windows))
            if not request.by_base:
                request.windows = windows


def _uses_added(window: Window, in_any_path: bool) -> bool:
    while window:
        path = window.paths
        while in_any_path and path.next and not path.uses_added:
            path = path.next
        if path.uses_added:
            return True
        window = window.next
    return False


def _same_best(one: Window, other: Window) -> bool:
    while one and other and one.paths.signature == other.paths.signature and one.paths.cost == other.paths.cost:
        one, other = one.next, other.next
    return not one and not other
