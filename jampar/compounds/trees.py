"""The cheapest dependency trees over a compound's phrases.

Each phrase but the last depends on a later one, and no two arcs cross. A tree over phrases i…j is
then a tree over i…k whose head depends on j, and a tree over k+1…j. Arcs are of bounded length,
so the time is linear in the number of phrases.
"""

from jampar.compounds.arcs import ArcScorer

LONGEST_ARC = 12

# A tree's cost, then for more than one phrase: k, j and the two smaller trees.
Tree = tuple[int, "tuple[int, int, Tree, Tree] | None"]


def best_trees(structure: ArcScorer, n: int, bonus: dict[tuple[int, int], int] | None) -> list[tuple[int, list[int]]]:
    """Up to n trees, cheapest first, each as its cost and the head of every phrase but the last.

    `bonus` takes something off chosen arcs, for training.
    """
    size = len(structure.phrases)
    if size <= 2:
        return [(structure.arc_cost(0, 1), [1])] if size == 2 else [(0, [])]
    spans: dict[int, list[Tree]] = {}
    for head in range(size):
        spans[head * size + head] = [(0, None)]
        nearest = max(0, head - LONGEST_ARC)
        costs = [structure.arc_cost(source, head) for source in range(nearest, head)]
        if bonus is not None:
            costs = [cost - bonus.get((nearest + at, head), 0) for at, cost in enumerate(costs)]
        for start in range(head - 1, nearest - 1 - (nearest > 0), -1):
            first = start if start >= nearest else 0
            options: list[Tree] = []
            for source in range(max(first, nearest), head):
                left, right = spans[first * size + source], spans[(source + 1) * size + head]
                for left_rank in range(len(left)):
                    for right_rank in range(min(len(right), n // (left_rank + 1))):
                        one, other = left[left_rank], right[right_rank]
                        options.append((one[0] + other[0] + costs[source - nearest], (source, head, one, other)))
            options.reverse()  # of equal trees, the one that branches left comes first
            options.sort(key=_cost)
            spans[first * size + head] = options[:n]
    return [(tree[0], _heads(tree, size)) for tree in spans[size - 1]]


def _cost(tree: Tree) -> int:
    return tree[0]


def _heads(tree: Tree, size: int) -> list[int]:
    heads, pending = [0] * (size - 1), [tree]
    while pending:
        parts = pending.pop()[1]
        if parts is not None:
            heads[parts[0]] = parts[1]
            pending += parts[2:]
    return heads
