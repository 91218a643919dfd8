"""S-expressions with their places in the file.

sexpdata reads each top-level form. It reports no places, so a scan finds the forms and the
tokens in them first, and catches the faults that sexpdata cannot locate.
"""

import re
from bisect import bisect_right
from collections.abc import Iterator
from functools import cache
from typing import Any, NamedTuple

from jampar.errors import Location, RuleError
from jampar.limits import MAX_NESTING

# Lisp's ; starts a comment too, but not inside a term, nor as the last item of a list.
_TOKEN = re.compile(r'\s+|(?:#|(?<![^\s()]);(?!\)))[^\n]*|(?P<token>[()]|"(?:[^"\\\n]|\\.)*"|[^\s()"#]+|")')


class Atom(NamedTuple):
    text: str
    quoted: bool
    attached: bool  # no space parts it from the atom before, as in @SB1:"("
    location: Location


class Form(NamedTuple):
    items: "list[Atom | Form]"
    location: Location


Sexp = Atom | Form


@cache
def _reader() -> Any:
    import sexpdata  # not at start-up, which reads prebuilt tables

    class VerbatimParser(sexpdata.Parser):  # type: ignore[misc]
        def atom(self, token: str) -> str:
            """Keep `t`, `nil` and `１２` as they are written."""
            return token

    return VerbatimParser


class Source:
    def __init__(self, name: str, text: str) -> None:
        self.name = name
        self.text = text
        self._lines = text.split("\n")
        self._line_starts = [0, *(match.end() for match in re.finditer("\n", text))]

    def locate(self, offset: int) -> Location:
        line = bisect_right(self._line_starts, offset)
        return Location(self.name, line, offset - self._line_starts[line - 1] + 1, self._lines[line - 1])

    def forms(self) -> Iterator[Form]:
        tokens: list[re.Match[str]] = []
        opened: list[int] = []
        for match in _TOKEN.finditer(self.text):
            if not match["token"]:
                continue
            self._check(match, opened)
            tokens.append(match)
            if not opened:
                yield self._read(tokens)
                tokens = []
        if opened:
            raise RuleError(self.locate(opened[0]), "this ( is never closed")

    def _check(self, match: re.Match[str], opened: list[int]) -> None:
        token, cause = match[0], ""
        if token == "(":
            opened.append(match.start())
            if len(opened) > MAX_NESTING:
                cause = f"a rule may nest {MAX_NESTING} levels at most"
        elif not opened:
            cause = "this ) closes nothing" if token == ")" else "a rule must start with (, and a comment with # or ;"
        elif token == ")":
            opened.pop()
        elif token == '"':
            cause = "this string is not closed on its line"
        if cause:
            raise RuleError(self.locate(match.start()), cause)

    def _read(self, tokens: list[re.Match[str]]) -> Form:
        [tree] = _reader()(" ".join(_protected(token[0]) for token in tokens), line_comment="#").parse()
        form = self._place(tree, iter(tokens))
        assert isinstance(form, Form)
        return form

    def _place(self, node: Any, tokens: Iterator[re.Match[str]]) -> Atom | Form:
        token = next(tokens)
        location = self.locate(token.start())
        if isinstance(node, list):
            items = [self._place(child, tokens) for child in node]
            next(tokens)
            return Form(items, location)
        before = self.text[token.start() - 1]
        return Atom(str(node), token[0][0] == '"', not before.isspace() and before not in "()", location)


def _protected(token: str) -> str:
    """Escape what Lisp gives a meaning and we do not. In a string, only \\" is an escape."""
    if token[0] == '"':
        return re.sub(
            r"\\.", lambda escape: escape[0] if escape[0] == '\\"' else escape[0].replace("\\", "\\\\"), token
        )
    if token in "()" or not re.search(r"[][\\']", token):
        return token
    return '"' + token.replace("\\", "\\\\") + '"'
