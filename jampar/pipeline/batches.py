"""Parses many texts on several threads. They only search, so they seldom want the GIL."""

from collections import deque
from collections.abc import Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor

from jampar.options import Options
from jampar.pipeline.engine import Engine
from jampar.results.parse import Parse
from jampar.search.job import Job
from jampar.support.batches import Batch, batches

_BATCH_CHARACTERS = 16_000  # a thread waits for the GIL after each batch
_BATCHES_AHEAD = 2  # for each thread


def parse_in_threads(engine: Engine, texts: Iterable[str], options: Options, threads: int) -> Iterator[list[Parse]]:
    """Yield the parses of each text in order. An error in reading a text is raised after the answers before it."""
    pending: deque[tuple[Future[None], Batch[tuple[str, Job]]]] = deque()
    jobs = ((text, engine.pool.job(text, options)) for text in texts)
    executor = ThreadPoolExecutor(threads, "jampar")
    try:
        for batch in batches(jobs, lambda item: len(item[0]), _BATCH_CHARACTERS // options.n):
            pending.append((executor.submit(engine.pool.answer, [job for _, job in batch.items]), batch))
            if len(pending) >= _BATCHES_AHEAD * threads:
                yield from _parses(engine, *pending.popleft())
        while pending:
            yield from _parses(engine, *pending.popleft())
    finally:
        executor.shutdown(cancel_futures=True)


def _parses(engine: Engine, search: Future[None], batch: Batch[tuple[str, Job]]) -> Iterator[list[Parse]]:
    search.result()
    yield from (engine.parses(text, job) for text, job in batch.items)
    if batch.error is not None:
        raise batch.error
