"""Partial gold: sentences in which only what matters is labelled, as in 庭に犬が{いる V1}。

`{surface TEST…}` is one word, a stem with its ending. A test is a part of speech, `=lemma` or a mark, with `|` between
alternatives. Outside braces, `|` is a bunsetsu boundary and `/` a place where there is none. All else is left open.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from jampar.errors import Location, SourceError, suggestion
from jampar.grammar.automaton import Test
from jampar.grammar.matching import matching_pos
from jampar.grammar.syntax import ANY
from jampar.morphology.pos import pos_tree
from jampar.text.normalised import normalise

SUFFIX = ".labels"
BOUNDARY, NO_BOUNDARY = "|", "/"

_TOKEN = re.compile(r"\{(?P<word>[^{}\s]+)(?P<tests>[^{}]*)\}|(?P<cut>[|/])|(?P<text>(?:\\.|[^\\{}|/])+)|.")
_SYNTAX = r"write {word TEST}, with a backslash before any of { } | / \ in the text"


class Span(NamedTuple):
    """A labelled word, or a stretch of text that is left open."""

    surface: str
    test: Test | None
    cut: str  # what is written before it: BOUNDARY, NO_BOUNDARY or nothing


def read_spans(line: str, file: str, number: int) -> Iterator[Span]:
    cut = ""
    for token in _TOKEN.finditer(line):
        location = Location(file, number, token.start() + 1, line)
        if token["word"]:
            yield Span(token["word"], _test(token["tests"].split(), location), cut)
        elif token["text"]:
            yield Span(re.sub(r"\\(.)", r"\1", token["text"]), None, cut)
        elif not token["cut"]:
            raise SourceError(location, _SYNTAX)
        cut = token["cut"] or ""


def _test(cells: list[str], location: Location) -> Test:
    test = Test(matching_pos(ANY))
    for cell in cells:
        if cell.startswith("="):
            test = test._replace(lemmas=frozenset(normalise(cell[1:]).split("|")))
        elif ":" in cell:
            test = test._replace(marks=frozenset(cell.split("|")))
        elif unknown := next((name for name in cell.split("|") if not matching_pos("@" + name)), None):
            hint = suggestion(unknown, [pos.symbol for pos in pos_tree()])
            raise SourceError(location, f"unknown part of speech {unknown}{hint}")
        else:
            test = test._replace(symbols=tuple(pos for name in cell.split("|") for pos in matching_pos("@" + name)))
    return test
