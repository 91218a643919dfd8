"""Analyses a text that is known to be one compound noun."""

from jampar.chart.chart import Chart
from jampar.chart.forest import Edge
from jampar.compounds.splits import Split, Unpacker
from jampar.grammar.automaton import PACKED_SYMBOL
from jampar.lattice.coarse import CoarseLattice
from jampar.lattice.constraint import Constraint
from jampar.lattice.lattice import Lattice
from jampar.lattice.scorer import Scorer
from jampar.limits import NEVER, RIVAL_MARGIN, RIVALS
from jampar.lookup.candidate import Candidate
from jampar.lookup.table import Table
from jampar.results.compound import Compound, compound_of
from jampar.results.morpheme import morphemes_of
from jampar.results.stages import Stages

_WIDEST_BEAM = 4000


class _OneNoun(Constraint):
    def __init__(self, table: Table) -> None:
        self.size = table.normalised.size
        self.members = table.lexicon_set.grammar.members(PACKED_SYMBOL)

    def word_cost(self, word: Candidate) -> int:
        return 0 if word.first.mask & self.members and word.split == word.end else NEVER

    def connection_cost(self, left: Candidate, right: Candidate, across: bool) -> int:
        return 0 if across == (right.start in (0, self.size)) else NEVER


def analyse_compound(table: Table, scorer: Scorer, stages: Stages, n: int, base_cost: int) -> list[Compound]:
    """The n best analyses, or none if the grammar cannot take the text for a noun."""
    found = []
    for split in _splits(table, scorer, n):
        words = split.words()
        morphemes = morphemes_of(words, table.normalised, stages)
        structure = stages.compounds.structure(words)
        for cost, heads in stages.compounds.analyses(structure, n):
            found.append((base_cost + split.cost + cost, morphemes, structure, heads))
    found.sort(key=lambda analysis: analysis[0])
    compounds: dict[object, Compound] = {}
    for cost, morphemes, structure, heads in found:
        key = *((word.end, word.pos) for word in morphemes), *heads
        if len(compounds) < n and key not in compounds:
            compounds[key] = compound_of(morphemes, cost, structure, heads)
    return list(compounds.values())


def _splits(table: Table, scorer: Scorer, n: int) -> list[Split]:
    grammar = table.lexicon_set.grammar
    lattice = Lattice(CoarseLattice(table, scorer, _OneNoun(table), False, table.lexicon_set.bos()), NEVER)
    beam, splits = RIVAL_MARGIN, []
    while lattice.best < NEVER:
        leaves = lattice.leaves(beam)
        chart = Chart(grammar.root, grammar.wanting(PACKED_SYMBOL), None, leaves, lattice.best + beam)
        chart.trace = []
        chart.fill()
        whole = [edge for edge in chart.trace if _is_whole_noun(edge, table.normalised.size)]
        splits = Unpacker(chart).splits(whole, leaves[0], True, leaves[-1], True, max(n, RIVALS), beam)
        if len(splits) >= n or beam >= _WIDEST_BEAM:
            break
        beam *= 2
    return splits


def _is_whole_noun(edge: Edge, size: int) -> bool:
    return edge.symbol is not None and edge.symbol.packed and (edge.first.start, edge.last.end) == (0, size)
