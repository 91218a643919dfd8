# cython: boundscheck=True, wraparound=True
"""Where the grammar's character patterns match."""

import re
from collections.abc import Iterator
from functools import cache
from typing import Any

from jampar.errors import RuleError
from jampar.grammar.loading import load_grammar
from jampar.grammar.syntax import Pattern
from jampar.support.prebuilt import Prebuilt
from jampar.support.resources import RULES

Found = tuple[int, int, int]  # a match's start and end, and the number of its pattern

_SECONDS, _SECONDS_A_CHARACTER = 0.5, 2e-5  # that a user's pattern may take on one text
_LAST_BIT = 7  # of an octet; later patterns share it
_LONGEST_INNER = 100  # of a match that starts inside another, or a long run would take quadratic time


class Patterns:
    def __init__(self, patterns: list[Pattern]) -> None:
        self._patterns = patterns
        # A shipped one is compiled when a text first needs it.
        self._matchers = [None if pattern.regex in _shipped() else matcher(pattern) for pattern in patterns]
        # By character of the Basic Multilingual Plane, a bit for each pattern that can start with it
        self.starts, self.anywhere = bytearray(1 << 16), 0
        for number, pattern in enumerate(patterns):
            bit, initials = 1 << min(number, _LAST_BIT), _shipped().get(pattern.regex)
            self.anywhere |= bit if initials is None else 0
            for initial in initials or "":
                self.starts[ord(initial)] |= bit

    def matches(self, text: str, possible: int) -> list[Found]:
        """The matches that are never cut, which do not overlap, and then all those that have a cost.

        `possible` joins the `starts` of the text's characters.
        """
        whole: list[Found] = []
        optional: list[Found] = []
        for number, regex in enumerate(self._matchers):
            if not possible >> min(number, _LAST_BIT) & 1:
                continue
            if regex is None:
                regex = self._matchers[number] = matcher(self._patterns[number])
            if (first := regex.search(text)) is not None:
                spans = [match.span() for match in regex.finditer(text, first.start()) if match[0]]
                if self._patterns[number].cost is None:
                    whole += [(start, end, number) for start, end in spans]
                else:
                    optional += [(*span, number) for span in _with_inner(regex, text, spans)]
        return _apart(whole) + optional if whole else optional


def _with_inner(regex: Any, text: str, spans: list[tuple[int, int]]) -> Iterator[tuple[int, int]]:
    for start, end in spans:
        yield start, end
        for at in range(start + 1, end):
            if (match := regex.match(text, at, at + _LONGEST_INNER)) and match[0]:
                yield match.span()


def _apart(matches: list[Found]) -> list[Found]:
    """Of matches that overlap, keep the first, then the longest, then the one written last."""
    kept: list[Found] = []
    for match in sorted(matches, key=lambda found: (found[0], -found[1], -found[2])):
        if not kept or match[0] >= kept[-1][1]:
            kept.append(match)
    return kept


def matcher(pattern: Pattern) -> Any:
    """Compile a pattern. The shipped ones are known to be quick, and any other is given a time limit."""
    return re.compile(pattern.regex) if pattern.regex in _shipped() else _Timed(pattern)


def _initials() -> dict[str, str]:
    """The characters that each shipped pattern can start with. None of them starts by looking behind."""
    import regex

    found = {}
    for pattern in load_grammar().tables.patterns:
        match = regex.compile(pattern.regex, regex.VERSION0).match
        found[pattern.regex] = "".join([c for c in map(chr, range(1 << 16)) if match(c, partial=True)])
    return found


PREBUILT_INITIALS = Prebuilt("initials", [RULES / "patterns.rules"], _initials)
_shipped = cache(PREBUILT_INITIALS.load)


class _Timed:
    """A compiled expression whose methods raise `RuleError` where they would hang."""

    def __init__(self, pattern: Pattern) -> None:
        import regex

        self._location = pattern.location
        try:
            self._regex = regex.compile(pattern.regex, regex.VERSION0)
        except regex.error as error:
            raise RuleError(self._location, f"bad regular expression: {error}") from None

    def search(self, text: str) -> Any:
        return next(self.finditer(text, 0), None)

    def finditer(self, text: str, start: int) -> Iterator[Any]:
        try:
            yield from self._regex.finditer(text, start, timeout=_SECONDS + _SECONDS_A_CHARACTER * len(text))
        except TimeoutError:
            raise self._too_slow(text) from None

    def match(self, text: str, start: int = 0, end: int | None = None) -> Any:
        try:
            return self._regex.match(text, start, end, timeout=_SECONDS)
        except TimeoutError:
            raise self._too_slow(text[start:]) from None

    def _too_slow(self, text: str) -> RuleError:
        cause = "a repeat inside a repeat, as in (a+b?)+, can be tried in too many ways"
        return RuleError(self._location, f"this pattern takes too long on {text[:40]!r}; {cause}")
