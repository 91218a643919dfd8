"""The stages, put together for one grammar, one model and some dictionaries."""

from collections.abc import Sequence

from jampar.dictionary.lexicon import Lexicon
from jampar.dictionary.system import shipped_lexicons
from jampar.grammar.compiler import Grammar
from jampar.lattice.constraint import Constraint
from jampar.lattice.scorer import Scorer
from jampar.lookup.lexicon_set import LexiconSet
from jampar.lookup.table import Table
from jampar.model.model import Model
from jampar.pipeline.building import build_parses
from jampar.pipeline.search import Search
from jampar.results.compound import Compound
from jampar.results.parse import Parse
from jampar.results.stages import Stages
from jampar.support.scratch import Workspace
from jampar.text.normalised import NormalisedText


class Engine:
    """Each search has scratch space to itself, so threads can share an engine."""

    def __init__(self, grammar: Grammar, model: Model, user: Sequence[Lexicon] = (), prune: bool = True) -> None:
        self.grammar = grammar
        self.model = model
        self.prune = prune
        self.lexicon_set = LexiconSet(grammar, shipped_lexicons(), model.words, user)
        self.stages = Stages(grammar, model)
        self._spare: list[Workspace] = []

    def search(self, text: str, hidden: frozenset[int] | None = None, scratch: Workspace | None = None) -> Search:
        normalised = NormalisedText(text)
        table = Table(self.lexicon_set, normalised, hidden)
        return Search(self.grammar, table, Scorer(self.model.weights, normalised, scratch or Workspace()), self.prune)

    def parse(self, text: str, n: int, constraint: Constraint | None = None) -> list[Parse]:
        try:
            scratch = self._spare.pop()
        except IndexError:
            scratch = Workspace()
        search = self.search(text, None, scratch)
        search.constraint = constraint
        parses = build_parses(search, self.stages, self.model.character_cost, n)
        self._spare.append(scratch)
        return parses

    def compound(self, text: str, n: int) -> list[Compound]:
        from jampar.pipeline.lone_compound import analyse_compound

        search = self.search(text)
        base_cost = self.model.character_cost * search.table.normalised.size
        return analyse_compound(search.table, search.scorer, self.stages, n, base_cost)
