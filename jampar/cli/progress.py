"""One line on a terminal that says how far a long run has come."""

import sys
from time import monotonic

from jampar.cli.terminal import unguarded
from jampar.cli.units import Input

_QUIET_SECONDS = 2.0
_SECONDS_BETWEEN = 0.25


class Progress:
    def __init__(self, source: Input) -> None:
        self._source = source
        self._wanted = sys.stderr is not None and sys.stderr.isatty() and not source.is_typed()
        self._shares_terminal = sys.stdout.isatty()
        self._due = monotonic() + _QUIET_SECONDS
        self._count = 0
        self._width = 0  # of what is on the screen

    def advance(self, count: int) -> None:
        self._count += count
        if self._wanted and monotonic() >= self._due:
            self._due = monotonic() + _SECONDS_BETWEEN
            share = self._source.share_read()
            self._show(f"jmp: {self._count:,} answered" + ("" if share is None else f", {share:.0%} read"))

    def make_way(self) -> None:
        """Clear the line, if standard output is about to be written over it."""
        if self._shares_terminal:
            self.close()

    def close(self) -> None:
        if self._width:
            self._show("")

    def _show(self, text: str) -> None:
        unguarded(sys.stderr).write(f"\r{text:<{self._width}}\r")
        sys.stderr.flush()
        self._width = len(text)
