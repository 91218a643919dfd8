# cython: nonecheck=True, boundscheck=True
"""One path through a text."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

from jampar.results.bunsetsu import Bunsetsu, linked, probability_of
from jampar.results.compound import Compound
from jampar.results.morpheme import Morpheme
from jampar.results.path_line import phrase_line
from jampar.results.tree import Tree
from jampar.results.word import Word

if TYPE_CHECKING:
    import networkx

WindowPath = tuple[Bunsetsu, ...]


class Parse:
    """A text cut into bunsetsu. `str()` is its path line."""

    __slots__ = ("_bunsetsu", "_changes", "_cost", "_morphemes", "_rank", "_window_paths", "_text", "_words")

    def __init__(
        self, text: str, rank: int, cost: int, stretches: Sequence[WindowPath], changes: Mapping[int, WindowPath] | None
    ) -> None:
        # The parses of a long text share their stretches, and each notes only where it differs.
        self._text, self._rank, self._cost = text, rank, cost
        self._window_paths, self._changes = stretches, changes
        self._bunsetsu: WindowPath | None = None
        self._morphemes: tuple[Morpheme, ...] | None = None
        self._words: tuple[Word, ...] | None = None

    @property
    def text(self) -> str:
        return self._text

    @property
    def rank(self) -> int:
        """From 1. Parses of equal cost share a rank."""
        return self._rank

    @property
    def cost(self) -> int:
        return self._cost

    @property
    def probability(self) -> float:
        """From 0 to 1: the chance that its bunsetsu are all right. Less, if a cheaper parse has the same spans."""
        return probability_of(self.bunsetsu[0]) if self.bunsetsu else 1.0

    @property
    def bunsetsu(self) -> WindowPath:
        if self._bunsetsu is None:
            self._bunsetsu = linked(self._text, self._cost, self._shared())
        return self._bunsetsu

    def _shared(self) -> WindowPath:
        """Its bunsetsu as the n-best list has them, with no heads."""
        if len(self._window_paths) == 1:
            return self._changes[0] if self._changes else self._window_paths[0]
        changes = self._changes or {}
        return tuple([b for at, best in enumerate(self._window_paths) for b in changes.get(at, best)])

    @property
    def morphemes(self) -> tuple[Morpheme, ...]:
        if self._morphemes is None:
            self._morphemes = _joined(self._shared())
        return self._morphemes

    @property
    def words(self) -> tuple[Word, ...]:
        """Its whole words, in JUMAN's units: 読んだ is one."""
        if self._words is None:
            self._words = _words_of(self._shared())
        return self._words

    @property
    def compounds(self) -> tuple[Compound, ...]:
        """Its compound nouns of two words or more."""
        return tuple([compound for bunsetsu in self.bunsetsu for compound in bunsetsu.compounds])

    @property
    def tree(self) -> Tree:
        return Tree("S", tuple([bunsetsu.tree for bunsetsu in self.bunsetsu]))

    @property
    def derivation(self) -> Tree:
        """The tree with its hidden nodes, which shows how each predicate nests."""
        return Tree("S", tuple([bunsetsu.derivation for bunsetsu in self.bunsetsu]))

    def packed(self) -> "Parse":
        """A copy with each compound noun as one `$N` morpheme."""
        return Parse(self._text, self._rank, self._cost, [tuple([b.packed() for b in self.bunsetsu])], None)

    def to_dict(self) -> dict[str, Any]:
        """Plain data, as `jmp -f jsonl` prints it."""
        return {"rank": self._rank, "cost": self._cost, "bunsetsu": [b.to_dict() for b in self.bunsetsu]}

    def to_networkx(self) -> "networkx.DiGraph[int]":
        """Its dependencies. A node is the index of a bunsetsu, and an edge runs from a dependent to its head."""
        import networkx

        graph: networkx.DiGraph[int] = networkx.DiGraph(text=self._text)
        for at, bunsetsu in enumerate(self.bunsetsu):
            graph.add_node(at, text=bunsetsu.text, start=bunsetsu.start, end=bunsetsu.end, symbol=bunsetsu.symbol)
        for at, bunsetsu in enumerate(self.bunsetsu):
            if bunsetsu.head is not None:
                graph.add_edge(at, bunsetsu.head, relation=bunsetsu.relation)
        return graph

    def __str__(self) -> str:
        phrases = [phrase_line(bunsetsu.morphemes) for bunsetsu in self._shared()]
        return f"{self._rank}/{self._cost}:{'|'.join(phrases)}"

    def __repr__(self) -> str:
        return f"<Parse {self}>"

    def _repr_svg_(self) -> str:
        """A notebook shows this picture."""
        from jampar.formats.svg import parse_figure, picture

        return picture([parse_figure(self)])

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Parse):
            return NotImplemented
        return (self.rank, self.cost, self.bunsetsu) == (other.rank, other.cost, other.bunsetsu)

    def __hash__(self) -> int:
        return hash((self._text, self._rank, self._cost))

    def __copy__(self) -> "Parse":
        """Make a light copy. What it works out, such as its heads, is freed with it."""
        return Parse(self._text, self._rank, self._cost, self._window_paths, self._changes)

    def __reduce__(self) -> tuple[object, ...]:
        return Parse, (self._text, self._rank, self._cost, [self.bunsetsu], None)


def _joined(path: WindowPath) -> tuple[Morpheme, ...]:
    morphemes: list[Morpheme] = []
    for bunsetsu in path:
        morphemes.extend(bunsetsu._morphemes)
    return tuple(morphemes)


def _words_of(path: WindowPath) -> tuple[Word, ...]:
    words: list[Word] = []
    for bunsetsu in path:
        words.extend(bunsetsu._whole_words())
    return tuple(words)
