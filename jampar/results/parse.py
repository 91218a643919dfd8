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

    from jampar.results.layers import Layers
    from jampar.results.semantics import Entity, Predicate
    from jampar.results.token import Token

WindowPath = tuple[Bunsetsu, ...]


class Parse:
    """A text cut into bunsetsu. `str()` is its path line."""

    __slots__ = (
        "_bunsetsu", "_changes", "_cost", "_layers", "_morphemes", "_rank", "_text", "_unpacked",
        "_window_paths", "_words",
    )  # fmt: skip

    def __init__(
        self,
        text: str,
        rank: int,
        cost: int,
        window_paths: Sequence[WindowPath],
        changes: Mapping[int, WindowPath] | None,
    ) -> None:
        # The parses of a long text share the paths of its windows, and each notes only where it differs.
        self._text, self._rank, self._cost = text, rank, cost
        self._window_paths, self._changes = window_paths, changes
        self._bunsetsu: WindowPath | None = None
        self._morphemes: tuple[Morpheme, ...] | None = None
        self._words: tuple[Word, ...] | None = None
        self._layers: Layers | None = None
        self._unpacked: Parse | None = None  # whose layers a packed parse has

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
            self._morphemes = _joined_morphemes(self._shared())
        return self._morphemes

    @property
    def words(self) -> tuple[Word, ...]:
        """Its whole words, in JUMAN's units: 読んだ is one."""
        if self._words is None:
            self._words = _joined_words(self._shared())
        return self._words

    @property
    def compounds(self) -> tuple[Compound, ...]:
        """Its compound nouns of two words or more."""
        return tuple([compound for bunsetsu in self.bunsetsu for compound in bunsetsu.compounds])

    @property
    def tokens(self) -> "tuple[Token, ...]":
        """Its words in Universal Dependencies, which are UniDic's short units. White space is no token."""
        return self._layered().tokens

    @property
    def entities(self) -> "tuple[Entity, ...]":
        """Its names, dates and amounts."""
        return self._layered().entities

    @property
    def predicates(self) -> "tuple[Predicate, ...]":
        """Its predicates, each with its arguments."""
        return self._layered().predicates

    def _layered(self) -> "Layers":
        if self._unpacked is not None:
            return self._unpacked._layered()
        if self._layers is None:
            from jampar.results.layers import Layers

            self._layers = Layers(self._text, self.bunsetsu, _analysers_of(self._shared()), _users(self._shared()))
        return self._layers

    @property
    def tree(self) -> Tree:
        return Tree("S", tuple([bunsetsu.tree for bunsetsu in self.bunsetsu]))

    @property
    def derivation(self) -> Tree:
        """The tree with its hidden nodes, which shows how each predicate nests."""
        return Tree("S", tuple([bunsetsu.derivation for bunsetsu in self.bunsetsu]))

    def packed(self) -> "Parse":
        """A copy with each compound noun as one `$N` morpheme."""
        packed = Parse(self._text, self._rank, self._cost, [tuple([b.packed() for b in self.bunsetsu])], None)
        packed._unpacked = self
        return packed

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
        changes = self._changes or {}
        windows = [changes.get(at, best) for at, best in enumerate(self._window_paths)]
        phrases = ["|".join([phrase_line(bunsetsu.morphemes) for bunsetsu in window]) for window in windows]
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
        light = Parse(self._text, self._rank, self._cost, self._window_paths, self._changes)
        light._unpacked = None if self._unpacked is None else self._unpacked.__copy__()
        if self._layers is not None and _analysers_of(self._shared()) is None:  # it came from a pickle
            light._layers = self._layers
        return light

    def __reduce__(self) -> tuple[object, ...]:
        """A pickle has no parser, so it holds what the shipped one would not know of the layers."""
        analysers, state = _analysers_of(self._shared()), None
        if self._unpacked is not None:
            state = {"unpacked": self._unpacked}
        elif self._layers is not None or _users(self._shared()) or (analysers is not None and analysers.is_adapted):
            state = self._layered().state()
        return Parse, (self._text, self._rank, self._cost, [self.bunsetsu], None), state

    def __setstate__(self, state: dict[str, Any]) -> None:
        self._unpacked = state.get("unpacked")
        if self._unpacked is None:
            vars(self._layered()).update(state)


def _analysers_of(path: WindowPath) -> Any:
    for bunsetsu in path:
        if bunsetsu._analysers is not None:
            return bunsetsu._analysers
    return None


def _users(path: WindowPath) -> set[int]:
    """Where the morphemes of a user's words start."""
    starts = set()
    for bunsetsu in path:
        for morpheme in bunsetsu._morphemes:
            if morpheme._word is not None and morpheme._word.entry_class.from_user:
                starts.add(morpheme._start)
    return starts


def _joined_morphemes(path: WindowPath) -> tuple[Morpheme, ...]:
    morphemes: list[Morpheme] = []
    for bunsetsu in path:
        morphemes.extend(bunsetsu._morphemes)
    return tuple(morphemes)


def _joined_words(path: WindowPath) -> tuple[Word, ...]:
    words: list[Word] = []
    for bunsetsu in path:
        words.extend(bunsetsu._whole_words())
    return tuple(words)
