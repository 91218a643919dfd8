"""Runs a search pattern as Thompson's (1968) automaton, so that time is linear in a line's length.

Each pair of a state and a place is visited once going forward, and once going back from the furthest end.
"""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from jampar.corpus.line import Line
from jampar.results.matching import Step

_START, _ACCEPT = 0, 1

Visit = tuple[int, int]  # a state and a place


class Operation(NamedTuple):
    operator: str
    parts: "list[Expression]"


Expression = Operation | Step[Line]


class Automaton:
    def __init__(self, expression: Expression) -> None:
        self._arcs: list[list[tuple[Step[Line] | None, int]]] = [[], []]  # by state; None reads nothing
        self._add(expression, _START, _ACCEPT)

    def _new_state(self) -> int:
        self._arcs.append([])
        return len(self._arcs) - 1

    def _add(self, expression: Expression, source: int, target: int) -> None:
        """Add the paths from one state to another. None leads into the first, or out of the second."""
        if not isinstance(expression, Operation):
            self._arcs[source].append((expression, target))
            return
        operator, parts = expression
        if operator == ":or":
            for part in parts:
                self._add(part, source, target)
            return
        if operator in (":opt", ":many"):
            self._arcs[source].append((None, target))
        if operator in (":many", ":some"):
            first, last = self._new_state(), self._new_state()
            self._arcs[source].append((None, first))
            self._arcs[last] += [(None, first), (None, target)]
            source, target = first, last
        states = [source, *[self._new_state() for _ in parts[1:]], target]
        for at, part in enumerate(parts):
            self._add(part, states[at], states[at + 1])

    def longest(self, line: Line, starts: Iterable[int], may_end: Callable[[int], bool], stop: int) -> dict[int, int]:
        """The end of the longest match from each start that has one. None is empty, or goes past `stop`."""
        sources = self._forward(line, starts, stop)
        found: dict[int, int] = {}
        for end in sorted([at for state, at in sources if state == _ACCEPT and at], reverse=True):
            agenda = [(_ACCEPT, end)] if may_end(end) else []
            while agenda:
                state, at = visit = agenda.pop()
                agenda += sources.pop(visit, ())
                if state == _START and at < end:
                    found.setdefault(at, end)
        return found

    def _forward(self, line: Line, starts: Iterable[int], stop: int) -> dict[Visit, list[Visit]]:
        """Every visit that can be reached, with those that lead to it."""
        sources: dict[Visit, list[Visit]] = {}
        agenda = [(_START, at) for at in set(starts)]
        while agenda:
            state, at = visit = agenda.pop()
            for step, target in self._arcs[state]:
                for end in (at,) if step is None else step(line, at):
                    if (target, end) in sources:
                        sources[target, end].append(visit)
                    elif end <= stop:
                        sources[target, end] = [visit]
                        agenda.append((target, end))
        return sources
