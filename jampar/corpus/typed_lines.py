"""Path lines as an input method types them: with full-width signs, and with spaces around the cuts.

Japanese text has those signs too, so each is taken for notation only where it would make sense as that.
"""

import re
import unicodedata
from collections.abc import Callable

from jampar.results.path_line import SURFACE
from jampar.text.characters import own_reading

_PRINTED = re.compile(rf"(?:{SURFACE}\([^()]+\)(?:>\w+)?(?:[/|]|\Z))+", re.DOTALL)  # as `jmp` prints it
_BETWEEN_WORDS = r"(?<=[^\\/|｜／]){}(?=[^(/|｜／])"
_BAR, _SLASH = re.compile(_BETWEEN_WORDS.format("｜")), re.compile(_BETWEEN_WORDS.format(r"(?!(?<=\d)／\d)／"))
_HEAD = re.compile(r"(?<=[^\\/|\d])[>＞]\d+[A-ZＡ-Ｚ]?(?=\s*\|)")
_BRACKETS = re.compile(r"(?<=[^\\/|])[(（]([^()（）/|\\]+)[)）]")
_STOPS = r"[^\w\s\\/|()>]+"
_END_OF_WORD = re.compile(rf"(?:{_STOPS})?\s*(?:>\w+\s*)?(?:[/|]|\Z)")
_SYMBOL = re.compile(r"@?(?:[a-z][A-Za-z]*\d+|[a-z][A-Z]\w*|[A-Z]{3,4}\d*|[A-Z]\d[A-Z]\d?)", re.ASCII)
_WORD = re.compile(rf"({SURFACE})(?:(\([^()]+\))({_STOPS})?\s*((?:>\w+)?)\s*)?", re.DOTALL)


def as_meant(line: str, are_notes: Callable[[str], bool]) -> str:
    """The line in plain notation. `are_notes` tells whether a text is valid between the brackets after a word."""
    if not _PRINTED.fullmatch(line) or re.search(r"\w｜", line):
        barred = _BAR.sub("|", line)
        noted = _BRACKETS.sub(lambda match: _bracketed(match, are_notes), barred)
        if "/" not in line and (barred != line or re.search(r"(?<!\\)\(|[)）]／", noted)):
            noted = _BRACKETS.sub(lambda match: _bracketed(match, are_notes), _SLASH.sub("/", barred))
        line = _HEAD.sub(lambda match: _narrow(match[0]), noted)
    return _WORD.sub(_trimmed, line)


def _narrow(text: str) -> str:
    return unicodedata.normalize("NFKC", text)


def _bracketed(match: re.Match[str], are_notes: Callable[[str], bool]) -> str:
    """Make notes of a part of speech, or of a reading that fits, at the end of a word."""
    notes, line = _narrow(match[1]).strip(), match.string
    word = re.split(r"[/|]", line[: match.start()])[-1]
    is_symbol = bool(_SYMBOL.fullmatch(notes))
    if not _END_OF_WORD.match(line, match.end()):
        is_meant = is_symbol and are_notes(notes)  # which lacks a cut, and is to be told so
    elif reading := own_reading(notes):
        is_meant = _may_be_read(word, reading)
    else:
        is_meant = are_notes(notes) or (is_symbol and notes.isascii() and match[1].isascii() and not notes.isupper())
    is_meant = is_meant or (match[0][0], match[0][-1]) == ("(", ")")
    return f"({notes})" if is_meant and match[0] != f"({notes})" else match[0]


def _may_be_read(word: str, reading: str) -> bool:
    pattern = [own_reading(letter) or ".+" for letter in word if letter.isalnum()]
    return ".+" in pattern and bool(re.fullmatch(re.sub(r"(\.\+)+", ".+", "".join(pattern)), reading))


def _trimmed(match: re.Match[str]) -> str:
    """A word without the spaces around it, unless it is a space. A stop after its notes becomes a word of its own."""
    surface, notes, stops, head = match.groups("")
    bare = re.sub(r"\A[^\S\r\n]+|(?<!\\)[^\S\r\n]+(?=(?:>\d\w*\s*)?\Z)", "", surface)
    is_space = not bare or unicodedata.category(bare[0]) in ("Mn", "Mc", "Me", "Cf", "Lm", "Sk") and bare != surface
    return f"{surface if is_space else bare}{notes}{'/' * bool(stops)}{stops}{head}"
