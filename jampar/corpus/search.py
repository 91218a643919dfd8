"""Finds a construction in a text."""

import re
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from jampar.corpus.automaton import Automaton
from jampar.corpus.line import Line
from jampar.corpus.pattern import read_pattern
from jampar.errors import TextError
from jampar.grammar.compiler import Grammar
from jampar.parser import Parser, engine_of, parser_or_default
from jampar.results.matching import ending_symbols
from jampar.results.morpheme import Morpheme
from jampar.results.parse import Parse
from jampar.text.characters import characters
from jampar.text.normalised import normalise


class Match(NamedTuple):
    """A match of a pattern in a line. `parse.text[start:end] == text`."""

    line: int  # from 1
    start: int
    end: int
    morphemes: tuple[Morpheme, ...]
    parse: Parse  # of the whole line

    @property
    def text(self) -> str:
        return self.parse.text[self.start : self.end]

    @property
    def left(self) -> str:
        return self.parse.text[: self.start]

    @property
    def right(self) -> str:
        return self.parse.text[self.end :]

    @property
    def lemma(self) -> str:
        """The lemmas of its words, with a space between them."""
        endings = ending_symbols()
        return " ".join([m.lemma for m in self.morphemes if m.pos not in endings]) or self.text

    def to_dict(self, context: int = 15) -> dict[str, Any]:
        """Plain data, with that many characters on each side."""
        line, start, end, morphemes, parse = self
        return {
            "line": line,
            "start": start,
            "end": end,
            "left": parse.text[max(0, start - context) : start],
            "text": parse.text[start:end],
            "right": parse.text[end : end + context],
            "lemma": self.lemma,
            "pos": " ".join([morpheme.pos for morpheme in morphemes]),
        }

    def __repr__(self) -> str:
        return f"Match(line={self.line}, start={self.start}, end={self.end}, text={self.text!r})"


class Finder:
    def __init__(self, pattern: str, grammar: Grammar) -> None:
        self._pattern = read_pattern(pattern, grammar)
        self._automaton = Automaton(self._pattern.expression)
        spellings = [test.surfaces for test in self._pattern.needs if test.surfaces]
        gap = f"[{characters().stretch_marks}]*"  # ます is in まーす
        choices = ["|".join([gap.join(map(re.escape, surface)) for surface in surfaces]) for surfaces in spellings]
        self._literals = [re.compile(choice).search for choice in choices]

    def could_match(self, text: str) -> bool:
        """Whether a line has each surface that the pattern needs, and so is worth parsing."""
        spelt = normalise(str(text)) if self._literals else text
        return bool(text) and all([search(spelt) for search in self._literals])

    def matches(self, parse: Parse, number: int) -> list[Match]:
        """From left to right, the longest match at each place. They do not overlap."""
        line, (_, starts, _, needs, conditions) = Line(parse), self._pattern
        for test in needs:
            if not line.passing(test):
                return []

        def may_end(end: int) -> bool:
            return all(holds(line, line.owner(end - 1)) for holds in conditions)

        found, stop, morphemes = [], 0, line.morphemes
        for at, end in sorted(self._automaton.longest(line, starts(line), may_end, len(morphemes)).items()):
            if at >= stop:
                found.append(Match(number, morphemes[at].start, morphemes[end - 1].end, morphemes[at:end], parse))
                stop = end
        return found


def lines_of(text: str) -> list[str]:
    """The lines of a text, as slices of it, so that they keep any ruby."""
    ends = [0, *[at for line_end in re.finditer(r"\r\n?|\n", text) for at in line_end.span()], len(text)]
    return [text[start:end] for start, end in zip(ends[::2], ends[1::2], strict=True)]


def find(pattern: str, text: str | Iterable[str], parser: Parser | None = None) -> Iterator[Match]:
    """The matches of a pattern in the best parse of each line. `text` may be its lines, such as an open file."""
    if not isinstance(pattern, str):
        raise TextError(f"the pattern must be a str, not {type(pattern).__name__}")
    if isinstance(text, bytes) or not isinstance(text, Iterable):
        raise TextError(f"the text must be a str or its lines, not {type(text).__name__}")
    parser = parser_or_default(parser)
    finder = Finder(pattern, engine_of(parser).grammar)
    return _matches(finder, parser, lines_of(text) if isinstance(text, str) else text)


def _matches(finder: Finder, parser: Parser, lines: Iterable[str]) -> Iterator[Match]:
    for number, line in enumerate(lines, 1):
        if not isinstance(line, str):
            raise TextError(f"line {number} must be a str, not {type(line).__name__}")
        text = line[: len(line.rstrip("\r\n"))] if line.endswith("\n") else line
        if finder.could_match(text):
            yield from finder.matches(parser.parse(text)[0], number)
