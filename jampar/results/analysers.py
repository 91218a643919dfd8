"""The analysers that a result runs on demand: compounds, readings, sentences and dependencies."""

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
    from jampar.text.splitting import BoundaryOracle


class LazyAnalysers:
    """The analysers of one engine. Each is made when a result first needs it."""

    chances: Callable[..., list[tuple[float, float]]]  # the engine sets it, since it takes another search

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
