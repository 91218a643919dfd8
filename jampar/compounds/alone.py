"""Analyses a text that is known to be one compound noun."""

from itertools import pairwise

from jampar.chart.chart import Chart
from jampar.chart.forest import Edge
from jampar.chart.guide import Guide
from jampar.chart.lattice import Lattice
from jampar.chart.scorer import Scorer
from jampar.chart.sketch import Sketch
from jampar.compounds.compound import Compound, compound_of
from jampar.compounds.splits import Analyst, Split, Unpacker
from jampar.grammar.automaton import PACKED_SYMBOL
from jampar.limits import NEVER, RIVAL_MARGIN, RIVALS
from jampar.lookup.morpheme import morpheme_of, pair_with_number
from jampar.lookup.table import Table
from jampar.lookup.word import Word

_WIDEST_BEAM = 4000


class _OneNoun(Guide):
    def __init__(self, table: Table) -> None:
        self.size = table.spelling.size
        self.members = table.vocabulary.grammar.members(PACKED_SYMBOL)

    def word_cost(self, word: Word) -> int:
        return 0 if word.first.mask & self.members and word.split == word.end else NEVER

    def connection_cost(self, left: Word, right: Word, across: bool) -> int:
        return 0 if across == (right.start in (0, self.size)) else NEVER


def analyse_compound(table: Table, scorer: Scorer, analyst: Analyst, n: int, base_cost: int) -> list[Compound]:
    """The n best analyses, or none if the grammar cannot take the text for a noun."""
    found = []
    for split in _splits(table, scorer, n):
        words = split.words()
        morphemes = [morpheme_of(word, False, table.spelling) for word in words]
        for word, (morpheme, following) in zip(words, pairwise(morphemes), strict=False):
            if word.tag.numeral:
                pair_with_number(morpheme, following)
        structure = analyst.structure(words)
        for cost, heads in analyst.analyses(structure, n):
            found.append((base_cost + split.cost + cost, morphemes, structure, heads))
    found.sort(key=lambda analysis: analysis[0])
    compounds: dict[object, Compound] = {}
    for cost, morphemes, structure, heads in found:
        key = *((word.end, word.pos) for word in morphemes), *heads
        if len(compounds) < n and key not in compounds:
            compounds[key] = compound_of(morphemes, cost, structure, heads)
    return list(compounds.values())


def _splits(table: Table, scorer: Scorer, n: int) -> list[Split]:
    grammar = table.vocabulary.grammar
    lattice = Lattice(Sketch(table, scorer, _OneNoun(table), False, table.vocabulary.origin()), NEVER)
    beam, splits = RIVAL_MARGIN, []
    while lattice.best < NEVER:
        leaves = lattice.leaves(beam)
        chart = Chart(grammar.root, grammar.wanting(PACKED_SYMBOL), None, leaves, lattice.best + beam)
        chart.trace = []
        chart.fill()
        whole = [edge for edge in chart.trace if _is_whole_noun(edge, table.spelling.size)]
        splits = Unpacker(chart).splits(whole, leaves[0], True, leaves[-1], True, max(n, RIVALS), beam)
        if len(splits) >= n or beam >= _WIDEST_BEAM:
            break
        beam *= 2
    return splits


def _is_whole_noun(edge: Edge, size: int) -> bool:
    return edge.symbol is not None and edge.symbol.packed and (edge.first.start, edge.last.end) == (0, size)
