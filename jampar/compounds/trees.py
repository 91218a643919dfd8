"""The cheapest dependency trees over a compound's phrases."""

from jampar.compounds.arcs import ArcScorer
from jampar.support.projective import Decoder

LONGEST_ARC = 12


def best_trees(structure: ArcScorer, n: int, bonus: dict[tuple[int, int], int] | None) -> list[tuple[int, list[int]]]:
    """Up to n trees, cheapest first, each as its cost and the head of every phrase but the last.

    `bonus` takes something off chosen arcs, for training.
    """
    size = len(structure.phrases)
    if size <= 2:
        return [(structure.arc_cost(0, 1), [1])] if size == 2 else [(0, [])]
    decoder = Decoder(min(LONGEST_ARC, size), False)
    decoder.start(size, n)
    for head in range(size):
        for source in range(decoder.first_dependent(head), head):
            gain = 0 if bonus is None else bonus.get((source, head), 0)
            decoder.put(source, head, structure.arc_cost(source, head) - gain)
    return [(decoder.cost(rank), decoder.heads(rank)) for rank in range(decoder.decode())]
