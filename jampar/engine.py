"""The stages, put together for one grammar, one model and some dictionaries."""

from collections.abc import Sequence

from jampar.chart.guide import Guide
from jampar.compounds.compound import Compound
from jampar.compounds.relations import Relations
from jampar.compounds.splits import Analyst
from jampar.costs.features import Scorer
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


class Engine:
    """It holds no scratch space: each search makes its own, so threads can share it."""

    def __init__(self, grammar: Grammar, model: Model, user: Sequence[Volume] = (), prune: bool = True) -> None:
        self.grammar = grammar
        self.model = model
        self.prune = prune
        self.vocabulary = Vocabulary(grammar, shipped_volumes(), model.words, user)
        self.analyst = Analyst(Relations(grammar), model.weights)

    def search(self, text: str, hidden: frozenset[int] | None = None) -> Search:
        spelling = Spelling(text)
        table = Table(self.vocabulary, spelling, hidden)
        return Search(self.grammar, table, Scorer(self.model.weights, spelling), self.prune)

    def parse(self, text: str, n: int, guide: Guide | None = None) -> list[Parse]:
        search = self.search(text)
        search.guide = guide
        return build_parses(search, self.analyst, self.model.character_cost, n)

    def compound(self, text: str, n: int) -> list[Compound]:
        from jampar.compounds.alone import analyse_compound

        search = self.search(text)
        base_cost = self.model.character_cost * search.table.spelling.size
        return analyse_compound(search.table, search.scorer, self.analyst, n, base_cost)
