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
        if n == 1:
            heads = _best_heads(structure)
            return [(structure.split_cost(heads), structure.word_heads(heads))]
        # Arcs are learned by comparing the trees of one split, so only their differences mean anything.
        trees, (least, best) = best_trees(structure, n, None), best_trees(structure, 1, None)[0]  # if several tie
        base = structure.split_cost(best)
        return [(base + ((cost - least) >> ARC_SHIFT), structure.word_heads(heads)) for cost, heads in trees]

    def relation_cost(self, words: list[Candidate]) -> int:
        """What the best structure of a split adds to the costs of its words."""
        structure = self.structure(words)
        return structure.split_cost(_best_heads(structure))


def _best_heads(structure: ArcScorer) -> list[int]:
    """The heads of the cheapest tree. With two phrases there is only one tree, so no arc is scored."""
    return [1] if len(structure.phrases) == 2 else best_trees(structure, 1, None)[0][1]
