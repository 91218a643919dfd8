"""Parses many texts on several threads. They only search, so they seldom want the GIL."""

from collections import deque
from collections.abc import Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor

from jampar.pipeline.engine import Engine
from jampar.pipeline.worker import Job
from jampar.results.parse import Parse

_BATCH_CHARACTERS = 16_000  # a thread waits for the GIL after each batch
_TEXT_CHARACTERS = 8  # what a text weighs beyond its length, so that empty ones fill a batch too
_BATCHES_AHEAD = 2  # for each thread


def parse_in_threads(engine: Engine, texts: Iterable[str], n: int, threads: int) -> Iterator[list[Parse]]:
    """An error in reading or checking a text is raised after the answers to those before it."""
    pending: deque[Future[list[Job]]] = deque()
    errors: list[Exception] = []
    pool = ThreadPoolExecutor(threads, "jampar")
    try:
        for batch in _batches(engine, texts, n, errors):
            pending.append(pool.submit(_answered, engine, batch))
            if len(pending) >= _BATCHES_AHEAD * threads:
                yield from map(engine.parses, pending.popleft().result())
        while pending:
            yield from map(engine.parses, pending.popleft().result())
    finally:
        pool.shutdown(cancel_futures=True)
    if errors:
        raise errors[0]


def _batches(engine: Engine, texts: Iterable[str], n: int, errors: list[Exception]) -> Iterator[list[Job]]:
    batch: list[Job] = []
    size = 0
    try:
        for text in texts:
            batch.append(engine.job(text, n))
            size += (len(text) + _TEXT_CHARACTERS) * n
            if size >= _BATCH_CHARACTERS:
                yield batch
                batch, size = [], 0
    except Exception as error:
        errors.append(error)
    yield batch


def _answered(engine: Engine, batch: list[Job]) -> list[Job]:
    with engine.worker() as worker:
        worker.answer_all(batch)
    return batch
