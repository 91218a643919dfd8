"""The stages that a result runs on demand."""

from functools import cached_property
from typing import TYPE_CHECKING

from jampar.compounds.relations import Relations
from jampar.compounds.splits import CompoundAnalyser
from jampar.grammar.compiler import Grammar
from jampar.model.model import Model
from jampar.readings.reader import Reader

if TYPE_CHECKING:
    from jampar.dependencies.analyser import DependencyAnalyser


class Stages:
    """One for each engine. Its results keep it, so that what nobody reads costs nothing."""

    def __init__(self, grammar: Grammar, model: Model) -> None:
        self.grammar = grammar
        self.model = model
        self.compounds = CompoundAnalyser(Relations(grammar), model.weights)

    @cached_property
    def reader(self) -> Reader:
        return Reader(self.model)

    @cached_property
    def dependencies(self) -> "DependencyAnalyser":
        from jampar.dependencies.analyser import DependencyAnalyser

        return DependencyAnalyser(self.grammar, self.model)
