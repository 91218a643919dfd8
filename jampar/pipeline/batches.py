"""Parses many texts on several threads. The caller's builds the results, and searches too when it has none to build."""

from collections import deque
from collections.abc import Iterable, Iterator
from queue import SimpleQueue
from threading import Event, Thread

from jampar.limits import ENCODER_BATCH
from jampar.options import Options
from jampar.pipeline.engine import Engine
from jampar.results.parse import Parse
from jampar.search.backlog import Backlog
from jampar.search.job import Job
from jampar.search.pool import WorkerPool
from jampar.support.batches import Batch, batches

_BATCH_CHARACTERS = 1_000  # few, so that the answers are still in the processor's cache when they are read
_BATCHES_AHEAD = 3  # for each thread


class _Helpers:
    """The threads that search beside the caller's. They hold this object, and so the jobs that they may be at."""

    def __init__(self, pool: WorkerPool, most: int) -> None:
        self.pending: deque[Batch[tuple[str, Job]]] = deque()
        self.threads: list[Thread] = []
        self._pool, self._most, self._backlog = pool, most, Backlog()
        self._calls: SimpleQueue[bool] = SimpleQueue()  # True wakes a thread, and False ends one
        self._has_rested = Event()
        self._error: BaseException | None = None

    def add(self, batch: Batch[tuple[str, Job]]) -> None:
        self.pending.append(batch)
        if batch.items:
            self._backlog.put([job for _, job in batch.items])
            if len(self.threads) < self._most:
                self.threads.append(Thread(target=self._help, name="jampar", daemon=True))
                self.threads[-1].start()
            if self._calls.qsize() < len(self.threads):
                self._calls.put(True)

    def oldest(self) -> Batch[tuple[str, Job]]:
        """Take the oldest batch, once it is answered."""
        items = self.pending[0].items
        while items and not self._backlog.is_answered(items[0][1]):
            self._has_rested.clear()
            if self._error is not None:
                raise self._error
            if not self._pool.answer_waiting(self._backlog, False) and not self._backlog.is_answered(items[0][1]):
                self._has_rested.wait()
        return self.pending.popleft()

    def dismiss(self) -> None:
        self._backlog.clear()
        for _ in self.threads:
            self._calls.put(False)

    def _help(self) -> None:
        while self._calls.get():
            try:
                self._pool.answer_waiting(self._backlog, True)
            except BaseException as error:
                self._error = error
            self._has_rested.set()


def parse_in_threads(engine: Engine, texts: Iterable[str], options: Options, threads: int) -> Iterator[list[Parse]]:
    """Yield the parses of each text in order. An error in reading a text is raised after the answers before it.

    A helper cannot be interrupted, so after Ctrl-C nothing waits for it: it ends when its batch does.
    """
    jobs = ((text, engine.pool.job(text, options)) for text in texts)
    helpers = _Helpers(engine.pool, threads - 1)
    try:
        for batch in batches(jobs, lambda item: len(item[0]), _BATCH_CHARACTERS // options.n):
            helpers.add(batch)
            if len(helpers.pending) >= _BATCHES_AHEAD * threads:
                yield from _parses(engine, helpers.oldest())
        while helpers.pending:
            yield from _parses(engine, helpers.oldest())
    finally:
        helpers.dismiss()
    for thread in helpers.threads:
        thread.join()


def prepared(engine: Engine, texts: Iterable[str]) -> Iterator[str]:
    """The same texts, of which the engine is first told in batches."""
    for batch in batches(texts, len, ENCODER_BATCH):
        engine.prepare(batch.items)
        yield from batch.items
        if batch.error is not None:
            raise batch.error


def _parses(engine: Engine, batch: Batch[tuple[str, Job]]) -> Iterator[list[Parse]]:
    yield from (engine.parses(text, job) for text, job in batch.items)
    if batch.error is not None:
        raise batch.error
