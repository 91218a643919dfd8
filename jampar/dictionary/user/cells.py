"""The cells of a table, as editors and spreadsheets save it."""

import csv
import re
from collections.abc import Callable, Iterator

from jampar.errors import DictionaryError, Location

_COMMENT = re.compile(r"\s*#+(?:\s|$)")  # #猫 is a hashtag
_DECLARED = re.compile(r'"?sep=([,;\t|])"?\s*')
_QUOTED = re.compile(r'"[^"]*"')
_SURROGATE = re.compile("[\ud800-\udfff]")


def read_cells(name: str, text: str, is_label: Callable[[str], bool]) -> Iterator[tuple[int, list[str]]]:
    """The line and trimmed cells of each row that is neither blank nor a comment.

    `is_label` knows the headings and parts of speech, which tell a delimiter from part of a word.
    """
    lines = [line.lstrip("\ufeff") for line in re.split(r"\r\n?|\n", text.removesuffix("\x1a"))]
    declared = _DECLARED.fullmatch(lines[0])
    lines = ["" if _COMMENT.match(line) or (declared and not at) else line for at, line in enumerate(lines)]
    delimiter = declared[1] if declared else _delimiter(lines, is_label)
    reader = csv.reader(
        (f"{line.rstrip(' ')}\n" for line in lines), delimiter=delimiter, skipinitialspace=True, strict=True
    )
    start = 1
    try:
        for written in reader:
            cells = [cell.strip() for cell in written]
            while cells and not cells[-1]:
                cells.pop()
            if _SURROGATE.search("".join(cells)):
                raise DictionaryError(Location(name, start), "a lone surrogate is not text")
            if cells and not (len(cells) == 1 and _COMMENT.match(cells[0])):
                yield start, cells
            start = reader.line_num + 1
    except csv.Error as error:
        cause = f'a quoted cell must end with " and have each " in it doubled ({error})'
        raise DictionaryError(Location(name, start), cause) from None


def _delimiter(lines: list[str], is_label: Callable[[str], bool]) -> str:
    """The one that parts the most rows. A tab wins a tie, as a word is least likely to have one."""
    bare = [_QUOTED.sub("", line) for line in lines]
    counts = {delimiter: sum([delimiter in line for line in bare]) for delimiter in "\t,;"}
    if not any([re.search(r"\S\s*\t\s*\S|^\t+$", line) for line in bare]) and counts[","]:
        counts["\t"] = 0  # they only pad the rows
    parted = [line for line in lines if ";" in line]
    if not any(";;" in line or any(is_label(cell.strip(' "')) for cell in line.split(";")[1:]) for line in parted):
        counts[";"] = 0  # as in (^^;)
    return max(counts, key=counts.__getitem__) if any(counts.values()) else ","
