"""The tree of parts of speech, as lexicon/pos.txt gives it."""

from collections.abc import Iterator
from functools import cache
from pathlib import Path

from jampar.errors import DictionaryError, Location
from jampar.support.resources import LEXICON, rows

# The flags by which the code knows classes without naming them. The classes below inherit them.
_ROLES = "$N adverb auxiliary closing comma common name function light opening space suffixes symbol"
ROLES = frozenset(_ROLES.split())


class PartOfSpeech:
    def __init__(self, cells: list[str], category: str, parent: "PartOfSpeech | None", index: int) -> None:
        self.symbol, self.name, self.example, *flags = cells
        self.category = category  # one of Miura's twelve
        self.parent = parent
        self.index, self.stop = index, index + 1  # depth-first: this and all below it are range(index, stop)
        self._roles: frozenset[str] = ROLES.intersection(flags) | (parent._roles if parent else frozenset())
        self.compoundable = "$N" in self._roles
        self.table = ""  # the conjugation table of an inflecting class
        self.split = False  # whether the class's words are a stem and an ending
        self.inflects = False  # whether the children are forms
        self.like = self.symbol  # the symbol under which its costs are learned
        for key, _, value in (flag.partition("=") for flag in flags if flag not in ROLES):
            if key == "like":
                self.like = value
            else:
                self.table, self.split, self.inflects = value, key == "stem", True
        is_form = parent and parent.inflects and self.symbol[len(parent.symbol) :] in "0123456789"
        self.form = int(self.symbol[-1]) if is_form else None

    def has(self, role: str) -> bool:
        return role in self._roles

    @property
    def word_class(self) -> "PartOfSpeech":
        """The part of speech without its form."""
        return self.parent if self.parent and self.form is not None else self

    @property
    def is_ending(self) -> bool:
        return self.form is not None and not self.word_class.table

    @property
    def depth(self) -> int:
        return self.parent.depth + 1 if self.parent else 0


class PosTree:
    def __init__(self, path: Path) -> None:
        self.nodes: list[PartOfSpeech] = []
        self._by_symbol: dict[str, PartOfSpeech] = {}
        category = ""
        for cells, location in rows(path):
            if cells[0].startswith("["):
                category = cells[0].strip("[]")
            else:
                self._add(cells, category, self.longest_prefix(cells[0][:-1]), location)

    def longest_prefix(self, symbol: str) -> PartOfSpeech | None:
        """The part of speech with that symbol, or else with the longest symbol that begins it."""
        prefixes = (symbol[:end] for end in range(len(symbol), 0, -1))
        return next((self._by_symbol[prefix] for prefix in prefixes if prefix in self._by_symbol), None)

    def _add(self, cells: list[str], category: str, parent: PartOfSpeech | None, location: Location) -> PartOfSpeech:
        if len(cells) < 3:
            raise DictionaryError(location, "a part of speech needs a symbol, a name and an example")
        symbol, index = cells[0], len(self.nodes)
        if symbol in self._by_symbol:
            raise DictionaryError(location, f"{symbol} is defined twice")
        if parent and parent.stop != index:
            raise DictionaryError(location, f"{symbol} must stand with the other children of {parent.symbol}")
        node = PartOfSpeech(cells, category, parent, index)
        while parent:
            parent.stop, parent = index + 1, parent.parent
        self.nodes.append(node)
        self._by_symbol[symbol] = node
        return node

    def __getitem__(self, symbol: str) -> PartOfSpeech:
        return self._by_symbol[symbol]

    def __contains__(self, symbol: str) -> bool:
        return symbol in self._by_symbol

    def __iter__(self) -> Iterator[PartOfSpeech]:
        return iter(self.nodes)

    def first(self, role: str) -> str:
        """The symbol of the widest class that has a role."""
        return next(node.symbol for node in self.nodes if node.has(role))

    def below(self, symbol: str) -> list[PartOfSpeech]:
        """A part of speech and all its descendants."""
        node = self[symbol]
        return self.nodes[node.index : node.stop]

    def symbols_below(self, names: str) -> frozenset[str]:
        """The symbols of a comma-separated list of parts of speech, and of all their descendants."""
        return frozenset(node.symbol for name in names.split(",") for node in self.below(name))


@cache
def pos_tree() -> PosTree:
    return PosTree(LEXICON / "pos.txt")


def form_name(symbol: str) -> str:
    """The name of the inflected form whose digit ends a symbol."""
    forms = (pos for pos in pos_tree() if pos.form is not None and str(pos.form) == symbol[-1])
    return next((pos.name.removeprefix(pos.word_class.name)[1:] for pos in forms), "")
