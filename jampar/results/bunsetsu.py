"""One bunsetsu of a path."""

from collections.abc import Mapping
from types import MappingProxyType
from typing import Any

import cython

from jampar.grammar.automaton import FALLBACK_SYMBOL
from jampar.results import shape as shapes
from jampar.results.compound import Compound
from jampar.results.morpheme import Morpheme
from jampar.results.shape import Shape, Span
from jampar.results.stages import Stages
from jampar.results.tree import Tree
from jampar.results.word import Word, words_of


@cython.no_gc
@cython.freelist(64)
@cython.cclass
class Bunsetsu:
    """A phrase of content words with their particles and auxiliaries."""

    __slots__ = ("_compounds", "_morphemes", "_shape", "_spans", "_stages", "_words")

    _morphemes: tuple[Morpheme, ...]
    _shape: Shape
    _spans: tuple[Span, ...]
    _compounds: tuple[Compound, ...] | None
    _stages: Stages | None
    _words: tuple[Word, ...] | None

    @property
    def morphemes(self) -> tuple[Morpheme, ...]:
        return self._morphemes

    @property
    def words(self) -> tuple[Word, ...]:
        """Its whole words, in JUMAN's units."""
        if self._words is None:
            self._words = words_of(self._morphemes)
        return self._words

    @property
    def text(self) -> str:
        return "".join([morpheme.surface for morpheme in self._morphemes])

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
    def compounds(self) -> tuple[Compound, ...]:
        """Its compound nouns of two words or more."""
        if self._compounds is None:
            assert self._stages is not None
            self._compounds = tuple(
                [shapes.compound(span, self._morphemes, self._stages.compounds) for span in self._spans]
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
        grammar = None if self._stages is None else self._stages.grammar
        return derivation(self._shape, self._morphemes, compounds, grammar)

    def packed(self) -> "Bunsetsu":
        """The same, with each compound noun as one `$N` morpheme."""
        if not self._spans:
            return self
        shape, morphemes = shapes.packed(self._shape, self._morphemes, self._spans)
        return restored(morphemes, shape, (), ())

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
        return restored, (self._morphemes, self._shape, self._spans, self.compounds)

    def __repr__(self) -> str:
        return f"Bunsetsu(text={self.text!r}, start={self.start}, end={self.end}, symbol={self.symbol!r})"


def new_bunsetsu(
    morphemes: tuple[Morpheme, ...], shape: Shape, spans: tuple[Span, ...], stages: Stages | None
) -> Bunsetsu:
    bunsetsu = Bunsetsu.__new__(Bunsetsu)
    bunsetsu._morphemes, bunsetsu._shape, bunsetsu._spans = morphemes, shape, spans
    bunsetsu._compounds, bunsetsu._words, bunsetsu._stages = None, None, stages
    return bunsetsu


def shape_of(bunsetsu: Bunsetsu) -> Shape:
    """For our own tools, which search the hidden nodes."""
    shape: Shape = cython.cast(Bunsetsu, bunsetsu, typecheck=True)._shape
    return shape


def restored(
    morphemes: tuple[Morpheme, ...], shape: Shape, spans: tuple[Span, ...], compounds: tuple[Compound, ...]
) -> Bunsetsu:
    bunsetsu = new_bunsetsu(morphemes, shape, spans, None)
    bunsetsu._compounds = compounds
    return bunsetsu
