"""Unpacks the splits of a compound from the chart's forest, and chooses among them."""

import cython

from jampar.chart.chart import Chart
from jampar.chart.forest import Edge
from jampar.compounds.arcs import ARC_SHIFT, ArcScorer
from jampar.compounds.relations import Relations
from jampar.grammar.automaton import Rule
from jampar.lattice.leaves import ENDING, Leaf
from jampar.limits import NEVER
from jampar.lookup.candidate import Candidate
from jampar.model.weights import Weights
from jampar.rank.nbest import NBest

if not cython.compiled:
    from jampar.compounds.trees import best_trees


class Split:
    """A derivation of a compound. Its cost is that of its words and of their connections, outer ones too."""

    def __init__(self, steps: list[Edge | Rule], cost: int) -> None:
        self.steps = steps
        self.cost = cost

    def words(self) -> list[Candidate]:
        words = []
        for step in self.steps:
            if isinstance(step, Edge):
                edge = step
                if edge.last.part != ENDING:
                    words.append(edge.last.word)
        return words


class CompoundAnalyser:
    """The relations of one grammar with the weights of one model."""

    def __init__(self, relations: Relations, weights: Weights) -> None:
        self.relations = relations
        self.weights = weights
        self.chooses = True  # if not, the split is the cheapest by word costs alone

    def structure(self, words: list[Candidate]) -> ArcScorer:
        return ArcScorer(words, self.relations, self.weights)

    def analyses(self, structure: ArcScorer, n: int) -> list[tuple[int, list[int]]]:
        """The best structures of a split: what each adds to its cost, and the head of each word."""
        trees = best_trees(structure, n, None)
        # Arcs are learned by comparing the trees of one split, so only their differences mean anything.
        least, base = trees[0][0], structure.split_cost(trees[0][1])
        return [(base + ((cost - least) >> ARC_SHIFT), structure.word_heads(heads)) for cost, heads in trees]

    def choose(self, splits: list[Split]) -> Split:
        best = splits[0]
        if len(splits) == 1 or not self.chooses or _same_boundaries(splits):
            return best
        totals = [split.cost + self.analyses(self.structure(split.words()), 1)[0][0] for split in splits]
        return splits[totals.index(min(totals))]


def _same_boundaries(splits: list[Split]) -> bool:
    seen = set()
    for split in splits:
        seen.add(tuple([word.end for word in split.words()]))
    return len(seen) == 1


class Unpacker:
    def __init__(self, chart: Chart) -> None:
        self.chart = chart
        self.nbest = NBest(chart.size, False)

    def splits(
        self, edges: list[Edge], before: Leaf, opens: bool, after: Leaf, closes: bool, n: int, margin: int
    ) -> list[Split]:
        """The n cheapest derivations of some edges between two leaves, none `margin` dearer than the first."""
        found: list[tuple[int, int, Edge, int]] = []
        for edge in edges:
            entering, leaving = _link(before, edge.first, opens), _link(edge.last, after, closes)
            if entering < NEVER and leaving < NEVER:
                rank = 0
                while rank < n and self.nbest.has(edge, rank) and self.nbest.cost(edge, rank) <= edge.cost + margin:
                    found.append((entering + self.nbest.cost(edge, rank) + leaving, len(found), edge, rank))
                    rank += 1
        found.sort()
        return [
            Split(self.nbest.steps(candidate, place), cost)
            for cost, _, candidate, place in found[:n]
            if cost <= found[0][0] + margin
        ]

    def rivals(self, compound: Edge) -> list[Edge]:
        """The edges that the ranker took for one node, its own choice first."""
        edges = [compound]
        for edge in self.chart.compounds:
            if (
                edge.packed_signature == compound.packed_signature
                and edge is not compound
                and edge.symbol is compound.symbol
            ):
                edges.append(edge)
        return edges


def _link(left: Leaf, right: Leaf, across: bool) -> int:
    link = right.link
    while link is not None and link.left is not left:
        link = link.next
    return NEVER if link is None else link.across if across else link.inside
