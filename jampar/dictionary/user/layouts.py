"""Which cell of a user dictionary holds what, as its header or lexicon/user-columns.txt says."""

import re
import unicodedata
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from jampar.dictionary.user.cells import read_cells
from jampar.dictionary.user.headerless import NOTHING, NUMBER, ShortRows, analyser_layout, as_reading, could_read
from jampar.dictionary.user.pos_names import pos_names
from jampar.dictionary.user.strays import MOST_TITLE_ROWS, NumberedCells, may_be_memo, warn, without_strays
from jampar.errors import DictionaryError, Location, suggestion
from jampar.support.resources import LEXICON, keyed_rows

_ESCAPE = re.compile(r"\\u(?:([0-9a-fA-F]{4})|\{([0-9a-fA-F]{1,5})\})")  # Sudachi's
_OTHER_DELIMITER = re.compile(r"([,;\t|，、]|\s)\s*([^,;\t|，、\s]+)")


class Row(NamedTuple):
    line: int
    spellings: list[str]
    tags: tuple[str, ...]
    conjugation: str
    inflected: bool  # not the dictionary form
    base: str  # the dictionary form, where the row gives it apart from the lemma
    reading: str
    lemma: str
    cost: str
    foreign: bool  # written for another tool
    from_ime: bool  # so a verb may be given by its stem
    any_case: bool  # as in Sudachi


class Columns:
    def __init__(self, table: dict[str, list[list[str]]]) -> None:
        self._fields = {heading: field for field, *headings in table["column"] for heading in headings}
        self.layouts = {name: fields for name, *fields in table["layout"]}
        self.base_forms = tuple(table["base"][0])
        self._form = re.compile(table["form"][0][0])
        self._spoken = frozenset(table["spoken"][0])

    def follows_a_word(self, word: str, cell: str) -> bool:
        """Whether a cell is a heading, a part of speech or the word's reading."""
        return pos_names().is_pos(cell) or _heading(cell) in self._fields or could_read(word, cell)

    def header(self, cells: list[str], may_be_one_cell: bool) -> list[str] | None:
        """The field of each column, if these cells are a header."""
        # A quick test, as most rows are not
        if not any([_heading(cell) in self._fields for cell in (*cells[:2], cells[-1])]):
            return None
        fields = [self._fields.get(_heading(cell), "") for cell in cells]
        if "surface" not in fields and len(set(fields) - {""}) > 2:
            raise ValueError("this header has no column for the words; head theirs `surface`")
        if "surface" not in fields or not (len(set(fields) - {""}) > 1 or (may_be_one_cell and len(cells) == 1)):
            return None
        if any([pos_names().is_name(cell) for cell in cells]):
            return None
        for cell, field in zip(cells, fields, strict=True):
            if cell and not field and "id" not in fields:
                hint = suggestion(_heading(cell), list(self._fields)) or "; head it `note` to have it ignored"
                raise ValueError(f"unknown column {cell[:40]}{hint}")
        if "pos-id" in fields and "pos" not in fields:
            raise ValueError("POS_Id numbers need the dictionary that they were made for; add the columns POS1 to POS6")
        # Sudachi's first two headings both begin 見出し.
        return ["spelling" if field == "surface" and field in fields[:at] else field for at, field in enumerate(fields)]

    def row(self, line: int, cells: list[str], fields: list[str], layout: str) -> Row | None:
        """None for a row that its own tool does not offer as a word."""
        has_ids = "id" in fields
        foreign = has_ids or layout in ("ime", "kuromoji")
        if len(cells) > len(fields) and not foreign:
            cause = f"{len(cells)} cells, but the columns are {', '.join(filter(None, fields))}"
            raise ValueError(f"{cause}; put a cell that has a comma in quotation marks")
        filled = [(field, cell) for field, cell in zip(fields, cells, strict=False) if cell not in NOTHING]
        if has_ids:
            filled = [(field, _unescaped(_referent(cell) if "base" in fields else cell)) for field, cell in filled]
        found, tags = dict(filled), tuple([cell for field, cell in filled if field == "pos"])
        at = fields.index("surface")
        surface = found.get("surface", cells[at] if at < len(cells) else "")
        if has_ids and layout:
            self._check_places(surface, filled, cells, layout)
        is_sudachi = layout == "sudachi" or (not layout and has_ids and ("base" in fields or "spelling" in fields))
        if pos_names().is_no_word(tags) or (is_sudachi and cells[fields.index("id") :][:1] == ["-1"]):
            return None
        if not tags:
            _check_delimiter(surface)
        spellings = list(dict.fromkeys([surface, found.get("spelling", surface)]))
        inflected = "form" in found and not found["form"].startswith(self.base_forms)
        base = "" if found.get("base", "").lstrip("U").isdecimal() else found.get("base", "")
        reading = "" if pos_names().is_unread(tags) else found.get("reading") or self._written(surface, found)
        lemma, cost, kind = found.get("lemma", base), found.get("cost", ""), found.get("type", "")
        is_ime = layout == "ime"
        return Row(line, spellings, tags, kind, inflected, base, reading, lemma, cost, foreign, is_ime, is_sudachi)

    def _written(self, surface: str, found: dict[str, str]) -> str:
        """UniDic gives how a form is spoken (トーキョー), and how only its lemma is written (トウキョウ)."""
        spoken, base, lemma = (found.get(field, "") for field in ("spoken", "spoken-base", "lemma-reading"))
        if as_reading(surface):
            return ""
        if not spoken or len(base or spoken) != len(lemma):
            return spoken or lemma
        stem = [lemma[at] if kana in self._spoken else kana for at, kana in enumerate(spoken[: len(lemma)])]
        return "".join(stem) + spoken[len(lemma) :]

    def _check_places(self, surface: str, filled: list[tuple[str, str]], cells: list[str], layout: str) -> None:
        """A row that has lost or gained a cell would pass for another word."""
        found, fields = dict(filled), self.layouts[layout]
        wrong = [(field, cell) for field, cell in filled if field in ("id", "cost") and not NUMBER.fullmatch(cell)]
        if found.get("lemma") != surface and not pos_names().is_name(surface):
            wrong += [(field, cell) for field, cell in filled if field in ("pos", "type", "form") and cell == surface]
            wrong += [(field, cell) for field, cell in filled if field == "form" and not self._form.search(cell)]
        if layout == "ipadic" and not as_reading(surface):
            if "lemma" not in found and found.get("reading") == surface:
                wrong.append(("reading", surface))
            if len(cells) == len(fields) and found.get("lemma") == found.get("reading") != surface:
                wrong += [(field, cell) for field, cell in filled if field == "lemma"]
        if wrong:
            field, cell = wrong[0]
            cause = f"{cell[:40]} stands in the place of the {field}, so a cell is missing or one too many"
            raise ValueError(f"{cause}: this row has {len(cells)} cells, and {layout}'s start {', '.join(fields)}")


