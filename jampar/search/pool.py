"""The workers of one engine. Each search has one to itself, so threads can share the pool."""

from collections.abc import Iterator
from contextlib import contextmanager

from jampar.grammar.compiler import Grammar
from jampar.lookup.lexicon_set import LexiconSet
from jampar.lookup.texts import Texts
from jampar.model.weights import Weights
from jampar.options import Options
from jampar.search.job import Job
from jampar.search.worker import Worker
from jampar.text.normalised import NormalisedText


class WorkerPool:
    def __init__(self, grammar: Grammar, lexicon_set: LexiconSet, weights: Weights, prune: bool) -> None:
        self._recipe = grammar, lexicon_set, weights, prune
        self._texts = Texts(lexicon_set, grammar.tables.patterns)
        self._idle = [Worker(*self._recipe)]

    def job(self, text: str, options: Options, words_only: bool = False) -> Job:
        """Normalise a text and match the patterns, which is the part of a search that needs the GIL."""
        return Job(NormalisedText(text if type(text) is str else str.__str__(text)), self._texts, options, words_only)

    def answer(self, jobs: list[Job], in_background: bool = False) -> None:
        worker = self._take()
        worker.answer(jobs, in_background)
        self._idle.append(worker)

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
