"""`--column`: the cells of one column of CSV, TSV or JSON lines, each with the place in its row for an answer."""

import json
import re
import sys
import unicodedata
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from typing import Any, NamedTuple

from jampar.cli.units import Input, Slot, Unit
from jampar.errors import FileError, Location, SourceError
from jampar.formats.csv import defused
from jampar.text.json_lines import is_json_lines, is_remark, refuse_one_value
from jampar.text.tables import DELIMITERS, TableRow, table_rows

JSON = "json"  # stands for the delimiter of JSON lines

_SAMPLE = 50  # lines, in which the header is looked for

Cell = tuple[int, str, Slot]  # its line and its text


class _Header(NamedTuple):
    delimiter: str
    row: TableRow

    @property
    def names(self) -> list[str]:
        return [cell.strip() for cell in self.row.cells]

    @property
    def size(self) -> int:
        return sum(map(bool, self.names))


class Tables:
    """Reads the tables of an input as one. `suffix` makes the name of the new column."""

    def __init__(self, source: Input, column: str, suffix: str) -> None:
        self._source, self._column, self._suffix = source, column, suffix
        self._first: tuple[str, list[str]] | None = None  # the delimiter and the columns of the first table

    def units(self) -> Iterator[Unit]:
        """A unit for each row. One that gets no answer, such as a title, has a slot with no delimiter."""
        number = 0
        for name, lines in self._source.files():
            rest = lines.with_ends()
            sample = list(islice(rest, _SAMPLE))
            if not (start := "".join(sample)).strip():
                raise FileError(f"{name}: the table is empty")
            refuse_one_value(start, name)
            is_json = is_json_lines(sample)
            if lines.needs_mark and self._first is None and not is_json:
                yield Unit("", number, name, 1, 0, Slot("\ufeff"))
            for line, text, slot in (self._objects if is_json else self._cells)(name, sample, rest):
                number += bool(slot.delimiter)
                yield Unit(text, number, name, line, 0, slot)

    def _is_first(self, name: str, delimiter: str, columns: list[str]) -> bool:
        if self._first not in (None, (delimiter, columns)):
            raise FileError(f"{name}: its format or its columns are not those of the first table; give it by itself")
        is_first, self._first = self._first is None, (delimiter, columns)
        return is_first

    def _found_in(self, names: Iterable[str]) -> list[int]:
        """The columns that have the wanted name, or else have it but for width, case and spaces."""
        names = list(names)
        exact = [at for at, name in enumerate(names) if name == self._column]
        return exact or [at for at, name in enumerate(names) if _folded(name) == _folded(self._column)]

    def _new_name(self, names: list[str]) -> str:
        name = f"{self._column}_{self._suffix}"
        return next(new for new in [name, *[f"{name}_{n}" for n in range(2, len(names) + 3)]] if new not in names)

    def _missing(self, name: str, names: Iterable[str]) -> FileError:
        listed = ", ".join([column[:40] for column in names if column])
        return FileError(f"{name}: there is no column {self._column}; the columns are {listed}")

    def _header(self, name: str, sample: list[str]) -> _Header:
        """The fullest row that names the column, since a title may do so too."""
        delimiters = DELIMITERS if re.search(r"(?i)\.tsv\b", name) else sorted(DELIMITERS, key=",".__ne__)
        rows = [_Header(mark, row) for mark in delimiters for row in table_rows(sample, mark, name, lenient=True)]
        named = [row for row in rows if self._found_in(row.names)]
        if named:
            best = max(named, key=lambda row: row.size + (not row.names[0]))  # pandas leaves the first name out
            below = [row for row in rows if row.row.line > best.row.line and row.size]
            if len(best.names) > 1 or sum([row.size > 1 for row in below]) * len(DELIMITERS) < len(below) or not below:
                return best
        raise self._missing(name, _likeliest_header(rows).names)

    def _cells(self, name: str, sample: list[str], rest: Iterator[str]) -> Iterator[Cell]:
        header = self._header(name, sample)
        delimiter, width, names = header.delimiter, len(header.names), header.names
        at, *others = self._found_in(names)
        if others:
            raise SourceError(Location(name, header.row.line), f"{len(others) + 1} columns are called {self._column}")
        is_first, heading = self._is_first(name, delimiter, names), written_cell(self._new_name(names), delimiter)
        has_warned = False
        for line, written, cells, end in table_rows(chain(sample, rest), delimiter, name):
            end = end or header.row.end or "\n"
            before = delimiter.join([*written, *[""] * (width - len(cells))][:width]) + delimiter
            after = "".join([delimiter + cell for cell in written[width:]]) + end
            if line < header.row.line or (len(cells) == 1 and not written[0].strip(" \x1a")):
                yield line, "", Slot(delimiter.join(written) + end)
            elif line == header.row.line:
                yield line, "", Slot((before + heading + after) * is_first)
            else:
                if not has_warned and any(map(str.strip, cells[width:])):
                    has_warned = True
                    cause = "this row has more cells than the header, and they come after the answer"
                    print(f"jmp: {name}:{line}: {cause}; is a quotation mark missing?", file=sys.stderr)
                yield line, cells[at] if at < len(cells) else "", Slot(before, after, delimiter)

    def _objects(self, name: str, sample: list[str], rest: Iterator[str]) -> Iterator[Cell]:
        """The cells of JSON lines. A row that lacks the key, or has null there, is unchanged.

        Rows wait until one shows that the key exists.
        """
        self._is_first(name, JSON, [])
        waiting: list[Cell] = []
        keys: dict[str, None] = {}
        key = new = ""
        for line, text in enumerate(chain(sample, rest), 1):
            row = None if is_remark(text) else _object(text, Location(name, line))
            if not new:
                keys |= dict.fromkeys(row or ())
                if found := self._found_in(row or ()):
                    key, new = list(row or ())[found[0]], self._new_name(list(keys))
                    yield from waiting
            if new:
                yield _in_object(row, text, key, new, Location(name, line))
            else:
                waiting.append((line, "", Slot(text)))
        if not new:
            raise self._missing(name, keys)


