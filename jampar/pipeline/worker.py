"""All that one thread needs to search. It runs without the GIL."""

from collections.abc import Collection

import cython

from jampar.grammar.automaton import Rule
from jampar.grammar.compiler import Grammar
from jampar.lattice.constraint import BoundConstraint, Constraint
from jampar.limits import WINDOW
from jampar.lookup.lexicon_set import LexiconSet
from jampar.lookup.texts import Texts
from jampar.model.weights import Weights
from jampar.pipeline.search import Search
from jampar.pipeline.windows import Windows
from jampar.support.memory import Memory
from jampar.text.normalised import NormalisedText

if cython.compiled:
    from cython import NULL
else:
    from jampar.pipeline.structs import Request, Window, new_request
    from jampar.support.arena import NULL, int_array

_BYTES_A_CHARACTER = 400  # that an answer tends to take


class Job:
    """A text that is ready to be searched, and then its answer."""

    normalised: NormalisedText
    lexicon_set: LexiconSet
    request: Request
    memory: Memory
    rules: list[Rule]  # of the grammar that answered it

    def __init__(self, normalised: NormalisedText, texts: Texts, n: int, level: int, within: int) -> None:
        self.normalised = normalised
        self.memory = Memory(_BYTES_A_CHARACTER * (self.normalised.size + 8))
        request = self.request = new_request(self.memory.arena)
        request.arena = self.memory.arena
        self._lay_out(texts)
        request.n, request.level, request.within = n, level, within

    def _lay_out(self, texts: Texts) -> None:
        self.lexicon_set = texts.lexicon_set
        self.request.text = texts.laid_out(self.normalised, self.memory.arena)


class Worker:
    full: Windows
    _base: Windows | None  # under the shipped rules alone, if a user added some
    _rules: list[Rule]
    _base_rules: list[Rule]

    def __init__(self, grammar: Grammar, lexicon_set: LexiconSet, weights: Weights, prune: bool) -> None:
        self.full, self._base = Windows(Search(grammar.tables, lexicon_set, weights, prune)), None
        self._rules = self._base_rules = grammar.tables.rules
        if grammar.base is not None:
            self._base = Windows(Search(grammar.base.tables, lexicon_set, weights, prune))
            self._base_rules = grammar.base.tables.rules

    def answer(self, job: Job) -> None:
        request = job.request
        if request.text.size < WINDOW and self.full.search.prune:  # too short to be worth letting the GIL go
            self._search(request)
        else:
            with cython.nogil:
                self._search(request)
        job.rules = self._base_rules if request.by_base else self._rules

    def answer_all(self, jobs: list[Job]) -> None:
        job: Job
        request: Request = NULL
        for job in reversed(jobs):
            job.request.next, request = request, job.request
        with cython.nogil:
            while request:
                self._search(request)
                request = request.next
        for job in jobs:
            job.rules = self._base_rules if job.request.by_base else self._rules

    def answer_under(self, job: Job, constraint: Constraint | None, hidden: Collection[int], fallbacks: bool) -> None:
        """Search the whole grammar under a constraint, and without some of the model's words."""
        self.restrict(job, constraint, hidden)
        self.full.search.fallbacks = fallbacks
        self.full.run(job.request)
        self.lift(job)
        self.full.search.fallbacks, job.rules = True, self._rules

    def restrict(self, job: Job, constraint: Constraint | None, hidden: Collection[int]) -> None:
        table, coarse = self.full.search.table, self.full.search.coarse
        coarse.constraint = None if constraint is None else BoundConstraint(constraint, job.lexicon_set)
        coarse.constrained, coarse.scorer.memoising = constraint is not None, False
        table.hidden, table.hidden_count = int_array(job.memory.arena, len(hidden)), len(hidden)
        for at, lexeme in enumerate(hidden):
            table.hidden[at] = lexeme

    def lift(self, job: Job) -> None:
        self.restrict(job, None, ())
        self.full.search.scorer.memoising = True

    def open(self, job: Job, constraint: Constraint | None, hidden: Collection[int], lenient: bool) -> Search:
        """Run the coarse lattice over a whole text. The caller goes on stage by stage, and then calls `lift`."""
        search = self.full.search
        self.restrict(job, constraint, hidden)
        search.turn_to(job.request.text)
        search.table.arena, search.table.with_user_words = job.memory.arena, True
        search.chart.forest.level, job.rules = job.request.level, self._rules
        if search.coarse.bonus is not None:
            search.coarse.bonus.begin(NULL, 0, job.request.text.size)
        search.coarse.run(search.table.edge(job.lexicon_set.bos_class, 0), job.request.text.size, lenient, False)
        return search

    def searched(self, job: Job) -> Search:
        """The search that answered a job."""
        return self._base.search if job.request.by_base and self._base is not None else self.full.search

    def forget_costs(self) -> None:
        self.full.search.coarse.forget_costs()

    def _search(self, request: Request) -> None:
        """A text that uses no added rule gets the answer that it would get without them."""
        if self._base is None:
            self.full.run(request)
        else:
            self._base.search.coarse.watching = request.by_base = True
            self._base.run(request)
            self._base.search.coarse.watching = False
            if not request.found:
                self._search_both(request)

    def _search_both(self, request: Request) -> None:
        self.full.run(request)
        request.by_base, windows = False, request.windows
        if self._base is not None and not _uses_added(windows, False):
            self._base.run(request)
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
