"""What a dictionary with no header holds beside its words: a title, a total, or a memo in the place of a lemma."""

import re
import warnings
from functools import cache

from jampar.support.resources import LEXICON, keyed_rows
from jampar.text.characters import hiragana
from jampar.text.normalised import normalise

MOST_TITLE_ROWS = 8
_COUNT = re.compile(r"[-+]?[\d,. ]*\d\s?\w?|")

NumberedCells = tuple[int, list[str]]


@cache
def _pattern(key: str) -> re.Pattern[str]:
    return re.compile("|".join([cell for row in keyed_rows(LEXICON / "user-columns.txt")[key] for cell in row]), re.I)


def warn(name: str, line: int, cause: str) -> None:
    warnings.warn(f"{name}:{line}: {cause}", stacklevel=2)


def without_strays(name: str, rows: list[NumberedCells], described: list[bool]) -> list[NumberedCells]:
    """Leave out a title and a total, with a warning. `described` tells which rows have a POS or a reading."""
    first = next((at for at, is_word in enumerate(described[: MOST_TITLE_ROWS + 1]) if is_word), 0)
    is_set_off = first > 0 and rows[first][0] > rows[first - 1][0] + 1 and all(described[first:-1])
    titles = [row for row in rows[: first or 1] if len(rows) > 1 and not described[0] and _is_title(row[1], first > 0)]
    strays = dict(rows[:first] if is_set_off and (titles or first == 1) else titles)
    if len(rows) > 1 and not described[-1] and _is_total(rows[-1][1], any(described)):
        strays.update(rows[-1:])
    for line, cells in strays.items():
        cause = f"{' '.join(cells).strip()[:40]} looks like a title or a total, and is left out"
        warn(name, line, f"{cause}; if it is a word, give it a part of speech")
    return [row for row in rows if row[0] not in strays]


def _is_title(cells: list[str], others_are_described: bool) -> bool:
    text = normalise(" ".join(cells)).strip()
    return bool(_pattern("title").search(text) or (others_are_described and _pattern("likely-title").search(text)))


def _is_total(cells: list[str], others_are_described: bool) -> bool:
    label, *counts = [normalise(cell) for cell in cells if cell]
    found = _pattern("total").match(label)
    if not found or not all(map(_COUNT.fullmatch, [label[found.end() :].strip(" :"), *counts])):
        return False
    return others_are_described or bool(counts) or found.end() < len(label)


def may_be_memo(surface: str, reading: str, lemma: str) -> bool:
    """Whether a lemma reads as a remark, or has nothing in common with its word."""
    word, lemma = (hiragana(normalise(text)).casefold() for text in (surface + reading, lemma))
    return bool(lemma) and lemma not in word and (set(word).isdisjoint(lemma) or bool(_pattern("memo").search(lemma)))
