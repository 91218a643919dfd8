"""A parsed line, laid out for a search. Positions count its morphemes."""

from bisect import bisect_right
from collections.abc import Collection, Sequence
from itertools import accumulate
from operator import attrgetter

from jampar.results.bunsetsu import shape_of
from jampar.results.matching import MorphemeTest, Nodes, nodes_of
from jampar.results.parse import Parse


class Line:
    """A parse, indexed by morpheme. Most lines hold no match, so each index is made only when a pattern needs it."""

    __slots__ = (
        "_arguments", "_entities", "_firsts", "_nodes", "_parse", "_passing", "_types", "bunsetsu", "morphemes",
        "searched",
    )  # fmt: skip

    def __init__(self, parse: Parse) -> None:
        self._parse, self.bunsetsu, self.morphemes = parse, parse.bunsetsu, parse.morphemes
        self._entities: dict[int, tuple[int, str]] | None = None
        self._types: dict[int, set[str]] | None = None
        self._arguments: dict[int, list[tuple[str, int]]] | None = None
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

    def place(self, offset: int) -> int:
        """The morpheme that a character is in."""
        return bisect_right(self.morphemes, offset, key=attrgetter("start")) - 1

    @property
    def entities(self) -> dict[int, tuple[int, str]]:
        """The end and the type of each entity, by the morpheme at which it starts."""
        if self._entities is None:
            self._entities = {self.place(e.start): (self.place(e.end - 1) + 1, e.type) for e in self._parse.entities}
        return self._entities

    def entity_types(self, index: int) -> Collection[str]:
        """The types of the entities that lie in a bunsetsu, wholly or in part."""
        if self._types is None:
            self._types = {}
            for start, (end, kind) in self.entities.items():
                for owner in range(self.owner(start), self.owner(end - 1) + 1):
                    self._types.setdefault(owner, set()).add(kind)
        return self._types.get(index, ())

    def arguments(self, index: int) -> Sequence[tuple[str, int]]:
        """The case and the bunsetsu of each argument of the predicates in a bunsetsu."""
        if self._arguments is None:
            self._arguments = {}
            for predicate in self._parse.predicates:
                own = [(a.case, self.owner(self.place(a.end - 1))) for a in predicate.arguments]
                self._arguments.setdefault(self.owner(self.place(predicate.end - 1)), []).extend(own)
        return self._arguments.get(index, ())
