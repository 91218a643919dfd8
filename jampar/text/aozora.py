"""Aozora Bunko's markup: a header, a colophon, ruby as in ｜漢字《かんじ》, and notes as in ［＃…］."""

import re
import unicodedata
from collections import deque
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cache

from jampar.support.resources import LEXICON, keyed_rows
from jampar.text.characters import characters, own_reading

RubySpan = tuple[int, int, str]  # a range of the plain text, and its reading in hiragana

_NOTE_MARK = re.compile("［＃?|］")
_MARK = re.compile("※?［＃|[｜|]|《[^《》]+》|／[″゛]?＼")
_JIS_CODE = re.compile(r"(?<![\d-])([12])-(\d\d?)-(\d\d?)(?![\d-])", re.ASCII)
_UNICODE = re.compile(r"U\+([0-9A-Fa-f]{4,5})\b", re.ASCII)
_RULE = re.compile(r"-{10,}\s*")
_REPEAT = re.compile("^([^／]{1,3})／(″?)＼")
_ACCENTED = re.compile("(｜?)〔([^〔〕]+)〕(?=(《?))")
_LONGEST_REPEAT = 8
_TITLE_LINES, _LEGEND_LINES = 10, 60  # the most that each can have


@cache
def _table() -> dict[str, tuple[str, ...]]:
    return {key: tuple(sum(rows, [])) for key, rows in keyed_rows(LEXICON / "aozora.txt").items()}


def plain_lines(lines: Iterable[str]) -> Iterator[tuple[str, list[RubySpan]]]:
    """The lines of one work or several, each with its ruby. A line that held only notes is left out."""
    source = _Ahead(lines)
    while source.peek(0) is not None:
        source.skip(_header_length(source))
        for line in _body(source):
            text, ruby = plain_line(line)
            if text or not line:
                yield text, ruby
        _skip_colophon(source)


def plain_line(line: str) -> tuple[str, list[RubySpan]]:
    """One line without its ruby and notes. A mark that is not part of either stays as it is."""
    text: list[str] = []  # one character each
    ruby: list[RubySpan] = []
    line = _ACCENTED.sub(_with_accents, line) if "〔" in line else line
    note_ends, reached, bar, floor = _note_ends(line), 0, -1, 0
    while match := _MARK.search(line, reached):
        text += line[reached : match.start()]
        mark, reached = match[0], match.end()
        if mark.endswith("＃") and reached in note_ends:
            text += _external(line[reached : note_ends[reached]]) if mark[0] == "※" else ""
            reached = note_ends[reached]
        elif mark[0] == "《" and (start := bar if bar >= 0 else _base_start(text, floor)) < len(text):
            if bar >= 0:
                del text[bar]
            if start < len(text) and (reading := ruby_reading(mark[1:-1])):
                ruby.append((start, len(text), reading))
            bar, floor = -1, len(text)
        elif mark[0] == "／" and (part := _repeated().search("".join(text[-_LONGEST_REPEAT:]))):
            size, is_voiced, end = len(part[0]), len(mark) > 2, len(text)
            ruby += [
                (a + size, b + size, _voiced(kana, is_voiced and a == end - size))
                for a, b, kana in ruby[-size:]
                if a >= end - size
            ]
            text += _voiced(part[0], is_voiced) if size > 1 else _table()["again"][0]
            floor = ruby[-1][1] if ruby and ruby[-1][1] > floor else floor
        else:
            bar = len(text) if len(mark) == 1 else bar
            text += mark
    return "".join(text) + line[reached:], ruby


@cache
def _repeated() -> re.Pattern[str]:
    """What ／＼ repeats, at the end of a text. The longest match wins."""
    return re.compile(f"(?:{'|'.join(_table()['repeated'])})$")


def _voiced(text: str, is_voiced: bool) -> str:
    return unicodedata.normalize("NFC", text[0] + "\u3099")[0] + text[1:] if is_voiced else text


@cache
def _accents() -> tuple[re.Pattern[str], dict[str, str]]:
    letters = dict(cell.split("=") for cell in _table()["accent"])
    letters |= {written.upper(): letter.upper() for written, letter in letters.items() if len(letter.upper()) == 1}
    choices = "|".join(map(re.escape, sorted(letters, key=len, reverse=True)))
    return re.compile(f"{'|'.join(_table()['no-accent'])}|({choices})"), letters


def _with_accents(match: re.Match[str]) -> str:
    """〔cafe'〕 as café. Brackets that hold no accent are the text's own."""
    pattern, letters = _accents()
    text = pattern.sub(lambda found: letters[found[1]] if found[1] else found[0], match[2])
    return match[0] if text == match[2] else ("｜" if match[3] else match[1]) + text


