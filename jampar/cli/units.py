"""The units that `jmp` answers: the lines or sentences of its arguments, files or standard input."""

import io
import os
import re
import stat
import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple, Protocol

from jampar.charset.lines import Lines
from jampar.cutting import sentences
from jampar.errors import FileError, TextError
from jampar.limits import MAX_CHARACTERS
from jampar.results.ruby import RubyText
from jampar.support.files import STANDARD_INPUT, open_binary, reporting

KINDS = "aozora", "wrapped"  # of input that is not plain lines

_DASH = "-"


class Unit(NamedTuple):
    text: str
    number: int  # from 1, through all the input
    source: str
    line: int
    start: int  # in the line

    def located(self, error: TextError) -> TextError:
        return TextError(f"{self.source}:{self.line}: {error}")


class Answering(Protocol):
    """What answers units. It must pickle, for a worker process."""

    @property
    def n(self) -> int:
        """How many paths it asks for."""

    def answer(self, unit: Unit) -> Iterable[str]: ...


class Input:
    """Standard output is flushed before each wait for more, so that a co-process gets its answers."""

    def __init__(
        self, texts: Sequence[str], paths: Sequence[str], encoding: str | None, split: bool, kind: str | None = None
    ) -> None:
        self._texts, self._encoding, self._split, self._kind = texts, encoding, split, kind
        self._paths = [] if texts else list(paths) or [_DASH]
        self._sizes = [_size(path) for path in self._paths]
        self._bytes_read = 0

    def is_typed(self) -> bool:
        return _DASH in self._paths and sys.stdin is not None and sys.stdin.isatty()

    def share_read(self) -> float | None:
        """None where the size is not known."""
        total = 0 if None in self._sizes else sum(filter(None, self._sizes))
        return min(1, self._bytes_read / total) if total else None

    def units(self) -> Iterator[Unit]:
        number = 0
        for name, lines in self._sources():
            for line, text in enumerate(_prepared(lines, self._kind), 1):
                pieces = [(piece.text, piece.start) for piece in sentences(text)] if self._split else []
                for piece, start in pieces or [(text, 0)]:
                    number += 1
                    yield Unit(piece, number, name, line, start)

    def _sources(self) -> Iterator[tuple[str, Iterable[str]]]:
        for place, text in enumerate(self._texts, 1):
            name = f"argument {place}"
            lines = re.split(r"\r\n?|\n", argument_text(text, name, self._encoding))
            yield name, lines if lines[-1] or len(lines) == 1 else lines[:-1]
        for path, size in zip(self._paths, self._sizes, strict=True):
            sys.stdout.flush()
            if path != _DASH:
                with open_binary(path) as file:
                    yield path, self._lines(file, path, size is None)
            elif sys.stdin is None or not isinstance(sys.stdin.buffer, io.BufferedIOBase):
                raise FileError(f"{STANDARD_INPUT} is closed")
            else:
                yield STANDARD_INPUT, self._lines(sys.stdin.buffer, STANDARD_INPUT, size is None)

    def _lines(self, file: io.BufferedIOBase, name: str, live: bool) -> Lines:
        def read(size: int) -> bytes:
            sys.stdout.flush()
            with reporting(name):
                data = file.read1(size)
            self._bytes_read += len(data)
            return data

        return Lines(read, name, encoding=self._encoding, live=live, longest=None if self._split else MAX_CHARACTERS)


def _prepared(lines: Iterable[str], kind: str | None) -> Iterable[str]:
    if kind == "wrapped":
        from jampar.text.wrapped import paragraphs

        return paragraphs(lines)
    if kind == "aozora":
        from jampar.text.aozora import plain_lines

        return (RubyText(text, ruby) for text, ruby in plain_lines(lines))
    return lines


def _size(path: str) -> int | None:
    """The bytes in a file, or None for a stream. A missing file is reported before any work is done."""
    if path != _DASH:
        if os.path.isdir(path) or not os.path.exists(path):
            open_binary(path).close()
        return os.path.getsize(path) if os.path.isfile(path) else None
    with suppress(OSError, AttributeError):
        status = os.fstat(sys.stdin.fileno())
        return status.st_size if stat.S_ISREG(status.st_mode) else None
    return None


def argument_text(text: str, name: str, encoding: str | None = None) -> str:
    """An argument as it was typed, even where the locale is not the terminal's."""
    with suppress(UnicodeError):
        return os.fsencode(text).decode()
    if not re.search("[\udc80-\udcff]", text):
        return text
    return "\n".join(Lines(io.BytesIO(os.fsencode(text)).read, name, encoding=encoding))
