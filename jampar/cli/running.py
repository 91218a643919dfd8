"""What both commands do around their work: streams, errors and the exit status."""

import errno
import io
import os
import sys
import warnings
from collections.abc import Callable
from contextlib import redirect_stderr, redirect_stdout, suppress

from jampar import __version__
from jampar.chart import chart
from jampar.cli.terminal import guarded
from jampar.errors import JamparError

_INTERRUPTED = 130


def version() -> str:
    return f"jampar {__version__} ({'interpreted' if chart.__file__.endswith('.py') else 'compiled'} engine)"


def run(program: str, work: Callable[[], int | None]) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace", newline="\n")
    with redirect_stdout(guarded(sys.stdout)), redirect_stderr(guarded(sys.stderr)), warnings.catch_warnings():
        warnings.simplefilter("default", UserWarning)
        warnings.showwarning = lambda message, *_, **__: print(f"{program}: {message}", file=sys.stderr)
        return _status(program, work)


def _status(program: str, work: Callable[[], int | None]) -> int:
    if sys.stdout is None:
        return _fail(program, "standard output is closed")
    try:
        try:
            return work() or 0
        finally:
            sys.stdout.flush()
    except JamparError as error:
        return _fail(program, str(error))
    except MemoryError:
        return _fail(program, "out of memory")
    except KeyboardInterrupt:
        _drop_output()
        return _INTERRUPTED
    except OSError as error:
        _drop_output()
        # Windows reports a closed pipe as an invalid argument.
        if isinstance(error, BrokenPipeError) or (os.name == "nt" and error.errno == errno.EINVAL):
            return 0
        return _fail(program, f"{error.filename or 'standard output'}: {error.strerror or error}")


def _fail(program: str, message: str) -> int:
    with suppress(UnicodeError):  # the name of a file that the locale could not decode
        message = message.encode(errors="surrogateescape").decode()
    if sys.stderr is not None:
        print(f"{program}: {message}", file=sys.stderr)
    return 1


def _drop_output() -> None:
    """Python flushes standard output once more as it exits, and would report the same fault."""
    with suppress(io.UnsupportedOperation):
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