def _note_ends(line: str) -> dict[int, int]:
    """Where each note ends, by where its content starts. A note may quote other notes."""
    ends, opened = {}, []
    for match in _NOTE_MARK.finditer(line):
        if match[0] != "］":
            opened.append(match.end())
        elif opened:
            ends[opened.pop()] = match.end()
    return ends


def _external(note: str) -> str:
    """The character that a note gives by its code, since Shift_JIS lacks it. With no code, its ※ stays."""
    codes = note.rpartition("」")[2]
    if (match := _UNICODE.search(codes)) and unicodedata.category(found := chr(int(match[1], 16)))[0] != "C":
        return found
    if match := _JIS_CODE.search(codes):
        plane, row, cell = map(int, match.groups())
        with suppress(ValueError):
            return (b"\x8f" * (plane - 1) + bytes([0xA0 + row, 0xA0 + cell])).decode("euc_jis_2004")
    return "※"


def _base_start(text: list[str], floor: int) -> int:
    """Where the last run of one script starts. Punctuation takes no ruby, unless it closes a foreign word."""
    start = len(text)
    if start > floor and text[-1] == "〕" and "〔" in text[floor:]:
        return start - 1 - text[::-1].index("〔")
    while start > floor and _script(text[start - 1]) == _script(text[-1]) != "":
        start -= 1
    return start


@cache
def _script(character: str) -> str:
    if character in _table()["kanji"] or unicodedata.category(character) == "Mn":
        return "kanji"
    if unicodedata.category(character)[0] in "PZC":
        return ""
    return characters().names[characters().class_of(characters().fold(character))]


def ruby_reading(ruby: str) -> str:
    """Ruby in hiragana, or nothing if it is a gloss and not kana."""
    kana, _ = plain_line(_REPEAT.sub(lambda match: match[1] + _voiced(match[1], bool(match[2])), ruby))
    return own_reading(re.sub(r"[\s・〔〕]", "", unicodedata.normalize("NFKC", kana)))


class _Ahead:
    """Lines that can be looked at before they are taken."""

    def __init__(self, lines: Iterable[str]) -> None:
        self._lines, self._seen = iter(lines), deque[str]()

    def peek(self, index: int) -> str | None:
        while len(self._seen) <= index and (line := next(self._lines, None)) is not None:
            self._seen.append(line)
        return self._seen[index] if index < len(self._seen) else None

    def skip(self, count: int) -> None:
        for _ in range(count):
            self._seen.popleft()

    def after_blanks(self, index: int) -> int:
        while (line := self.peek(index)) is not None and not line.strip():
            index += 1
        return index


def _header_length(source: _Ahead) -> int:
    """The lines in a header: a title, names, and mostly a legend. An excerpt has none, and must lose nothing."""
    first = end = source.after_blanks(0)
    while end < first + _TITLE_LINES and (line := source.peek(end)) and line.strip() and not _RULE.fullmatch(line):
        if end > first and line.rstrip().endswith(_table()["prose"]):
            return 0
        end += 1
    body = source.after_blanks(end)
    if legend := _legend_length(source, body):
        return source.after_blanks(body + legend)
    return body if body > end > first + 1 and _has_colophon(source, body) else 0


def _legend_length(source: _Ahead, start: int) -> int:
    if not _RULE.fullmatch(source.peek(start) or ""):
        return 0
    explains = False
    for length in range(2, _LEGEND_LINES):
        line = source.peek(start + length - 1) or ""
        if _RULE.fullmatch(line):
            return length if explains else 0
        explains = explains or any(text in line for text in _table()["legend"])
    return 0


def _has_colophon(source: _Ahead, body: int) -> bool:
    """Whether a colophon comes after some text."""
    index = body
    while (line := source.peek(index)) is not None and not line.startswith(_table()["colophon"]):
        index += 1
    return line is not None and index > body


def _body(source: _Ahead) -> Iterator[str]:
    """The lines before the colophon, but for the blank ones that set it off."""
    while source.peek(0) is not None:
        blanks = source.after_blanks(0)
        if (source.peek(blanks) or "").startswith(_table()["colophon"]):
            return
        for _ in range(blanks or 1):
            line = source.peek(0) or ""
            source.skip(1)
            yield line


def _skip_colophon(source: _Ahead) -> None:
    """Skip to the end of a colophon's credit, or to the legend of another work."""
    while (line := source.peek(0)) is not None and not _legend_length(source, 0):
        source.skip(1)
        if any(text in line for text in _table()["credit"]):
            break
    source.skip(source.after_blanks(0))
