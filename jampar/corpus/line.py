"""A parsed line, laid out for a search. Positions count its morphemes."""

from bisect import bisect_right
from collections.abc import Sequence
from itertools import accumulate

from jampar.results.bunsetsu import shape_of
from jampar.results.matching import MorphemeTest, Nodes, nodes_of
from jampar.results.parse import Parse


class Line:
    """Most lines hold no match, so each part is worked out only when a pattern asks for it."""

    __slots__ = ("_firsts", "_nodes", "_passing", "bunsetsu", "morphemes", "searched")

    def __init__(self, parse: Parse) -> None:
        self.bunsetsu, self.morphemes = parse.bunsetsu, parse.morphemes
        self._firsts: list[int] = []
        self._nodes: dict[int, Nodes] = {}
        self._passing: dict[MorphemeTest, list[int]] = {}
        self.searched: dict[tuple[object, int], bool] = {}  # whether a pattern matches in a bunsetsu

    @property
    def firsts(self) -> list[int]:
        """Where each bunsetsu starts, and then where the last one ends."""
        if not self._firsts:
            self._firsts = [0, *accumulate([len(bunsetsu.morphemes) for bunsetsu in self.bunsetsu])]
        return self._firsts

    def owner(self, at: int) -> int:
        """The index of the bunsetsu that a morpheme is in."""
        return bisect_right(self.firsts, at) - 1

    def nodes_at(self, start: int) -> Sequence[tuple[str, int]]:
        return self._nodes_in(self.owner(start)).get(start, ()) if start < len(self.morphemes) else ()

    def _nodes_in(self, index: int) -> Nodes:
        if index not in self._nodes:
            self._nodes[index] = nodes_of(shape_of(self.bunsetsu[index]), self.firsts[index])
        return self._nodes[index]

    def passing(self, test: MorphemeTest) -> list[int]:
        if test not in self._passing:
            self._passing[test] = test.places(self.morphemes)
        return self._passing[test]

    def starts_of(self, symbols: frozenset[str]) -> list[int]:
        """Where a node of one of these nonterminals starts."""
        shapes = enumerate(map(shape_of, self.bunsetsu))
        having = {index for index, shape in shapes for rule in shape if rule is not None and rule[0] in symbols}
        found = [item for index in having for item in self._nodes_in(index).items()]
        return [start for start, nodes in found for symbol, _ in nodes if symbol in symbols]
