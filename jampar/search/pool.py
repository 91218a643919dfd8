"""The workers of one engine. Each search has one to itself, so threads can share the pool."""

from collections.abc import Iterator
from contextlib import contextmanager

from jampar.grammar.compiler import Grammar
from jampar.lookup.lexicon_set import LexiconSet
from jampar.lookup.texts import Texts
from jampar.model.weights import Weights
from jampar.options import Options
from jampar.search.backlog import Backlog
from jampar.search.job import Job
from jampar.search.worker import Worker


class WorkerPool:
    def __init__(self, grammar: Grammar, lexicon_set: LexiconSet, weights: Weights, prune: bool) -> None:
        self._grammar, self._recipe = grammar, (grammar, lexicon_set, weights, prune)
        self._texts = Texts(lexicon_set, grammar.tables.patterns)
        self._idle = [Worker(*self._recipe)]

    def job(self, text: str, options: Options, words_only: bool = False) -> Job:
        """Normalise a text and match the patterns, which is the part of a search that needs the GIL."""
        return Job(text, self._grammar, self._texts, options, words_only)

    def answer(self, jobs: list[Job]) -> None:
        worker = self._take()
        worker.answer(jobs)
        self._idle.append(worker)

    def answer_waiting(self, backlog: Backlog, in_background: bool) -> bool:
        with self.worker() as worker:
            return worker.answer_waiting(backlog, in_background)

    @contextmanager
    def worker(self) -> Iterator[Worker]:
        """Borrow a worker, to read its stages after a search. After an exception it is dropped."""
        worker = self._take()
        yield worker
        self._idle.append(worker)

    def _take(self) -> Worker:
        try:
            return self._idle.pop()
        except IndexError:
            return Worker(*self._recipe)
