"""The units that `jmp` answers: the lines or sentences of its arguments, files or standard input."""

import io
import os
import re
import stat
import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple, Protocol, runtime_checkable

from jampar.charset.lines import Lines
from jampar.cutting import sentences
from jampar.documents import running_lines
from jampar.errors import FileError, MarkupError, TextError
from jampar.formats import Piece
from jampar.limits import MAX_CHARACTERS
from jampar.support.files import STANDARD_INPUT, check_apart, open_binary, reporting

BATCH_CHARACTERS = 8_000  # of the units that are answered together, for one path each
_DASH = "-"


class Slot(NamedTuple):
    """What is printed around the answer for a cell of a table. With no delimiter, there is no answer."""

    before: str
    after: str = ""
    delimiter: str = ""


class Unit(NamedTuple):
    text: str
    number: int  # from 1, through all the input
    source: str
    line: int
    start: int  # in the line
    slot: Slot | None = None

    def located(self, error: TextError) -> TextError:
        return TextError(f"{self.source}:{self.line}: {error}")


class Answering(Protocol):
    """What answers units. It must pickle, for a worker process."""

    @property
    def n(self) -> int:
        """How many paths it asks for."""

    def answer(self, unit: Unit) -> Iterable[Piece]: ...


@runtime_checkable
class Batching(Protocol):
    """What answers several units more quickly than each by itself."""

    def answer_together(self, units: Sequence[Unit]) -> Iterator[Iterable[Piece]]: ...


def answers_to(answerer: Answering, units: Sequence[Unit]) -> Iterator[Iterable[Piece]]:
    """The answer to each unit of a batch."""
    return answerer.answer_together(units) if isinstance(answerer, Batching) else map(answerer.answer, units)


class Input:
    """Standard output is flushed before each wait for more, so that a co-process gets its answers."""

    def __init__(
        self, texts: Sequence[str], paths: Sequence[str], encoding: str | None, split: bool, kind: str | None = None
    ) -> None:
        self._texts, self._encoding, self._split, self._kind = texts, encoding, split, kind
        self._paths = [] if texts else list(paths) or [_DASH]
        self._sizes = [_size(path) for path in self._paths]
        self._bytes_read = 0
        self._open: Lines | None = None
        with suppress(OSError):  # a stream may have no descriptor
            check_apart(sys.stdout.fileno(), [path for path in self._paths if path != _DASH])

    def is_typed(self) -> bool:
        return _DASH in self._paths and sys.stdin is not None and sys.stdin.isatty()

    def may_wait(self) -> bool:
        """Whether the next line may have yet to be typed or sent."""
        return self._open is not None and self._open.may_wait

    def foresees_waits(self) -> bool:
        """Whether `may_wait` is true of every unit that a wait follows. Markup can end in lines that make no unit."""
        return None not in self._sizes or (len(self._sizes) == 1 and self._kind is None)

    def share_read(self) -> float | None:
        """None where the size is not known."""
        total = 0 if None in self._sizes else sum(filter(None, self._sizes))
        return min(1, self._bytes_read / total) if total else None

    def units(self) -> Iterator[Unit]:
        number = 0
        for name, lines in self._sources():
            for line, start, text in cut_up(lines, name, self._kind, self._split):
                number += 1
                yield Unit(text, number, name, line, start)

    def documents(self) -> Iterator[Unit]:
        """A unit for each argument or file, with its line ends as they are written."""
        for number, (name, lines) in enumerate(self._sources(), 1):
            if isinstance(lines, Lines):
                text = "".join(lines.with_ends())
                yield Unit("\ufeff" * lines.needs_mark + text, number, name, 1, 0)
            else:
                yield Unit("".join([f"{line}\n" for line in lines]), number, name, 1, 0)

    def _sources(self) -> Iterator[tuple[str, Iterable[str]]]:
        for place, text in enumerate(self._texts, 1):
            name = f"argument {place}"
            yield name, split_lines(argument_text(text, name, self._encoding))
        yield from self.files()

    def files(self) -> Iterator[tuple[str, Lines]]:
        """The name and the lines of each file."""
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

        longest = None if self._split or self._kind == "html" else MAX_CHARACTERS
        self._open = Lines(read, name, encoding=self._encoding, live=live, longest=longest)
        return self._open


def split_lines(text: str) -> list[str]:
    lines = re.split(r"\r\n?|\n", text)
    return lines if lines[-1] or len(lines) == 1 else lines[:-1]


def cut_up(lines: Iterable[str], name: str, kind: str | None, split: bool) -> Iterator[tuple[int, int, str]]:
    """The units of a document, each after its line and its start in that line."""
    try:
        for line, text in enumerate(running_lines(lines, kind), 1):
            pieces = [(line, piece.start, piece.text) for piece in sentences(text)] if split else []
            yield from pieces or [(line, 0, text)]
    except MarkupError as error:
        raise error.in_file(name) from None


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
