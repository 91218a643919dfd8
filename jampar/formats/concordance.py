"""The matches of a search: in their context, counted, or as data."""

import json
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from jampar.corpus.contexts import CollocateCount
from jampar.corpus.search import Match
from jampar.formats.csv import cell
from jampar.support.files import STANDARD_INPUT
from jampar.support.width import display_width
from jampar.text.escaping import visible

FORMATS = "kwic", "count", "csv", "jsonl"
CSV_HEADER = "\ufefffile,line,start,end,left,text,right,lemma,pos\n"

_LINE_DIGITS = 6
_ALL_WIDE = re.compile("[\u3000-\u3029\u3041-\u3096\u30a1-\u30ff\u4e00-\u9fff\uff01-\uff60]*").fullmatch
_NOT_WIDE = re.compile("[^\u3000-\u3029\u3041-\u3096\u30a1-\u30ff\u4e00-\u9fff\uff01-\uff60]")


class Concordance(NamedTuple):
    format: str
    context: int  # in characters; in columns, each is taken to be two cells wide
    name_width: int  # of the longest name of a file

    @classmethod
    def of(cls, format: str, context: int, files: Sequence[str]) -> "Concordance":
        names = [STANDARD_INPUT if name == "-" else visible(name) for name in files or ["-"]]
        return cls(format, context, max(map(display_width, names)))

    def lines(self, file: str, matches: list[Match]) -> list[str]:
        """The matches of one line. For `count` they are its lemmas, which `count_lines` adds up."""
        if self.format == "kwic":
            return self._aligned(file, matches)
        if self.format == "count":
            return [f"{visible(match.lemma)}\n" for match in matches]
        rows = [{"file": file, **match.to_dict(self.context)} for match in matches]
        if self.format == "jsonl":
            return [f"{json.dumps(row, ensure_ascii=False)}\n" for row in rows]
        return [",".join([cell(str(value)) for value in row.values()]) + "\n" for row in rows]

    def _aligned(self, file: str, matches: list[Match]) -> list[str]:
        text, context, place = matches[0].parse.text, self.context, f"{visible(file)}:{matches[0].line}:"
        place += " " * (self.name_width + _LINE_DIGITS + 2 - _width(place))
        shown = str if text.isprintable() else visible
        lines = []
        for _, start, end, _, _ in matches:
            left = shown(text[max(0, start - context) : start])
            while (room := 2 * context - _width(left)) < 0:
                left = left[1:]
            lines.append(f"{place}{' ' * room}{left} [{shown(text[start:end])}] {shown(text[end : end + context])}\n")
        return lines


def _width(text: str) -> int:
    if text.isascii() or _ALL_WIDE(text):
        return len(text) if text.isascii() else 2 * len(text)
    others = "".join(_NOT_WIDE.findall(text))
    return 2 * (len(text) - len(others)) + display_width(others)


def count_lines(counts: Counter[str]) -> Iterator[str]:
    """The most frequent first."""
    width = len(str(max(counts.values(), default=0)))
    return (f"{count:{width}}  {lemma}\n" for lemma, count in counts.most_common())


def collocate_lines(counts: list[CollocateCount], format: str) -> Iterator[str]:
    if format == "jsonl":
        yield from [f"{json.dumps(count._asdict(), ensure_ascii=False)}\n" for count in counts]
    elif format == "csv":
        yield f"\ufeff{','.join(CollocateCount._fields)}\n"
        yield from [",".join([cell(str(value)) for value in count]) + "\n" for count in counts]
    elif counts:
        width = max(len("total"), len(str(counts[0].total)))
        for lemma, pos, *numbers in [("lemma", "", "total", "left", "right"), *counts]:
            yield f"{'  '.join([f'{number:>{width}}' for number in numbers])}  {visible(lemma)} {pos}".rstrip() + "\n"
