"""The batches that wait for a search. Threads take them without the GIL, so none waits for the caller's own code."""

import cython

from jampar.search.job import Job

if cython.compiled:
    from cython import NULL
else:
    from jampar.search.job import chained
    from jampar.search.structs import Request
    from jampar.support.arena import NULL


class Backlog:
    """A queue of batches, each known by its first request. The caller keeps a batch's jobs until it is answered."""

    _lock: cython.pymutex
    _first: Request
    _last: Request

    def __init__(self) -> None:
        self._first = self._last = NULL
        if not cython.compiled:
            vars(self).update(_lock=cython.pymutex())

    def put(self, jobs: list[Job]) -> None:
        batch = chained(jobs)
        with self._lock:
            if self._first:
                self._last.later = batch
            else:
                self._first = batch
            self._last = batch

    def clear(self) -> None:
        with self._lock:
            self._first = NULL

    def take(self) -> Request:
        with self._lock:
            batch = self._first
            self._first = batch.later if batch else batch
        return batch

    def finish(self, batch: Request) -> None:
        with self._lock:
            batch.answered = True

    def is_answered(self, first: Job) -> bool:
        with self._lock:
            return first.request.answered
