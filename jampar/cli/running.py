"""What both commands do around their work: streams, errors and the exit status."""

import io
import os
import sys
from collections.abc import Callable

from jampar import __version__
from jampar.chart import chart
from jampar.errors import JamparError

_INTERRUPTED = 130


def version() -> str:
    return f"jampar {__version__} ({'interpreted' if chart.__file__.endswith('.py') else 'compiled'} engine)"


def run(program: str, work: Callable[[], int | None]) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace", newline="\n")
    try:
        status = work()
        sys.stdout.flush()
    except JamparError as error:
        print(f"{program}: {error}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return _INTERRUPTED
    except BrokenPipeError:
        _drop_output()
        return 0
    except OSError as error:
        print(f"{program}: {error.filename or 'standard output'}: {error.strerror or error}", file=sys.stderr)
        _drop_output()
        return 1
    return status or 0


def _drop_output() -> None:
    """Python flushes standard output once more as it exits, and would report the same fault."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
