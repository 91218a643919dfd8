"""Parses many texts on several threads. They only search, so they seldom want the GIL."""

from collections import deque
from collections.abc import Iterable, Iterator
from concurrent.futures import Future
from queue import SimpleQueue
from threading import Thread

from jampar.limits import ENCODER_BATCH
from jampar.options import Options
from jampar.pipeline.engine import Engine
from jampar.results.parse import Parse
from jampar.search.job import Job
from jampar.support.batches import Batch, batches

_BATCH_CHARACTERS = 3_000  # a thread waits for the GIL after each batch, and the others wait for the last
_BATCHES_AHEAD = 3  # for each thread

Task = tuple[Future[None], list[Job]]


def parse_in_threads(engine: Engine, texts: Iterable[str], options: Options, threads: int) -> Iterator[list[Parse]]:
    """Yield the parses of each text in order. An error in reading a text is raised after the answers before it.

    A search cannot be interrupted, so after Ctrl-C nothing waits for the threads: each ends when its batch does.
    """
    pending: deque[tuple[Future[None], Batch[tuple[str, Job]]]] = deque()
    jobs = ((text, engine.pool.job(text, options)) for text in texts)
    tasks: SimpleQueue[Task | None] = SimpleQueue()
    workers: list[Thread] = []
    try:
        for batch in batches(jobs, lambda item: len(item[0]), _BATCH_CHARACTERS // options.n):
            if len(workers) < threads:
                workers.append(Thread(target=_work, name="jampar", args=(engine, tasks), daemon=True))
                workers[-1].start()
            pending.append((Future(), batch))
            tasks.put((pending[-1][0], [job for _, job in batch.items]))
            if len(pending) >= _BATCHES_AHEAD * threads:
                yield from _parses(engine, *pending.popleft())
        while pending:
            yield from _parses(engine, *pending.popleft())
    finally:
        for search, _ in pending:
            search.cancel()
        for _ in workers:
            tasks.put(None)
    for worker in workers:
        worker.join()


def prepared(engine: Engine, texts: Iterable[str]) -> Iterator[str]:
    """The same texts, of which the engine is first told in batches."""
    for batch in batches(texts, len, ENCODER_BATCH):
        engine.prepare(batch.items)
        yield from batch.items
        if batch.error is not None:
            raise batch.error


def _work(engine: Engine, tasks: "SimpleQueue[Task | None]") -> None:
    for search, jobs in iter(tasks.get, None):
        if search.set_running_or_notify_cancel():
            try:
                engine.pool.answer(jobs, in_background=True)
            except BaseException as error:
                search.set_exception(error)
            else:
                search.set_result(None)


def _parses(engine: Engine, search: Future[None], batch: Batch[tuple[str, Job]]) -> Iterator[list[Parse]]:
    search.result()
    yield from (engine.parses(text, job) for text, job in batch.items)
    if batch.error is not None:
        raise batch.error
