# cython: nonecheck=True, boundscheck=True
"""One bunsetsu of a path."""

from collections.abc import Mapping
from types import MappingProxyType
from typing import Any

import cython

from jampar.errors import TextError
from jampar.grammar.automaton import FALLBACK_SYMBOL
from jampar.results import shape as shapes
from jampar.results.analysers import LazyAnalysers
from jampar.results.compound import Compound
from jampar.results.links import arcs_of, chances_of
from jampar.results.morpheme import Morpheme
from jampar.results.shape import Shape, Span
from jampar.results.tree import Tree
from jampar.results.word import Word

if not cython.compiled:
    from jampar.results.word import words_of

Arc = tuple[int, str] | tuple[None, None]  # a head and a relation
Chances = tuple[float, float]  # a bunsetsu's confidence, and the probability of its path

_NO_ARC = None, None


@cython.no_gc
@cython.freelist(64)
@cython.cclass
class Bunsetsu:
    """A phrase of content words with their particles and auxiliaries.

    The paths of an n-best list share the bunsetsu that the engine makes. A head depends on the whole path, so each
    parse hands out light copies, which point to its `Links`. Nothing points back, so they need no collector.
    """

    __slots__ = (
        "_analysers", "_arc", "_chances", "_compounds", "_index", "_links", "_morphemes", "_shape", "_spans", "_words",
    )  # fmt: skip

    _morphemes: tuple[Morpheme, ...]
    _shape: Shape
    _spans: tuple[Span, ...]
    _compounds: tuple[Compound, ...] | None
    _analysers: LazyAnalysers | None
    _words: tuple[Word, ...] | None
    _links: "Links | None"
    _index: int  # in its path
    _arc: Arc | None
    _chances: Chances | None

    def __init__(self) -> None:
        raise TypeError("a Bunsetsu comes from a parse: see Parse.bunsetsu")

    @property
    def morphemes(self) -> tuple[Morpheme, ...]:
        return self._morphemes

    @property
    def words(self) -> tuple[Word, ...]:
        """Its whole words, in JUMAN's units."""
        return self._whole_words()

    def _whole_words(self) -> tuple[Word, ...]:
        if self._words is None:
            shared = self if self._links is None else self._links.path[self._index]
            is_copy = shared is not self and shared._morphemes is self._morphemes
            self._words = shared._whole_words() if is_copy else words_of(self._morphemes)
        return self._words

    @property
    def text(self) -> str:
        return self._text()

    def _text(self) -> str:
        return "".join([cython.cast(Morpheme, morpheme, typecheck=True)._surface for morpheme in self._morphemes])

    @property
    def start(self) -> int:
        return self._morphemes[0].start

    @property
    def end(self) -> int:
        return self._morphemes[len(self._morphemes) - 1].end

    @property
    def symbol(self) -> str:
        """The left side of the rule that made it, such as `B1`."""
        return shapes.root(self._shape).name

    @property
    def fallback(self) -> bool:
        """Whether no regular rule built it."""
        return self.symbol == FALLBACK_SYMBOL

    @property
    def kakari(self) -> str:
        """How it depends on a later bunsetsu: 連体, 連用 or 終止."""
        return shapes.kakari(self._shape)

    @property
    def uke(self) -> tuple[str, ...]:
        """Which of 連体 and 連用 it can receive."""
        return shapes.uke(self._shape)

    @property
    def features(self) -> Mapping[str, str]:
        """The other features that its rules set."""
        return MappingProxyType(shapes.other_features(self._shape))

    @property
    def head(self) -> int | None:
        """The index in `Parse.bunsetsu` of the one that it depends on. None at the end of a sentence."""
        return self._linked()[0]

    @property
    def relation(self) -> str | None:
        """`D` (plain), `P` (coordination), `I` (partial coordination) or `A` (apposition). None with `head`."""
        return self._linked()[1]

    def _linked(self) -> Arc:
        if self._arc is None and self._links is not None:
            self._arc = self._links.arc(self._index)
        return _NO_ARC if self._arc is None else self._arc

    @property
    def confidence(self) -> float:
        """From 0 to 1: the chance that its span is right."""
        return self._known_chances()[0]

    def _known_chances(self) -> Chances:
        chances = self._weighed()
        if chances is None:
            raise TextError("this bunsetsu was pickled without its parse, by a release that had no confidence")
        return chances

    def _weighed(self) -> Chances | None:
        if self._chances is None and self._links is not None:
            self._chances = self._links.chances(self._index)
        return self._chances

    @property
    def compounds(self) -> tuple[Compound, ...]:
        """Its compound nouns of two words or more."""
        return self._analysed()

    def _analysed(self) -> tuple[Compound, ...]:
        if not self._spans:
            return ()
        if self._compounds is None and self._links is not None:
            shared = self._links.path[self._index]
            self._compounds = shared._analysed()
        if self._compounds is None:
            assert self._analysers is not None
            self._compounds = tuple(
                [shapes.compound(span, self._morphemes, self._analysers.compounds) for span in self._spans]
            )
        return self._compounds

    @property
    def tree(self) -> Tree:
        return shapes.tree(self._shape, self._morphemes, dict(zip(self._spans, self.compounds, strict=True)))

    @property
    def derivation(self) -> Tree:
        """The tree with its hidden nodes, which shows how a predicate nests."""
        from jampar.results.derivation import derivation

        compounds = dict(zip(self._spans, self.compounds, strict=True))
        grammar = None if self._analysers is None else self._analysers.grammar
        return derivation(self._shape, self._morphemes, compounds, grammar)

    def packed(self) -> "Bunsetsu":
        """A copy with each compound noun as one `$N` morpheme."""
        if not self._spans:
            return self
        compounds = dict(zip(self._spans, self.compounds, strict=True))
        shape, morphemes = shapes.packed(self._shape, self._morphemes, compounds)
        packed = new_bunsetsu(morphemes, shape, (), None)
        packed._compounds, packed._links, packed._index, packed._arc = (), self._links, self._index, self._arc
        packed._chances = self._chances
        return packed

    def to_dict(self) -> dict[str, Any]:
        """Plain data, as `jmp -f jsonl` prints it."""
        found = {
            "text": self.text,
            "start": self.start,
            "end": self.end,
            "symbol": self.symbol,
            "kakari": self.kakari,
            "uke": list(self.uke),
            "features": dict(self.features),
            "fallback": self.fallback,
            "head": self.head,
            "relation": self.relation,
            "morphemes": [morpheme.to_dict() for morpheme in self._morphemes],
            "words": [word.to_dict() for word in self.words],
        }
        if self.compounds:
            found["compounds"] = [compound.to_dict() for compound in self.compounds]
        return found

    def _fields(self) -> tuple[Any, ...]:
        return self._morphemes, self.symbol, self.kakari, self.uke, dict(self.features)

    def __eq__(self, other: object) -> bool:
        return self._fields() == other._fields() if isinstance(other, Bunsetsu) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._morphemes)

    def __reduce__(self) -> tuple[object, ...]:
        return restored, (self._morphemes, self._shape, self._spans, self.compounds, self._linked(), self._weighed())

    def __repr__(self) -> str:
        return f"Bunsetsu(text={self.text!r}, start={self.start}, end={self.end}, symbol={self.symbol!r})"


