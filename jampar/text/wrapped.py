"""Joins the lines that a mail or a PDF broke, as lexicon/wrapping.txt says."""

import re
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import groupby, islice
from typing import NamedTuple

from jampar.support.resources import LEXICON, keyed_rows
from jampar.support.width import display_width
from jampar.text.sentence_marks import marks

_LINE = re.compile(r"\f?(?P<quote>(?:[>＞] ?)*)(?P<indent>\s*)(?P<text>.*)", re.DOTALL)
_URL_END = re.compile(r"://\S*$")
_SAMPLE = 200  # lines of a block that are judged together
_LEAST_MARGIN = 30  # in columns
_RAGGED = 4  # how many columns before the margin a full line may end
_SHORT = 0.7  # a line that fills less of the margin was not broken there


class _Line(NamedTuple):
    quote: str  # the marks of a mail's quotation
    indent: str
    text: str

    @property
    def depth(self) -> int:
        return len(self.quote.replace(" ", ""))


@cache
def _pattern(key: str) -> re.Pattern[str]:
    cells = [cell for row in keyed_rows(LEXICON / "wrapping.txt")[key] for cell in row]
    return re.compile(f"[{re.escape(''.join(cells))}]" if key == "unfinished" else "|".join(cells))


def paragraphs(lines: Iterable[str]) -> Iterator[str]:
    """Join the lines of each paragraph. Blank lines separate paragraphs, and are left out."""
    for (_, has_text), block in groupby(map(_parted, lines), lambda line: (line.depth, line.text != "")):
        if has_text:
            yield from _paragraphs_of(block)


def _parted(line: str) -> _Line:
    match = _LINE.match(line.rstrip())
    assert match is not None
    return _Line(*match.groups())


def _paragraphs_of(block: Iterator[_Line]) -> Iterator[str]:
    parts: list[str] = []
    previous, in_item = None, False
    while sample := list(islice(block, _SAMPLE)):
        margin = _margin(sample)
        for line in sample:
            if previous is not None and not _starts_paragraph(line, previous, margin, in_item):
                parts += [_joint(previous.text, line.text), line.text]
            else:
                yield from ["".join(parts)] if parts else []
                parts, in_item = list(line), bool(_pattern("item").match(line.text))
            previous = line
    yield "".join(parts)


def _margin(lines: list[_Line]) -> int:
    """The column at which a machine wrapped these lines, or 0 if they do not show one."""
    widths = [display_width(line.indent + line.text) for line in lines]
    full = sum([max(widths) - found <= _RAGGED for found in widths])
    return max(widths) if max(widths) >= _LEAST_MARGIN and full >= max(2, len(lines) // 3) else 0


def _starts_paragraph(line: _Line, previous: _Line, margin: int, in_item: bool) -> bool:
    if _pattern("item").match(line.text) or any(_pattern("rule").fullmatch(one.text) for one in (line, previous)):
        return True
    has_ended = previous.text[-1] in marks().enders or previous.text[-1] in marks().closers
    if display_width(line.indent) > display_width(previous.indent):
        return not in_item and (has_ended or "\u3000" in line.indent)
    if has_ended and ("\u3000" in line.indent or line.text[0] in marks().speech):
        return True
    if _pattern("unfinished").match(previous.text[-1]):
        return False
    is_short = display_width(previous.indent + previous.text) < margin * _SHORT
    return is_short or (in_item and not margin and not line.indent and has_ended)


def _joint(left: str, right: str) -> str:
    """What joins two lines: a space between words of a script that has spaces, or else nothing."""
    last, first = left[-1], right[0]
    is_spaced = last < "\u2000" and first < "\u2000" and last not in "-/(" and first not in ".,)"
    is_number = (last.isdigit() or left[-2:-1].isdigit()) and first.isdigit() and not last.isalpha()
    return " " if is_spaced and not is_number and not _URL_END.search(left) else ""
