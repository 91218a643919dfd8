"""The analysers that a result runs on demand: compounds, readings, sentences, dependencies and the layers above."""

from collections.abc import Callable
from functools import cached_property, partial
from typing import TYPE_CHECKING

from jampar.compounds.collocations import PART, Collocations
from jampar.compounds.relations import Relations
from jampar.compounds.splits import CompoundAnalyser
from jampar.dictionary.pairs import PAIRS
from jampar.dictionary.system import shipped_lexicons
from jampar.grammar.compiler import Grammar
from jampar.model.model import Model
from jampar.readings.reader import Reader

if TYPE_CHECKING:
    from jampar.dependencies.analyser import DependencyAnalyser
    from jampar.encoder.semantics import Adviser
    from jampar.semantics.entities import EntityFinder
    from jampar.semantics.roles import RoleFinder
    from jampar.text.splitting import BoundaryOracle
    from jampar.ud.analyser import TokenAnalyser


class LazyAnalysers:
    """The analysers of one engine. Each is made when a result first needs it."""

    chances: Callable[..., list[tuple[float, float]]]  # the engine sets it, since it takes another search
    adviser: "Adviser | None" = None  # in the accurate mode, each text has analysers that add its own

    def __init__(self, grammar: Grammar, model: Model, new_oracle: "Callable[[], BoundaryOracle]") -> None:
        self.grammar = grammar
        self.model = model
        collocations = Collocations(model.part(PART), shipped_lexicons(model.sources)[1].arrays.get(PAIRS))
        self.compounds = CompoundAnalyser(Relations(grammar), model.weights, collocations)
        self._new_oracle = new_oracle

    @cached_property
    def sentence_spans(self) -> Callable[[str], list[tuple[int, int]]]:
        from jampar.text.splitting import sentence_spans

        return partial(sentence_spans, oracle=self._new_oracle())

    @cached_property
    def reader(self) -> Reader:
        return Reader(self.model)

    @cached_property
    def dependencies(self) -> "DependencyAnalyser":
        from jampar.dependencies.analyser import DependencyAnalyser

        return DependencyAnalyser(self.grammar, self.model)

    @cached_property
    def has_own_heads(self) -> bool:
        """Whether a user's rules or model may choose other heads than the shipped ones do."""
        from jampar.dependencies.layout import PART
        from jampar.grammar.loading import load_grammar

        return PART in self.model.parts or self.grammar.tables.dependencies != load_grammar().tables.dependencies

    @cached_property
    def own_layers(self) -> list[str]:
        """The layers that a user's model has its own weights for."""
        return [name for name in ("tokens", "entities", "predicates") if name in self.model.parts]

    @property
    def is_adapted(self) -> bool:
        return bool(self.own_layers) or self.has_own_heads

    @cached_property
    def tokens(self) -> "TokenAnalyser":
        from jampar.ud.analyser import TokenAnalyser

        return TokenAnalyser(self.model)

    @cached_property
    def entities(self) -> "EntityFinder":
        from jampar.semantics.entities import EntityFinder

        return EntityFinder(self.model)

    @cached_property
    def roles(self) -> "RoleFinder":
        from jampar.semantics.roles import RoleFinder

        return RoleFinder(self.model)
