"""Finds the dependencies of a sentence."""

from jampar.dependencies.attributes import BunsetsuInput
from jampar.dependencies.layout import PART, checked
from jampar.dependencies.linear import LinearScorer
from jampar.dependencies.network import Network
from jampar.dependencies.rules import Rules
from jampar.dependencies.scorer import Arc, DependencyScorer
from jampar.grammar.compiler import Grammar
from jampar.model.model import Model

_KEPT = 1_000  # bunsetsu; the arrays of a longer sentence are not kept


class DependencyAnalyser:
    """Lends each call a scorer of its own, so that threads can share the analyser."""

    def __init__(self, grammar: Grammar, model: Model) -> None:
        self._part = checked(model.part(PART))
        self._network, self._rules = Network(self._part), Rules(grammar.tables.dependencies)
        self._spare: list[DependencyScorer] = []

    def scorer(self) -> DependencyScorer:
        return DependencyScorer(self._network, LinearScorer(self._part), self._rules)

    def arcs(self, sentence: list[BunsetsuInput], offset: int) -> list[Arc | None]:
        """The arc from each bunsetsu of a sentence that starts at an index of its path. The last has none."""
        if len(sentence) < 2:
            return [None] * len(sentence)
        try:
            scorer = self._spare.pop()
        except IndexError:
            scorer = self.scorer()
        scorer.read(sentence)
        arcs = scorer.arcs(offset)
        if len(sentence) <= _KEPT:
            self._spare.append(scorer)
        return arcs
