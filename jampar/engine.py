"""The stages, put together for one grammar, one model and some dictionaries."""

from collections.abc import Sequence

from jampar.chart.guide import Guide
from jampar.chart.scorer import Scorer
from jampar.compounds.compound import Compound
from jampar.compounds.relations import Relations
from jampar.compounds.splits import Analyst
from jampar.costs.model import Model
from jampar.dictionary.system import shipped_volumes
from jampar.dictionary.volume import Volume
from jampar.grammar.compiler import Grammar
from jampar.lookup.table import Table
from jampar.lookup.vocabulary import Vocabulary
from jampar.normalise.spelling import Spelling
from jampar.rank.search import Search
from jampar.results.building import build_parses
from jampar.results.parse import Parse
from jampar.scratch import Scratch


class Engine:
    """Each search has scratch space to itself, so threads can share an engine."""

    def __init__(self, grammar: Grammar, model: Model, user: Sequence[Volume] = (), prune: bool = True) -> None:
        self.grammar = grammar
        self.model = model
        self.prune = prune
        self.vocabulary = Vocabulary(grammar, shipped_volumes(), model.words, user)
        self.analyst = Analyst(Relations(grammar), model.weights)
        self._spare: list[Scratch] = []

    def search(self, text: str, hidden: frozenset[int] | None = None, scratch: Scratch | None = None) -> Search:
        spelling = Spelling(text)
        table = Table(self.vocabulary, spelling, hidden)
        return Search(self.grammar, table, Scorer(self.model.weights, spelling, scratch or Scratch()), self.prune)

    def parse(self, text: str, n: int, guide: Guide | None = None) -> list[Parse]:
        try:
            scratch = self._spare.pop()
        except IndexError:
            scratch = Scratch()
        search = self.search(text, None, scratch)
        search.guide = guide
        parses = build_parses(search, self.analyst, self.model.character_cost, n)
        self._spare.append(scratch)
        return parses

    def compound(self, text: str, n: int) -> list[Compound]:
        from jampar.compounds.alone import analyse_compound

        search = self.search(text)
        base_cost = self.model.character_cost * search.table.spelling.size
        return analyse_compound(search.table, search.scorer, self.analyst, n, base_cost)
