"""Runs a search pattern as Thompson's (1968) automaton, so that time is linear in a line's length.

Each pair of a state and a place is visited once going forward, and once going back from the furthest end.
A visit is one integer, and its sources a chain in flat lists, so that the garbage collector has nothing to walk.
"""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from jampar.corpus.line import Line
from jampar.results.matching import Step

_START, _ACCEPT = 0, 1
_NONE = -1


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
        states, found = len(self._arcs), dict[int, int]()
        latest, sources, earlier = self._forward(line, starts, stop)
        for accepted in sorted([visit for visit in latest if visit % states == _ACCEPT], reverse=True):
            end = accepted // states
            agenda = [accepted] if end and may_end(end) else []
            while agenda:
                at, state = divmod(visit := agenda.pop(), states)
                if state == _START and at < end:
                    found.setdefault(at, end)
                link = latest.pop(visit, _NONE)
                while link != _NONE:
                    agenda.append(sources[link])
                    link = earlier[link]
        return found

    def _forward(self, line: Line, starts: Iterable[int], stop: int) -> tuple[dict[int, int], list[int], list[int]]:
        """The latest link into each visit that can be reached; and each link's source, and the link before it."""
        states, latest, sources, earlier = len(self._arcs), dict[int, int](), list[int](), list[int]()
        agenda = [at * states + _START for at in set(starts)]
        while agenda:
            at, state = divmod(visit := agenda.pop(), states)
            for step, target in self._arcs[state]:
                for end in (at,) if step is None else step(line, at):
                    if end <= stop:
                        reached = end * states + target
                        if reached not in latest:
                            agenda.append(reached)
                        earlier.append(latest.get(reached, _NONE))
                        latest[reached] = len(sources)
                        sources.append(visit)
        return latest, sources, earlier
