"""Tells the layout of a row that has no header above it. lexicon/user-columns.txt names the layouts."""

import re
import unicodedata
from collections import Counter

from jampar.dictionary.user.pos_names import pos_names
from jampar.text.characters import hiragana, own_reading
from jampar.text.normalised import normalise

NOTHING = ("", "*")
NUMBER = re.compile(r"[-+]?\d*(?:\.\d+)?(?:[Ee]\+?\d+)?|[-+]?\d{1,3}(?:,\d{3})+|\*")

_BETWEEN_KANA = re.compile(r"[\s・=゠]")
_ROWS_ASKED = 200


def as_reading(cell: str) -> str:
    """A cell in hiragana, or nothing if it is not kana."""
    return own_reading(_BETWEEN_KANA.sub("", unicodedata.normalize("NFKC", cell)))


def could_read(word: str, cell: str) -> bool:
    """Whether a cell is kana, and has the word's own kana in order."""
    rest = iter(reading := as_reading(cell))
    return bool(reading) and all(kana in rest for kana in normalise(word) if _is_hiragana(kana) and kana != "ー")


def _is_hiragana(cell: str) -> bool:
    return bool(as_reading(cell)) and hiragana(spelt := normalise(cell)) == spelt


def _folded(cell: str) -> str:
    return "".join(normalise(cell).casefold().split())


def analyser_layout(cells: list[str], base_forms: tuple[str, ...]) -> str:
    """The layout of a row that has connection ids and a cost, or nothing for any other row."""
    is_name = pos_names().is_name
    has_ids = len(cells) > 5 and all([NUMBER.fullmatch(cell) for cell in cells[1:3]])
    if not has_ids and not (len(cells) > 5 and any(map(is_name, cells[3:6]))):
        return ""
    if len(cells) > 12:
        repeated = _folded(cells[0]) == _folded(cells[4])
        if is_name(cells[5]) and (repeated or not is_name(cells[4])):
            return "sudachi"
        if not is_name(cells[4]) and (repeated or (len(cells) in (18, 19) and cells[14] in ("A", "B", "C", "*"))):
            return "sudachi"
        # UniDic repeats the surface where ipadic has a pronunciation.
        if cells[12] == cells[0] and as_reading(cells[10]) and (len(cells) > 15 or not as_reading(cells[11])):
            return "unidic"
        if len(cells) > 20 and as_reading(cells[10]):
            return "unidic"
    # jumandic has a reading where ipadic has a conjugation form.
    is_juman = len(cells) in (10, 11) and cells[8] not in NOTHING and cells[9] not in (*NOTHING, *base_forms)
    return "jumandic" if is_juman else "ipadic"


def _evident_layout(cells: list[str]) -> str:
    """What a short row shows by itself. Nothing if its first two cells could both be the reading."""
    is_pos = pos_names().is_pos
    first, second, third = [*cells, "", ""][:3]
    if second in NOTHING:
        return "own"
    if is_pos(third) and not as_reading(third):
        if _is_hiragana(first) and not as_reading(second):
            return "ime"
        if is_pos(second):
            return "own"
        return "reading" if as_reading(second) and not _is_hiragana(first) else ""
    if is_pos(second):
        return "own"
    if len(cells) > 2 and _folded(first) == _folded(second):
        return "kuromoji"
    if as_reading(third):
        return "own"
    if as_reading(second):
        return "" if _is_hiragana(first) else "reading"
    return "ime" if _is_hiragana(first) and not pos_names().is_misspelt(second) else "own"


def _starts_with_pos(cells: list[str]) -> bool:
    if len(cells) < 3 or cells[1] in NOTHING or _folded(cells[0]) == _folded(cells[1]) or cells[0].isascii():
        return False
    names = pos_names()
    is_name = names.is_name(cells[0]) or (names.is_custom(cells[0]) and len(cells[0]) > 3)  # 署名 is a word
    return is_name and not any(map(names.is_pos, cells[1:])) and not as_reading(cells[-1])


class ShortRows:
    """The rows without connection ids. Where one leaves its layout open, the others of its file decide."""

    def __init__(self, rows: list[list[str]], tabbed: bool) -> None:
        self._votes = Counter([_evident_layout(cells) for cells in rows[:_ROWS_ASKED] if 1 < len(cells) < 6])
        self._pos_is_second = any([len(cells) > 1 and pos_names().is_pos(cells[1]) for cells in rows[:_ROWS_ASKED]])
        self._tabbed = tabbed

    def layout(self, cells: list[str]) -> str:
        if _starts_with_pos(cells):
            cause = f"{cells[0][:40]} is a part of speech, and a row starts with its word"
            raise ValueError(f"{cause}; for another order add a header, such as pos,reading,surface")
        found = _evident_layout(cells)
        if len(cells) == 2 and self._pos_is_second and self._votes["own"] >= self._votes[found]:
            return "own"  # so a misspelt part of speech is refused, and not taken for a reading or a word
        if found:
            return found
        if self._votes["ime"] != self._votes["reading"]:
            return max(("ime", "reading"), key=self._votes.__getitem__)
        if len(cells) == 2 or cells[0] == cells[1]:
            return "reading"
        if self._tabbed:
            return "ime"
        cause = f"cannot tell whether {cells[0][:40]} or {cells[1][:40]} is the word"
        raise ValueError(f"{cause}; add a header: surface,reading,pos or reading,surface,pos")