def _likeliest_header(rows: list[_Header]) -> _Header:
    """The first row of the size that holds the most cells."""
    weights: dict[tuple[str, int], int] = {}
    for row in rows:
        shape = row.delimiter, len(row.names)
        weights[shape] = weights.get(shape, 0) + max(0, row.size - 1)
    return max(
        rows, key=lambda row: (weights[row.delimiter, len(row.names)], min(row.size, max(1, len(row.names) - 1)))
    )


def _folded(name: str) -> str:
    return "".join(unicodedata.normalize("NFKC", name).casefold().split())


def _object(text: str, location: Location) -> dict[str, Any]:
    try:
        row = json.loads(text.lstrip("\ufeff"), parse_int=str, parse_float=str)
    except ValueError as error:
        raise SourceError(location, f"this line is not JSON: {getattr(error, 'msg', error)}") from None
    except RecursionError:
        raise SourceError(location, "this line is nested too deeply") from None
    if not isinstance(row, dict):
        raise SourceError(location, "each line must be a JSON object")
    return row


def _in_object(row: dict[str, Any] | None, text: str, key: str, new: str, location: Location) -> Cell:
    body = text.rstrip()
    end = text[len(text.rstrip("\r\n")) :] or "\n"
    if row is None or row.get(key) is None:
        return location.line, "", Slot(body + end)
    if new in row:
        raise SourceError(location, f"this row already has the key {new}")
    if not isinstance(row[key], str):
        raise SourceError(location, f"{key} must be a string, not a {type(row[key]).__name__}")
    return location.line, row[key], Slot(f"{body[:-1]}, {json.dumps(new, ensure_ascii=False)}: ", "}" + end, JSON)


def written_cell(text: str, delimiter: str) -> str:
    """Text as a new cell, which is never a formula."""
    if delimiter == JSON:
        return json.dumps(text, ensure_ascii=False)
    text = defused(text)
    needs_quotes = re.search(r'["\t\r\n]' if delimiter == "\t" else r'["\t\r\n,;|]', text)
    return '"' + text.replace('"', '""') + '"' if needs_quotes else text
