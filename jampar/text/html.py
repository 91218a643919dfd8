"""The running text of HTML, a line for each block, with its ruby and its place in the page."""

import re
import unicodedata
from html import unescape
from html.parser import HTMLParser
from itertools import accumulate
from typing import NamedTuple

from jampar.errors import MarkupError
from jampar.text.aozora import RubySpan, ruby_reading

MAX_DEPTH = 512  # as in browsers


def _names(names: str) -> frozenset[str]:
    return frozenset(names.split())


_BLOCKS = _names(
    "address article aside blockquote body br button caption center dd details dialog div dl dt fieldset figcaption "
    "figure footer form h1 h2 h3 h4 h5 h6 head header hr html label legend li main menu nav ol optgroup option p pre "
    "section select summary table tbody td textarea tfoot th thead title tr ul"
)
_VOID = _names("area base br col embed frame hr img input link meta param source track wbr")
_NEED_NO_END = _names("body colgroup dd dt head html li optgroup option p rb tbody td tfoot th thead tr")
NOT_TEXT = _names("iframe math noembed noframes pre script style svg template")
_UNREAD = NOT_TEXT | _names("rp rt rtc")
_TAKE_NO_RUBY = _names("code datalist kbd ruby samp select textarea title")
_MORE_TEXT = re.compile(r"(?i)<(?:p|br|div|li|h\d)\b[^<>]*+>")
_TOKEN = re.compile(
    r"(?P<address>(?:https?|ftp)://[-\w.~:/?#@!$&*+,;=%]*[-\w/#=&%])|(?P<space>[ \t\r\n\f]+)"
    r"|(?P<reference>&(?:#\d{1,8}|#[xX][\da-fA-F]{1,8}|[a-zA-Z]\w{0,31});?)|(?P<text>[^ \t\r\n\f&hf]+|.)",
    re.ASCII,
)


class Block(NamedTuple):
    text: str
    ruby: list[RubySpan]
    places: list[tuple[int, int] | None]  # of each character in the page; None where no ruby may be added


def blocks(page: str) -> list[Block]:
    """The blocks that have text. Scripts, styles, preformatted code and web addresses are left out."""
    return _Reader(page).read()


class _Reader(HTMLParser):
    def __init__(self, page: str) -> None:
        super().__init__()
        self._page = page
        self._line_starts = [0, *accumulate([len(line) + 1 for line in page.split("\n")])]
        self._blocks: list[Block] = []
        self._open: list[tuple[str, bool, bool]] = [("", False, False)]  # a tag, is unread, takes no ruby
        self._unread_from = "", 1, 0  # the last outermost element that is no text: its tag, line and offset
        self._start_block()

    def _start_block(self) -> None:
        self._text: list[str] = []  # one character each
        self._places: list[tuple[int, int] | None] = []
        self._ruby: list[RubySpan] = []
        self._space = ""  # that has been met since the last character
        self._base = 0  # where the text under the next <rt> starts
        self._bases: list[int] = []  # the same for each <rb> that has no <rt> yet
        self._reading: list[str] = []

    def read(self) -> list[Block]:
        # With no & to convert, each piece of text is as long as its source.
        self.feed(self._page.replace("&", "_"))
        if not (self.rawdata.isascii() or self._open[-1][1]):
            raise MarkupError(self.getpos()[0], "this tag or comment is never closed; write &lt; for a < that is text")
        tag, line, start = self._unread_from
        if any(tag == name for name, _, _ in self._open[1:]) and _MORE_TEXT.search(self._page, start):
            raise MarkupError(line, f"this <{tag}> is never closed, and would hide the rest; add </{tag}>")
        self._end_block()
        return self._blocks

    def parse_marked_section(self, i: int, report: bool = True) -> int:
        """Take <![…]> for a comment, as browsers do."""
        return self.parse_bogus_comment(i)

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag in ("rb", "rp", "rt") and self._open[-1][0] in ("rp", "rt"):
            self._close(len(self._open) - 1)
        self._end_open_ruby(tag)
        _, is_unread, is_fixed = self._open[-1]
        if tag in _BLOCKS and not is_unread:
            self._end_block()
            while len(self._open) > 1 and self._open[-1][0] not in _BLOCKS and not is_fixed:
                self._open.pop()  # old pages leave <font> and <b> open
        if tag in NOT_TEXT and not is_unread:
            line, column = self.getpos()
            self._unread_from = tag, line, self._line_starts[line - 1] + column
        elif tag == "ruby":
            self._base, self._bases = len(self._text), []
        elif tag == "rb":
            self._bases.append(len(self._text))
        if tag not in _VOID and tag not in _NEED_NO_END:
            if len(self._open) > MAX_DEPTH:
                raise MarkupError(self.getpos()[0], f"elements are nested more than {MAX_DEPTH} deep")
            self._open.append((tag, is_unread or tag in _UNREAD, is_fixed or tag in _TAKE_NO_RUBY))

    def _end_open_ruby(self, tag: str) -> None:
        """Close any open ruby at a block's edge, or the rest of the page would be taken for its reading."""
        while tag in _BLOCKS and tag != "br" and self._open[-1][0] in ("rp", "rt", "ruby"):
            self._close(len(self._open) - 1)

    def handle_endtag(self, tag: str) -> None:
        self._end_open_ruby(tag)
        self._close(next((at for at in range(len(self._open) - 1, 0, -1) if self._open[at][0] == tag), len(self._open)))
        if tag in _BLOCKS and not self._open[-1][1]:
            self._end_block()

    def _close(self, depth: int) -> None:
        while len(self._open) > depth:
            if self._open.pop()[0] == "rt":
                self._add_ruby()

    def _add_ruby(self) -> None:
        start = self._bases.pop(0) if self._bases else self._base
        end = self._base = self._bases[0] if self._bases else len(self._text)
        start += self._text[start : start + 1] == [" "]
        is_apart = not self._ruby or self._ruby[-1][1] <= start
        if start < end and is_apart and (reading := ruby_reading("".join(self._reading))):
            self._ruby.append((start, end, reading))
        self._reading = []

    def handle_data(self, data: str) -> None:
        line, column = self.getpos()
        start = self._line_starts[line - 1] + column
        _, is_unread, is_fixed = self._open[-1]
        if is_unread and not any(tag == "rt" for tag, _, _ in self._open[-3:]):
            return
        for token in _TOKEN.finditer(self._page, start, start + len(data)):
            text = unescape(token[0]) if token["reference"] else token[0]
            if is_unread:
                self._reading.append(text)
            elif not text.strip(" \t\r\n\f"):
                self._space += text
            elif not token["address"]:
                self._add(text, token, is_fixed)

    def _add(self, text: str, token: re.Match[str], is_fixed: bool) -> None:
        if self._space and self._text and not _is_only_wrapping(self._text[-1], self._space, text[0]):
            self._text.append(" ")
            self._places.append(None)
        self._space = ""
        self._text += text
        if is_fixed or (token["reference"] and len(text) > 1):
            self._places += [None] * len(text)
        else:
            self._places += [token.span()] if token["reference"] else [(at, at + 1) for at in range(*token.span())]

    def _end_block(self) -> None:
        if (text := "".join(self._text)).strip():
            self._blocks.append(Block(text, self._ruby, self._places))
        self._start_block()


def _is_only_wrapping(before: str, space: str, after: str) -> bool:
    """Whether white space is a line break in Japanese, which has no space between its words."""
    return ("\n" in space or "\r" in space) and any(unicodedata.east_asian_width(c) in "WFH" for c in (before, after))