def _heading(cell: str) -> str:
    return re.sub(r"\(.*\)|[-_#.\s]", "", unicodedata.normalize("NFKC", cell[:60])).lower()


def _referent(cell: str) -> str:
    """Sudachi refers to another row by its word, its part of speech and its reading."""
    parts = cell.split(",")
    return parts[0] if len(parts) > 2 and as_reading(parts[-1]) or len(parts) > 7 else cell


def _unescaped(cell: str) -> str:
    def character(match: re.Match[str]) -> str:
        code = int(match[1] or match[2], 16)
        return match[0] if 0xD800 <= code <= 0xDFFF else chr(code)

    return _ESCAPE.sub(character, cell) if "\\u" in cell else cell


def _check_delimiter(surface: str) -> None:
    """A row that is parted by the wrong character would pass for one long word, and do nothing."""
    for found in _OTHER_DELIMITER.finditer(surface):
        (delimiter, cell), word = found.groups(), surface[: found.start()]
        is_label = pos_names().is_pos(cell) and (not cell.isascii() or (cell[1:2].isupper() and len(cell) > 2))
        # 林 たろう may be a name, so a space parts only a reading that repeats the word's kana.
        is_reading = could_read(word, cell) and (delimiter in ",\t" or not could_read(word, "ー"))
        if is_label or is_reading or (delimiter in ",\t" and pos_names().is_pos(cell)):
            cause = f"{delimiter!r} before {cell} does not part cells in this file"
            raise ValueError(f"{cause}; use commas throughout, or tabs throughout")


@cache
def _columns() -> Columns:
    return Columns(keyed_rows(LEXICON / "user-columns.txt"))


def _is_header(cells: list[str], may_be_one_cell: bool) -> bool:
    try:
        return _columns().header(cells, may_be_one_cell) is not None
    except ValueError:
        return True


def _is_described(cells: list[str]) -> bool:
    """Whether a row is plainly a word, since it has a part of speech or a reading."""
    return any(pos_names().is_pos(cell) or could_read(cells[0], cell) for cell in cells[1:])


def _without_title(rows: list[NumberedCells]) -> list[NumberedCells]:
    """A few rows above a header are a title, unless one of them is plainly a word."""
    for at, (line, cells) in enumerate(rows[: MOST_TITLE_ROWS + 1]):
        if _is_header(cells, at > 0 and line > rows[at - 1][0] + 1):
            return rows[at:]
        if _is_described(cells):
            break
    return rows


def read_rows(name: str, text: str) -> Iterator[Row]:
    columns, header = _columns(), None
    rows = _without_title(list(read_cells(name, text, columns.follows_a_word)))
    if rows and not _is_header(rows[0][1], True):
        rows = without_strays(name, rows, [_is_described(cells) for _, cells in rows])
    has_warned = False
    short_rows = ShortRows([cells for _, cells in rows], "\t" in text)
    for count, (line, cells) in enumerate(rows):
        try:
            if found := columns.header(cells, count == 0):
                header = found
                continue
            layout = "" if header else analyser_layout(cells, columns.base_forms) or short_rows.layout(cells)
            row = columns.row(line, cells, header or columns.layouts[layout], layout)
        except ValueError as error:
            raise DictionaryError(Location(name, line), str(error)) from None
        if row is not None:
            if layout == "own" and not has_warned and may_be_memo(row.spellings[0], row.reading, row.lemma):
                has_warned = True
                cause = f"{row.lemma[:40]} is taken for the lemma of {row.spellings[0][:40]}"
                warn(
                    name, line, f"{cause}; add the header surface,pos,reading,lemma if it is, or …,note if it is a memo"
                )
            yield row
