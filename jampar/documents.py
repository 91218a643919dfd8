"""The public functions that take the running text out of a document. Each imports what it needs when first called."""

import re
from collections.abc import Iterable

from jampar.parser import checked_str, parse
from jampar.results.ruby import RubyText, ruby_of

KINDS = "aozora", "wrapped", "html", "markdown", "subtitles"

_MOST_WORDS = 8  # under one ruby
_ALIKE = 0.5  # ruby that is less like any reading is a name or a pun, and covers all its kanji


def from_aozora(text: str) -> RubyText:
    """A text in Aozora Bunko's markup, without its ruby, notes, header and colophon. The ruby gives its readings."""
    return _running_text(text, "aozora")


def from_html(text: str) -> RubyText:
    """The text of a page, with a line for each block. Its `<ruby>` gives its readings."""
    return _running_text(text, "html")


def from_markdown(text: str) -> RubyText:
    """The text of Markdown, with a line for each paragraph, heading, item and cell."""
    return _running_text(text, "markdown")


def from_subtitles(text: str) -> RubyText:
    """The text of SRT or WebVTT, with a line for each cue. Kana in brackets after kanji give their reading."""
    return _running_text(text, "subtitles")


def unwrap(text: str) -> str:
    """A text whose lines a mail or a PDF broke, with one line a paragraph."""
    return str(_running_text(text, "wrapped"))


def running_lines(lines: Iterable[str], kind: str | None) -> Iterable[str]:
    """The lines of text in the lines of a document of one of KINDS. Those of markup are `RubyText`."""
    if kind is None:
        return lines
    if kind == "wrapped":
        from jampar.text.wrapped import paragraphs

        return paragraphs(lines)
    if kind == "aozora":
        from jampar.text.aozora import plain_lines

        return (RubyText(*line) for line in plain_lines(lines))
    if kind == "subtitles":
        from jampar.text.subtitles import subtitle_lines

        return (RubyText(*line) for line in subtitle_lines(lines, _base_start))
    from jampar.text.html import blocks
    from jampar.text.markdown import as_html

    page = as_html(list(lines)) if kind == "markdown" else "\n".join(lines)
    return (RubyText(block.text, block.ruby) for block in blocks(page))


def _running_text(source: str, kind: str) -> RubyText:
    source = re.sub(r"\r\n?", "\n", checked_str(source)).removeprefix("\ufeff")
    lines, ruby, at = list(running_lines(source.removesuffix("\n").split("\n"), kind)), [], 0
    for line in lines:
        ruby += [(at + start, at + end, reading) for start, end, reading in ruby_of(line)]
        at += len(line) + 1
    return RubyText("\n".join(lines) + "\n" * (bool(lines) and source.endswith("\n")), ruby)


def _base_start(text: str, end: int, reading: str) -> int:
    """Where the words start that sound most like some ruby: in 毎日頑張(がんば)る it is that of 頑張 alone."""
    from difflib import SequenceMatcher

    if end == 1:
        return 0
    morphemes = [m for m in parse(text.encode(errors="replace").decode())[0].morphemes if m.start < end]
    morphemes = morphemes[-min(len(reading), _MOST_WORDS) :]
    likeness = {
        first.start: SequenceMatcher(None, "".join([m.reading for m in morphemes[at:]]), reading).ratio()
        for at, first in enumerate(morphemes)
    }
    best = max(likeness, key=likeness.__getitem__)
    return best if likeness[best] >= _ALIKE else morphemes[0].start
