"""The text of SRT and WebVTT subtitles, a line for each cue and each speaker in it."""

import re
from collections.abc import Callable, Iterable, Iterator
from itertools import chain

from jampar.errors import MarkupError
from jampar.text.aozora import RubySpan, ruby_reading
from jampar.text.characters import KANJI
from jampar.text.html import blocks

# Given a text that starts with a run of kanji, the run's length and some kana: where the kanji that are so read start.
BaseFinder = Callable[[str, int, str], int]

_TIME = r"(?:\d+:)?\d\d?:\d\d?(?:[,.:]\d+)?"
_TIMING = re.compile(rf"\s*{_TIME}\s*-+>\s*{_TIME}")
_NOT_A_CUE = re.compile(r"(?:WEBVTT|NOTE|STYLE|REGION)(?:\s|$)")
_MARK = re.compile(
    rf"(?P<ruby></?(?:ruby|rt|rp|br)\s*/?>)|(?P<tag></?(?:[biusvc]|font|lang|span)(?:[\s.][^<>]*+)?>|<{_TIME}>"
    r"|\{\\[^{}]*+\}|&lrm;|&rlm;|[\u200e\u200f\u202a-\u202c])|<",
    re.IGNORECASE,
)
_DASH = re.compile(r"^\s*[-‐–－](?![\d０-９])\s*")
_SPEAKER = re.compile(rf"{_DASH.pattern}|\s*(?:<v[\s.]|[(（])")
_BRACKETED = re.compile(rf"(?<![{KANJI}ヶ])([{KANJI}ヶ]++)[(（]([ぁ-ゖァ-ヺー ]++)[)）]")
_CONTEXT = 4  # characters after the kana, which may be the word's ending


def subtitle_lines(lines: Iterable[str], find_base: BaseFinder) -> Iterator[tuple[str, list[RubySpan]]]:
    """Each line with its ruby. The lines of one speaker in a cue are joined."""
    for number, cue in _cues(lines):
        html = "\n".join(["<br>" * bool(_SPEAKER.match(line)) + _DASH.sub("", _as_html(line)) for line in cue])
        try:
            found = blocks(html)
        except MarkupError as error:
            raise MarkupError(number, error.cause) from None
        yield from (_with_bracketed_ruby(block.text, block.ruby, find_base) for block in found)


def _cues(lines: Iterable[str]) -> Iterator[tuple[int, list[str]]]:
    """The number of each cue's timing line, and its lines of text. Some files have blank lines anywhere, or none."""
    cue: list[str] = []
    start, is_note, is_vtt, after_blank, may_be_name = 0, False, False, True, False
    for number, line in enumerate(chain(lines, [""]), 1):
        line = line.strip("\ufeff\x1a").rstrip()
        if _TIMING.match(line):
            if cue and ((is_vtt and may_be_name) or cue[-1].strip().isdecimal()):
                cue.pop()
            yield start, cue if start else []
            cue, start, is_note, may_be_name = [], number, False, False
        elif not line:
            is_note = False
        elif is_note or (after_blank and (is_vtt or not start) and _NOT_A_CUE.match(line)):
            is_note, is_vtt = True, True
        elif "-->" in line and line.lstrip()[0].isdecimal():
            raise MarkupError(number, "these times cannot be read; write them as 00:01:02,500 --> 00:01:04,000")
        else:
            cue.append(line)
            may_be_name = after_blank
        after_blank = not line
    if cue and not start:
        raise MarkupError(1, "this is not SRT or WebVTT: no line has times such as 00:01:02,500 --> 00:01:04,000")
    yield start, cue


def _as_html(line: str) -> str:
    return _MARK.sub(lambda mark: mark["ruby"] or ("" if mark["tag"] else "&lt;"), line)


def _with_bracketed_ruby(source: str, stated: list[RubySpan], find_base: BaseFinder) -> tuple[str, list[RubySpan]]:
    """Make ruby of the kana in 諦(あきら)めない."""
    kept: list[str] = []
    ruby, reached, removed = [], 0, 0
    waiting = stated[::-1]
    for match in _BRACKETED.finditer(source):
        while waiting and waiting[-1][1] <= match.start():
            start, end, reading = waiting.pop()
            ruby.append((start - removed, end - removed, reading))
        if (waiting and waiting[-1][0] < match.end()) or not (reading := ruby_reading(match[2])):
            continue
        context = match[1] + source[match.end() : match.end() + _CONTEXT]
        start = match.start() + find_base(context, len(match[1]), reading)
        ruby.append((start - removed, match.end(1) - removed, reading))
        kept.append(source[reached : match.end(1)])
        reached, removed = match.end(), removed + match.end() - match.end(1)
    ruby += [(start - removed, end - removed, reading) for start, end, reading in reversed(waiting)]
    return "".join([*kept, source[reached:]]), ruby
