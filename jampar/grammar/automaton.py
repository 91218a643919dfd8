"""The parts of a compiled grammar. Tests and nonterminals are numbered, and sets of them are bit masks."""

from typing import NamedTuple

from jampar.errors import Location
from jampar.grammar.syntax import Features

PACKED_SYMBOL = "NP"
FALLBACK_SYMBOL = "BX"


class Tested(NamedTuple):
    """What a test reads of a morpheme. Its texts are normalised, and the usual one of each kind comes first."""

    pos: str
    surfaces: tuple[str, ...]  # as the dictionary spells it (ます), and as it is written (まーす)
    lemmas: tuple[str, ...]  # its dictionary form; an unknown verb or adjective also answers to its stem
    marks: tuple[str, ...]


class Test(NamedTuple):
    """A test on one morpheme. None asks nothing."""

    symbols: tuple[str, ...]
    surfaces: frozenset[str] | None = None
    lemmas: frozenset[str] | None = None
    marks: frozenset[str] | None = None

    def passes(self, morpheme: Tested) -> bool:
        """The one meaning of a term, in every kind of rule and in a search pattern."""
        return (
            (self.marks is None or not self.marks.isdisjoint(morpheme.marks))
            and (self.surfaces is None or not self.surfaces.isdisjoint(morpheme.surfaces))
            and (self.lemmas is None or not self.lemmas.isdisjoint(morpheme.lemmas))
            and morpheme.pos in self.symbols
        )


class Rule(NamedTuple):
    """What a tree keeps of the rule that made a node."""

    name: str
    arity: int
    cost: int
    features: Features
    location: Location


class Symbol:
    """A nonterminal. They are numbered so that each comes after those it can be alone."""

    def __init__(self, index: int, key: str) -> None:
        self.index = index
        self.key = key
        self.name = key.partition(" ")[0]
        self.is_bunsetsu = key == self.name and is_bunsetsu(key)
        self.packed = self.name == PACKED_SYMBOL


class Completion(NamedTuple):
    symbol: Symbol
    rule: Rule


class Place(NamedTuple):
    """One place of a right side: the tests and the nonterminals that can fill it."""

    tests: int
    symbols: tuple[int, ...]


class State:
    """A node of the prefix tree of right sides: the dot, in all the rules that start alike."""

    def __init__(self, index: int, place: Place) -> None:
        self.index = index
        self.place = place  # before the dot
        self.completions: list[Completion] = []
        self.children: list[State] = []
        self.heads = 0  # the left sides of the rules that go on from here
        self.lookahead = 0  # the tests that the next morpheme can pass
        self.predicted = 0  # the nonterminals that can start the rest


def is_bunsetsu(name: str) -> bool:
    return len(name) > 1 and name[0] == "B" and name[1] in "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"
