"""`jmp -j`: batches of units go to worker processes, and their answers come back in order.

A worker has one batch at a time on a pipe of its own. So neither side can block the other, there
are no threads to stop, and a worker can be ended at any moment.
"""

import multiprocessing
import signal
import threading
from collections.abc import Generator, Iterator
from contextlib import contextmanager, suppress
from multiprocessing.connection import Connection, wait
from typing import NamedTuple, cast

from jampar.cli.units import BATCH_CHARACTERS, Answering, Unit, answers_to
from jampar.errors import JamparError
from jampar.formats import Piece
from jampar.support.batches import Batch, batches

_BATCHES_AHEAD = 4  # for each worker, of the batch that is to be printed next
_MESSAGE_SIZE = 4_000_000  # longer answers are sent in parts, each of which waits its turn


class Answers(NamedTuple):
    pieces: list[Piece]
    units: int
    error: Exception | None
    is_last: bool = True  # of its batch


def answers_in_parallel(
    answerer: Answering, units: Iterator[Unit], jobs: int
) -> Generator[tuple[list[Piece], int], None, None]:
    """What one process would print, up to the same first error."""
    with _workers(answerer, jobs) as pipes:
        batched = batches(units, lambda unit: len(unit.text), BATCH_CHARACTERS // answerer.n)
        for pieces, count, error, _ in _in_order(pipes, batched):
            if count or pieces:
                yield pieces, count
            if error is not None:
                raise error


def _in_order(pipes: list[Connection], batches: Iterator[Batch[Unit]]) -> Iterator[Answers]:
    idle, busy = list(pipes), dict[Connection, int]()
    done: dict[int, Answers] = {}
    sent = printed = 0
    while True:
        while idle and sent - printed < _BATCHES_AHEAD * len(pipes) and (batch := next(batches, None)):
            with _alive():
                idle[-1].send(batch)
            busy[idle.pop()] = sent
            sent += 1
        if printed in done:
            answers = done.pop(printed)
            yield answers
            printed += answers.is_last
        elif not busy:
            return
        else:
            for pipe in cast(list[Connection], wait([pipe for pipe, turn in busy.items() if turn not in done])):
                with _alive():
                    answers = done[busy[pipe]] = pipe.recv()
                if answers.is_last:
                    del busy[pipe]
                    idle.append(pipe)


@contextmanager
def _alive() -> Iterator[None]:
    try:
        yield
    except (EOFError, OSError):
        raise JamparError("a worker process was stopped, perhaps for want of memory") from None


@contextmanager
def _workers(answerer: Answering, jobs: int) -> Iterator[list[Connection]]:
    pipes: list[Connection] = []
    processes = []
    try:
        with _starting():
            for _ in range(jobs):
                ours, theirs = multiprocessing.Pipe()
                pipes.append(ours)
                process = multiprocessing.Process(target=_work, args=(answerer, theirs, pipes), daemon=True)
                process.start()
                processes.append(process)
                theirs.close()
        yield pipes
    finally:
        for process in processes:
            process.terminate()
        for process in processes:
            process.join()
        for pipe in pipes:
            pipe.close()


@contextmanager
def _starting() -> Iterator[None]:
    """Workers are born deaf to Ctrl-C, or one that is still starting would print a traceback."""
    is_main = threading.current_thread() is threading.main_thread()
    handler = signal.signal(signal.SIGINT, signal.SIG_IGN) if is_main else None
    try:
        yield
    except OSError as error:
        raise JamparError(f"cannot start a worker process: {error.strerror or error}") from None
    finally:
        if handler is not None:
            signal.signal(signal.SIGINT, handler)


def _work(answerer: Answering, pipe: Connection, inherited: list[Connection]) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    for end in inherited:  # the parent's; while they are open here, its death would go unnoticed
        end.close()
    with suppress(EOFError, OSError):
        while True:
            for answers in _answered(answerer, pipe.recv()):
                pipe.send(answers)


def _answered(answerer: Answering, batch: Batch[Unit]) -> Iterator[Answers]:
    kept, size, count, error = [], 0, 0, batch.error
    try:
        for pieces in answers_to(answerer, batch.items):
            for piece in pieces:
                kept.append(piece)
                size += len(piece)
                if size > _MESSAGE_SIZE:
                    yield Answers(kept, count, None, is_last=False)
                    kept, size, count = [], 0, 0
            count += 1
    except JamparError as found:
        error = found
    except MemoryError:
        error = JamparError("out of memory")
    yield Answers(kept, count, error)
