"""The cells of a table, as editors and spreadsheets save it."""

import csv
import re
from collections.abc import Callable, Iterator

from jampar.dictionary.user.pos_names import pos_names
from jampar.errors import DictionaryError, Location

_COMMENT = re.compile(r"\s*(?:#+(?:\s|$)|```\w*\s*$)")  # #猫 is a hashtag; ``` comes with a pasted table
_DECLARED = re.compile(r'"?sep=([,;\t|])"?\s*')
_QUOTED = re.compile(r'"[^"]*"')
_IME_HEADER = re.compile(r'"?!!?[A-Za-z]')
_OTHER_FORMATS = re.compile(r"(?P<XML><\?xml )|(?P<JSON>[\[{]\s*[{\"][^\n]*:|\[\s*\n\s*\{)|(?P<SKK>;; )")
_WIDE_COMMAS = re.compile("[，、]")
_SURROGATE = re.compile("[\ud800-\udfff]")

Follows = Callable[[str, str], bool]


def read_cells(name: str, text: str, follows: Follows) -> Iterator[tuple[int, list[str]]]:
    """The line and trimmed cells of each row that is neither blank nor a comment.

    `follows(word, cell)` knows headings, parts of speech and readings, which tell a delimiter from part of a word.
    """
    lines = [line.lstrip("\ufeff") for line in re.split(r"\r\n?|\n", text.removesuffix("\x1a"))]
    if other := _OTHER_FORMATS.match(text.lstrip("\ufeff")):
        raise DictionaryError(Location(name, 1), f"this is {other.lastgroup}, and not a table; save it as CSV")
    if _IME_HEADER.match(lines[0]) and "\t" in text:
        lines = ["" if line.lstrip('"').startswith("!") else line for line in lines]
    declared = _DECLARED.fullmatch(lines[0])
    lines = ["" if _COMMENT.match(line) or (declared and not at) else line for at, line in enumerate(lines)]
    delimiter = declared[1] if declared else _delimiter(lines, follows)
    lines = _with_plain_commas(lines, delimiter, follows)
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


def _with_plain_commas(lines: list[str], delimiter: str, follows: Follows) -> list[str]:
    """An IME types ， or 、 for a comma. A word may have one too, so what comes after it decides."""
    lists_words = any([line.strip(f" {delimiter}") and not re.search(f"[，、{delimiter}]", line) for line in lines])

    def mended(line: str) -> str:
        if not (comma := _WIDE_COMMAS.search(line)) or '"' in line:
            return line
        first, *others = [cell.strip() for cell in line.split(delimiter)]
        word, *cells = [cell.strip() for cell in re.split(f"[{comma[0]}{delimiter}]", line)]
        if pos_names().is_pos(cells[0]):
            is_parted = comma[0] in first + "".join(others[:1])
        elif others and (follows(first, others[0]) or any(others[1:])) or (comma[0] == "、" and lists_words):
            is_parted = False
        else:
            is_parted = any([follows(word, cell) for cell in cells[:2]])
        return line.replace(comma[0], delimiter) if is_parted else line

    return list(map(mended, lines))


def _delimiter(lines: list[str], follows: Follows) -> str:
    """The one that parts the most rows. A tab wins a tie, as a word is least likely to have one."""
    bare = [_QUOTED.sub("", line) for line in lines]
    counts = {delimiter: sum([delimiter in line for line in bare]) for delimiter in "\t,;"}
    if not any([re.search(r"\S\s*\t\s*\S|^\t+$", line) for line in bare]) and counts[","]:
        counts["\t"] = 0  # they only pad the rows
    parted = ([cell.strip(' "') for cell in line.split(";")] for line in lines if ";" in line)
    if not any("" in cells[:-1] or any(follows(word, cell) for cell in cells) for word, *cells in parted):
        counts[";"] = 0  # as in (^^;)
    return max(counts, key=counts.__getitem__) if any(counts.values()) else ","
