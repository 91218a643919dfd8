"""Text in columns, aligned for a terminal where a kanji is two cells wide."""

from collections.abc import Container, Sequence
from itertools import zip_longest

from jampar.errors import Location
from jampar.support.width import display_width
from jampar.text.escaping import visible

GAP = "  "


def aligned(rows: Sequence[Sequence[str]], right: Container[int] = ()) -> list[str]:
    """Lay out rows in columns. Those numbered in `right` are flush right."""
    cells = [[visible(cell) for cell in row] for row in rows]
    widths = [max(map(display_width, column)) for column in zip_longest(*cells, fillvalue="")]

    def padded(at: int, cell: str) -> str:
        space = " " * (widths[at] - display_width(cell))
        return space + cell if at in right else cell + space

    return [GAP.join(padded(at, cell) for at, cell in enumerate(row)).rstrip(" ") for row in cells]


def cited(location: Location) -> str:
    """`file:line`, or the bare name of what is built in."""
    return f"{location.file}:{location.line}" if location.line else location.file


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"
