"""Weighs the splits of a compound by the relations among their words."""

from collections.abc import Container

import cython

from jampar.compounds.arcs import ARC_SHIFT, ArcScorer
from jampar.compounds.collocations import Collocations
from jampar.compounds.relations import Relations
from jampar.lookup.candidate import Candidate
from jampar.model.weights import Weights

if not cython.compiled:
    from jampar.compounds.trees import best_trees


class CompoundAnalyser:
    """Finds the structures of a compound, by the relations of one grammar and the weights of one model."""

    def __init__(self, relations: Relations, weights: Weights, collocations: Collocations) -> None:
        self.relations = relations
        self.weights = weights
        self.collocations = collocations

    def structure(self, words: list[Candidate], starts: Container[int] | None = None) -> ArcScorer:
        return ArcScorer(words, self.relations, self.weights, self.collocations, starts)

    def analyses(self, structure: ArcScorer, n: int) -> list[tuple[int, list[int]]]:
        """The best structures of a split: what each adds to its cost, and the head of each word."""
        trees = best_trees(structure, n, None)
        # Arcs are learned by comparing the trees of one split, so only their differences mean anything.
        least, best = trees[0] if n == 1 else best_trees(structure, 1, None)[0]  # the same one, if several tie
        base = structure.split_cost(best)
        return [(base + ((cost - least) >> ARC_SHIFT), structure.word_heads(heads)) for cost, heads in trees]

    def relation_cost(self, words: list[Candidate]) -> int:
        """What the best structure of a split adds to the costs of its words."""
        structure = self.structure(words)
        return structure.split_cost(best_trees(structure, 1, None)[0][1])
