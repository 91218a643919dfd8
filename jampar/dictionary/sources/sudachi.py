"""The entries of the package sudachidict-core, with our parts of speech, as lexicon/sudachi.txt says."""

import mmap
import re
import struct
import unicodedata
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

from jampar.errors import ModelError
from jampar.support.resources import LEXICON, keyed_rows
from jampar.text.characters import hiragana

SCRIPTS = {
    r"\K": "\u3005\u3400-\u9fff\uf900-\ufaff\U00020000-\U0003ffff",
    r"\H": "\u3041-\u3096",
    r"\T": "\u30a1-\u30fa\u30fc",
}
_PART_COST = 16_000  # of an entry that is only a part of others, and so has none
_LONGEST = 12  # characters; what is longer is an address or a firm's full name

# sudachipy tells neither an entry's cost nor, quickly, whether it has parts, so those are read from the file.
_BLOCK = b"\x07Entries"  # in the table of contents, before the block's offset
_ENTRY = struct.Struct("<h2xh20x3s")  # left id (negative if only a part of others), cost, and the counts of its parts


class SudachiRow(NamedTuple):
    surface: str  # the dictionary form
    pos: str
    marks: tuple[str, ...]
    reading: str
    normal: str
    cost: int
    whole: bool  # neither made of other entries nor only a part of some
    parts: tuple[str, ...] = ()  # its shortest units, if it is a compound that `pairs` names


@cache
def table() -> dict[str, list[list[str]]]:
    return keyed_rows(LEXICON / "sudachi.txt")


def script_pattern(pattern: str) -> re.Pattern[str]:
    """A regular expression in which \\K, \\H and \\T stand for the three scripts, inside brackets or out."""

    def spelt(match: re.Match[str]) -> str:
        return "[" + re.sub(r"\\[KHT]", lambda name: SCRIPTS[name[0]], match[0].strip("[]")) + "]"

    return re.compile(re.sub(r"\[[^]]*]|\\[KHT]", spelt, pattern))


def _class_of(pos: tuple[str, ...]) -> list[str] | None:
    """Our symbol and marks for Sudachi's six fields."""
    if pos[5] not in ("*", table()["base"][0][0]):
        return None
    name = ".".join(pos[:4]) if pos[4] == "*" else f"{pos[0]}:{pos[4]}"
    matches = [row for row in table()["pos"] if name.startswith(row[0])]
    return max(matches, key=lambda row: len(row[0]))[1:] if matches else None


def _entries_block(data: mmap.mmap, path: Path) -> int:
    at = data.find(_BLOCK, 0, 4096)
    if at < 0:
        raise ModelError(f"{path}: not the version of sudachidict-core that pyproject.toml names")
    offset = 0
    for place, byte in enumerate(data[at + len(_BLOCK) : at + len(_BLOCK) + 8]):
        offset |= (byte & 127) << 7 * place
        if byte < 128:
            break
    return offset


def _raw_rows() -> Iterator[SudachiRow]:
    import sudachidict_core
    import sudachipy

    path = Path(sudachidict_core.__file__).parent / "resources" / "system.dic"
    dictionary, classes = sudachipy.Dictionary(dict=str(path)), dict[int, list[str] | None]()
    longest = {symbol: int(size) for symbols, size in table()["pairs"] for symbol in symbols.split(",")}
    with path.open("rb") as file, mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as data:
        block = _entries_block(data, path)
        for entry in dictionary.entries():
            number = entry.part_of_speech_id()
            if number not in classes:
                classes[number] = _class_of(entry.part_of_speech())
            if (found := classes[number]) and len(surface := entry.surface()) <= _LONGEST:
                left, cost, parts = _ENTRY.unpack_from(data, block + 8 * entry.word_id())
                whole, cost = left >= 0 and not any(parts), cost if left >= 0 else _PART_COST
                is_wanted = any(parts) and len(surface) <= longest.get(found[0], 0)
                units = tuple([unit.surface() for unit in entry.split(sudachipy.SplitMode.A)]) if is_wanted else ()
                reading, normal = entry.reading_form(), entry.normalized_form()
                yield SudachiRow(surface, found[0], tuple(found[1:]), reading, normal, cost, whole, units)


def sudachi_rows() -> list[SudachiRow]:
    """Those in Japanese script, the commonest first."""
    japanese, kana = script_pattern(r"[\K\H\T]+").fullmatch, script_pattern(r"\T+").fullmatch
    reclass = [(source, target, re.compile(pattern).search) for source, target, pattern in table()["reclass"]]
    rows = []
    for row in _raw_rows():
        if not (japanese(row.surface) and kana(row.reading) and unicodedata.is_normalized("NFKC", row.surface)):
            continue
        pos, reading = row.pos, hiragana(row.reading)
        for source, target, matches in reclass:
            if row.pos == source and matches(reading):
                pos = target
        rows.append(SudachiRow(row.surface, pos, row.marks, reading, *row[4:]))
    rows.sort(key=lambda row: row.cost)
    return rows
