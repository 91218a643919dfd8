"""The text to measure on, and the long inputs that are made from it."""

import re
import unicodedata
from pathlib import Path

from jampar import JamparError
from jampar.charset.files import read_text
from jampar.corpus.gold import read_gold


def is_gold(path: Path) -> bool:
    return path.is_dir() or ".knp" in path.suffixes


def read_lines(path: Path) -> list[str]:
    lines = [gold.text for gold in read_gold(path)] if is_gold(path) else read_text(path).splitlines()
    if not any(lines):
        raise JamparError(f"{path}: there is no text in it")
    return [line for line in lines if line]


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
