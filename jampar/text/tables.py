"""The rows of CSV and TSV, with each cell as it was written, so that a table can be given back unchanged."""

import re
from collections import deque
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from jampar.errors import Location, SourceError
from jampar.limits import MAX_CHARACTERS

DELIMITERS = "\t,;|"

_OPENING = re.compile(' *"')
_TO_CLOSING = re.compile('(?:[^"]++|"")*+" *')


class TableRow(NamedTuple):
    line: int
    written: list[str]  # its cells, with their quotation marks
    cells: list[str]
    end: str  # of its last line


def table_rows(lines: Iterable[str], delimiter: str, name: str, lenient: bool = False) -> Iterator[TableRow]:
    """The rows of lines that have their ends.

    Quotation marks that do not enclose a whole cell are text. One that is left open at the end of its line is
    an error, except in TSV, which many programs write without quoting, or if `lenient`.
    """
    source, ahead, number = iter(lines), deque[str](), 1
    while line := ahead.popleft() if ahead else next(source, ""):
        first, written, cells, at = number, [], [], 0
        while True:
            opening = _OPENING.match(line, at)
            quoted = opening and _quoted(line, opening.end(), source, ahead, delimiter)
            if opening and quoted:
                parts, line, at = quoted
                number += len(parts) - 1
                written.append(opening[0] + "".join(parts))
                cells.append(written[-1].strip(" ")[1:-1].replace('""', '"'))
            elif opening and not (lenient or delimiter == "\t" or _TO_CLOSING.match(line, opening.end())):
                raise SourceError(Location(name, number), 'a quoted cell must end with " and have each " in it doubled')
            else:
                stop = line.find(delimiter, at)
                written.append(line[at:stop] if stop >= 0 else line[at:].rstrip("\r\n"))
                cells.append(written[-1])
                at += len(cells[-1])
            if not line.startswith(delimiter, at):
                break
            at += 1
        yield TableRow(first, written, cells, line[at:])
        number += 1


def _quoted(
    line: str, at: int, source: Iterator[str], ahead: deque[str], delimiter: str
) -> tuple[list[str], str, int] | None:
    """The rest of a quoted cell by line, its last line, and its end there. If there is none, no line is taken."""
    parts, size = [], 0
    while not (closing := _TO_CLOSING.match(line, at)):
        parts.append(line[at:])
        size += len(line)
        if len(ahead) < len(parts):
            if size > 2 * MAX_CHARACTERS or not (following := next(source, "")):
                return None
            ahead.append(following)
        line, at = ahead[len(parts) - 1], 0
    if line[closing.end() : closing.end() + 1] not in (delimiter, "\r", "\n", ""):
        return None
    for _ in parts:
        ahead.popleft()
    return [*parts, closing[0]], line, closing.end()
