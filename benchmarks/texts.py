"""The text to measure on, and the long inputs that are made from it."""

import lzma
import re
import unicodedata
from pathlib import Path

from jampar import JamparError
from jampar.charset.files import read_text
from jampar.corpus.gold import read_gold
from jampar.support.files import snapshot
from jampar.text.aozora import plain_line

_STRETCH = 10  # lines


def is_gold(path: Path) -> bool:
    return path.is_dir() or ".knp" in path.suffixes


def read_lines(path: Path, characters: int) -> list[str]:
    """About so many characters of a file, in stretches from all through it, without any Aozora markup."""
    if is_gold(path):
        lines = [gold.text for gold in read_gold(path)]
    else:
        text = lzma.decompress(snapshot(path).data).decode() if path.suffix == ".xz" else read_text(path)
        lines = text.split("\n")
    size = sum(map(len, lines))
    stretches = [lines[at : at + _STRETCH] for at in range(0, len(lines), _STRETCH)][:: max(1, size // characters)]
    found = [plain for stretch in stretches for line in stretch if (plain := plain_line(line)[0].strip())]
    if not found:
        raise JamparError(f"{path}: there is no text in it")
    return found


def repeated(text: str, length: int) -> str:
    return (text * (length // len(text) + 1))[:length]


def kinds_of_line(lines: list[str]) -> dict[str, str]:
    """What each kind of long line repeats. It is empty where the text has no such characters."""
    prose = "".join(lines)
    return {
        "prose": prose,
        "prose with no punctuation": "".join(c for c in prose if unicodedata.category(c)[0] not in "PZ"),
        "only kanji": "".join(re.findall("[一-鿿]", prose)),
        "only ん": "ん",
        "only katakana": "".join(re.findall("[ァ-ヺー]", prose)),
        "only digits": "1234567890",
    }