@cython.no_gc
@cython.freelist(16)
@cython.cclass
class Links:
    """The dependencies and the chances of one path. All of a kind are worked out when one is first read."""

    __slots__ = ("_arcs", "_chances", "cost", "path", "text")

    text: str
    cost: int
    path: tuple[Bunsetsu, ...]  # the shared ones
    _arcs: list[Any] | None
    _chances: list[Chances] | None

    def arc(self, index: int) -> Arc:
        if self._arcs is None:
            first = self.path[0]
            self._arcs = arcs_of(self.text, inputs_of(self.path), first._analysers)
        arc: Arc | None = self._arcs[index]
        return _NO_ARC if arc is None else arc

    def chances(self, index: int) -> Chances:
        if self._chances is None:
            first = self.path[0]
            self._chances = chances_of(self.text, self.cost, self.path, first._analysers)
        return self._chances[index]


def linked(text: str, cost: int, path: tuple[Bunsetsu, ...]) -> tuple[Bunsetsu, ...]:
    """Copy a path's bunsetsu so that they can find their heads and chances, unless they know them already."""
    if not path:
        return path
    shared = path[0]
    if shared._links is not None or shared._chances is not None:
        return path
    links, copies = Links.__new__(Links), list(path)
    links.text, links.cost, links.path, links._arcs, links._chances = text, cost, path, None, None
    for index in range(len(path)):
        shared = path[index]
        copies[index] = own = new_bunsetsu(shared._morphemes, shared._shape, shared._spans, shared._analysers)
        own._links, own._index, own._arc = links, index, shared._arc
    return tuple(copies)


def inputs_of(path: tuple[Bunsetsu, ...]) -> list[Any]:
    """The morphemes and derivation of each bunsetsu, from which dependencies are worked out."""
    found = []
    for bunsetsu in path:
        found.append((bunsetsu._morphemes, bunsetsu._shape))  # noqa: PERF401 (a comprehension would have no C types)
    return found


def new_bunsetsu(
    morphemes: tuple[Morpheme, ...], shape: Shape, spans: tuple[Span, ...], analysers: LazyAnalysers | None
) -> Bunsetsu:
    bunsetsu = Bunsetsu.__new__(Bunsetsu)
    bunsetsu._morphemes, bunsetsu._shape, bunsetsu._spans = morphemes, shape, spans
    bunsetsu._compounds, bunsetsu._words, bunsetsu._analysers = None, None, analysers
    bunsetsu._links, bunsetsu._index, bunsetsu._arc, bunsetsu._chances = None, 0, None, None
    return bunsetsu


def shape_of(bunsetsu: Bunsetsu) -> Shape:
    """The derivation in postfix order, for the tools that search hidden nodes."""
    shape: Shape = cython.cast(Bunsetsu, bunsetsu, typecheck=True)._shape
    return shape


def probability_of(bunsetsu: Bunsetsu) -> float:
    """The probability of the path that it stands in."""
    probability: float = cython.cast(Bunsetsu, bunsetsu, typecheck=True)._known_chances()[1]
    return probability


def restored(
    morphemes: tuple[Morpheme, ...],
    shape: Shape,
    spans: tuple[Span, ...],
    compounds: tuple[Compound, ...],
    arc: Arc | None = None,
    chances: Chances | None = None,
) -> Bunsetsu:
    bunsetsu = new_bunsetsu(morphemes, shape, spans, None)
    bunsetsu._compounds, bunsetsu._arc, bunsetsu._chances = compounds, arc, chances
    return bunsetsu
