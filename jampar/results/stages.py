"""The stages that a result runs on demand."""

from collections.abc import Callable
from functools import cached_property, partial
from typing import TYPE_CHECKING

from jampar.compounds.relations import Relations
from jampar.compounds.splits import CompoundAnalyser
from jampar.grammar.compiler import Grammar
from jampar.model.model import Model
from jampar.readings.reader import Reader

if TYPE_CHECKING:
    from jampar.dependencies.analyser import DependencyAnalyser
    from jampar.text.splitting import Judge


class Stages:
    """One for each engine. Its results keep it, so that what nobody reads costs nothing."""

    def __init__(self, grammar: Grammar, model: Model, new_judge: "Callable[[], Judge]") -> None:
        self.grammar = grammar
        self.model = model
        self.compounds = CompoundAnalyser(Relations(grammar), model.weights)
        self._new_judge = new_judge

    @cached_property
    def sentence_spans(self) -> Callable[[str], list[tuple[int, int]]]:
        from jampar.text.splitting import sentence_spans

        return partial(sentence_spans, judge=self._new_judge())

    @cached_property
    def reader(self) -> Reader:
        return Reader(self.model)

    @cached_property
    def dependencies(self) -> "DependencyAnalyser":
        from jampar.dependencies.analyser import DependencyAnalyser

        return DependencyAnalyser(self.grammar, self.model)
