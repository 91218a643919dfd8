"""Cuts a text into sentences, as lexicon/sentences.txt says."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from functools import cache
from typing import NamedTuple

from jampar.errors import TextError
from jampar.support.resources import LEXICON, keyed_rows
from jampar.text.characters import may_join_cluster

_LINE = re.compile(r"[^\r\n]+[\r\n]*|[\r\n]+")
_LATIN_END = re.compile(r"[A-Za-z0-9]+$")
_CONTEXT = 12  # characters before a period


class Sentence(NamedTuple):
    """`text[start:end]` of the text that was cut."""

    text: str
    start: int
    end: int

    def to_dict(self) -> dict[str, str | int]:
        return self._asdict()


def sentences(text: str) -> list[Sentence]:
    """The sentences of a text. They join to it, as white space stays with the sentence before."""
    if not isinstance(text, str):
        raise TextError(f"the text must be a str, not {type(text).__name__}")
    found: list[tuple[int, int]] = []
    start = 0
    for line in _LINE.finditer(text):
        if line[0].isspace() and line.end() < len(text) and not found:
            continue
        if line[0].isspace() and found:
            start = found.pop()[0]
        for end in (*_splitter().ends(line[0]), len(line[0])):
            found.append((start, line.start() + end))
            start = line.start() + end
    return [Sentence(text[start:end], start, end) for start, end in found]


class _Splitter:
    def __init__(self, table: dict[str, list[list[str]]]) -> None:
        cells = {key: [cell for row in rows for cell in row] for key, rows in table.items()}
        self._stops, self._periods = set(cells["stop"]), set(cells["period"])
        self._abbreviations, self._continuations = set(cells["abbreviation"]), tuple(cells["continues"])
        self._openers = {opener for opener, _ in table["pair"]}
        self._closed_by = {closer: [a for a, b in table["pair"] if b == closer] for _, closer in table["pair"]}
        enders = [*self._stops, *self._periods, *cells["mark"]]
        trailing = [*enders, *cells["trailing"], *(self._closed_by.keys() - self._openers)]
        self._ending = re.compile(f"({_any_of(enders)}{_any_of(trailing)}*)\\s*")
        self._tail = re.compile(f"{_any_of(trailing)}*\\s*")
        self._bracket = re.compile(_any_of([*self._openers, *self._closed_by]))

    def ends(self, line: str) -> Iterator[int]:
        """Where the sentences of a line end, but for the last."""
        quoted, reached = self._quoted(line), 0
        while match := self._ending.search(line, reached):
            reached = match.end()
            unquoted = quoted.find(0, match.start(), match.end(1))
            if unquoted > match.start():  # as in 「…！」。
                reached = unquoted
            elif unquoted >= 0 and self._is_end(line, match):
                while (whole := _cluster_end(line, reached)) > reached:
                    tail = self._tail.match(line, whole)
                    reached = tail.end() if tail else whole
                if reached < len(line):
                    yield reached

    def _quoted(self, line: str) -> bytearray:
        """A flag for each character that is in, or is, a pair of marks."""
        spans: list[tuple[int, int]] = []
        opened: list[int] = []
        counts = dict.fromkeys(self._openers, 0)
        for match in self._bracket.finditer(line):
            wanted = self._closed_by.get(match[0], ())
            if any([counts[opener] for opener in wanted]):
                while line[start := opened.pop()] not in wanted:
                    counts[line[start]] -= 1
                counts[line[start]] -= 1
                while spans and spans[-1][0] > start:
                    spans.pop()
                spans.append((start, match.end()))
            elif match[0] in counts:
                opened.append(match.start())
                counts[match[0]] += 1
        flags = bytearray(len(line))
        for start, end in spans:
            flags[start:end] = b"\1" * (end - start)
        return flags

    def _is_end(self, line: str, match: re.Match[str]) -> bool:
        marks, is_spaced, following = match[1], match[0] != match[1], line[match.end() : match.end() + 1]
        if not self._stops.isdisjoint(marks):
            return True
        if line.startswith(self._continuations, match.end()):
            return False
        if marks.isascii() and following.isascii() and not is_spaced and line[match.start() - 1].isascii():
            return False
        if not self._periods.issuperset(marks):
            return True
        before = unicodedata.normalize("NFKC", line[max(0, match.start() - _CONTEXT) : match.start()])
        if len(marks) > 1 or not before.strip():
            return False
        word = _LATIN_END.search(before)
        if word is None:
            return is_spaced or not (marks.isascii() and following.isascii())
        if len(word[0]) == 1 or word[0].isdigit() or word[0] in self._abbreviations:
            return False
        following = unicodedata.normalize("NFKC", following)
        return not following.islower() if is_spaced else not following.isascii()


def _cluster_end(line: str, position: int) -> int:
    """The first boundary of a grapheme cluster from a position on, which follows a mark or a space."""
    if position == len(line) or not may_join_cluster(line[position]):
        return position
    import regex

    end: int = regex.compile(r"\X").match(line, position - 1).end()
    return end


def _any_of(characters: Iterable[str]) -> str:
    return f"[{re.escape(''.join(characters))}]"


@cache
def _splitter() -> _Splitter:
    return _Splitter(keyed_rows(LEXICON / "sentences.txt"))
