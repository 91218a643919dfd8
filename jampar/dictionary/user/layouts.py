"""Which cell of a user dictionary holds what, as its header or lexicon/user-columns.txt says."""

import re
import unicodedata
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from jampar.dictionary.user.cells import read_cells
from jampar.dictionary.user.pos_names import pos_names
from jampar.errors import DictionaryError, Location, suggestion
from jampar.morphology.pos import pos_tree
from jampar.support.resources import LEXICON, keyed_rows

_NOTHING = ("", "*")
_NUMBER = re.compile(r"[-+]?\d*|\*")
_ESCAPE = re.compile(r"\\u(?:([0-9a-fA-F]{4})|\{([0-9a-fA-F]{1,5})\})")  # Sudachi's
_OTHER_DELIMITER = re.compile(r"([,;\t|，、]|\s)\s*([^,;\t|，、\s]+)")


class Row(NamedTuple):
    line: int
    spellings: list[str]
    tags: tuple[str, ...]
    conjugation: str
    inflected: bool  # not the dictionary form
    reading: str
    lemma: str
    cost: str
    foreign: bool  # written for another analyser


class Columns:
    def __init__(self, table: dict[str, list[list[str]]]) -> None:
        self._fields = {heading: field for field, *headings in table["column"] for heading in headings}
        self._layouts = {name: fields for name, *fields in table["layout"]}
        self._base = tuple(table["base"][0])

    def is_label(self, cell: str) -> bool:
        return pos_names().is_name(cell) or cell in pos_tree() or _heading(cell) in self._fields

    def header(self, cells: list[str], is_first: bool) -> list[str] | None:
        """The field of each column, if these cells are a header."""
        if not any([_heading(cell) in self._fields for cell in cells[:2]]):  # a quick test, as most rows are not
            return None
        fields = [self._fields.get(_heading(cell), "") for cell in cells]
        if "surface" not in fields or not (len(set(fields) - {""}) > 1 or (is_first and len(cells) == 1)):
            return None
        if any([pos_names().is_name(cell) for cell in cells]):
            return None
        for cell, field in zip(cells, fields, strict=True):
            if cell and not field and "id" not in fields:
                hint = suggestion(_heading(cell), list(self._fields)) or "; head it `note` to have it ignored"
                raise ValueError(f"unknown column {cell[:40]}{hint}")
        # Sudachi's first two headings both begin 見出し.
        return ["spelling" if field == "surface" and field in fields[:at] else field for at, field in enumerate(fields)]

    def layout(self, cells: list[str]) -> list[str]:
        """The fields of a row that has no header above it."""
        is_name = pos_names().is_name
        has_ids = len(cells) > 5 and all([_NUMBER.fullmatch(cell) for cell in cells[1:3]])
        if not has_ids and not any(map(is_name, cells[4:6])):
            return self._layouts["own"]
        if len(cells) > 12 and is_name(cells[5]) and (cells[0] == cells[4] or not is_name(cells[4])):
            return self._layouts["sudachi"]
        # jumandic has a reading where ipadic has a conjugation form.
        is_juman = len(cells) in (10, 11) and (cells[8] not in _NOTHING and cells[9] not in (*_NOTHING, *self._base))
        return self._layouts["jumandic" if is_juman else "ipadic"]

    def row(self, line: int, cells: list[str], fields: list[str]) -> Row:
        foreign = "id" in fields
        if len(cells) > len(fields) and not foreign:
            cause = f"{len(cells)} cells, but the columns are {', '.join(filter(None, fields))}"
            raise ValueError(f"{cause}; put a cell that has a comma in quotation marks")
        if foreign:
            cells = [_ESCAPE.sub(_unescaped, cell) if "\\u" in cell else cell for cell in cells]
        filled = [(field, cell) for field, cell in zip(fields, cells, strict=False) if cell not in _NOTHING]
        found, tags = dict(filled), tuple([cell for field, cell in filled if field == "pos"])
        at = fields.index("surface")
        surface = cells[at] if at < len(cells) else ""
        if not tags:
            _check_delimiter(surface)
        spellings = list(dict.fromkeys([surface, found.get("spelling", surface)]))
        inflected = "form" in found and not found["form"].startswith(self._base)
        texts = [found.get(field, "") for field in ("reading", "lemma", "cost")]
        return Row(line, spellings, tags, found.get("type", ""), inflected, texts[0], texts[1], texts[2], foreign)


def _heading(cell: str) -> str:
    return re.sub(r"\(.*\)|[-_#.\s]", "", unicodedata.normalize("NFKC", cell[:60])).lower()


def _unescaped(match: re.Match[str]) -> str:
    code = int(match[1] or match[2], 16)
    return match[0] if 0xD800 <= code <= 0xDFFF else chr(code)


def _check_delimiter(surface: str) -> None:
    """A row that is parted by the wrong character would pass for one long word, and do nothing."""
    for delimiter, cell in _OTHER_DELIMITER.findall(surface):
        is_symbol = cell in pos_tree() and (len(cell) > 2 or delimiter in ",\t")
        if is_symbol or (pos_names().is_name(cell) and not cell.isascii()):
            cause = f"{delimiter!r} before {cell} does not part cells in this file"
            raise ValueError(f"{cause}; use commas throughout, or tabs throughout")


@cache
def _columns() -> Columns:
    return Columns(keyed_rows(LEXICON / "user-columns.txt"))


def read_rows(name: str, text: str) -> Iterator[Row]:
    columns, header = _columns(), None
    for count, (line, cells) in enumerate(read_cells(name, text, columns.is_label)):
        try:
            if found := columns.header(cells, count == 0):
                header = found
                continue
            row = columns.row(line, cells, header or columns.layout(cells))
        except ValueError as error:
            raise DictionaryError(Location(name, line), str(error)) from None
        yield row
