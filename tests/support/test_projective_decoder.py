"""The decoder against every tree there is."""

import random
from itertools import product

import pytest

from jampar.support.projective import Decoder


def is_allowed(heads, reach, far_root):
    root = len(heads)
    if any(heads[inner] > head for outer, head in enumerate(heads) for inner in range(outer + 1, head)):
        return False
    leftmost = list(range(root + 1))
    for dependent, head in enumerate(heads):
        leftmost[head] = min(leftmost[head], leftmost[dependent])
    bounded = root if far_root else root + 1
    short_arcs = all(head - dependent <= reach for dependent, head in enumerate(heads) if head < bounded)
    return short_arcs and all(leftmost[node] == 0 or node - leftmost[node] <= reach for node in range(bounded))


@pytest.mark.parametrize("far_root", [False, True])
@pytest.mark.parametrize("reach", [1, 2, 3, 30])
def test_it_finds_the_cheapest_trees_that_brute_force_does(reach, far_root):
    draw, decoder = random.Random(reach), Decoder(reach, far_root)
    for size in [*range(1, 8), 3]:
        every = product(*[range(node + 1, size) for node in range(size - 1)])
        trees = [heads for heads in every if is_allowed(heads, reach, far_root)]
        for n, spread in product([1, 4, 200], [1, 5, 1000]):
            arcs = {(i, j): draw.randint(-spread, spread) for j in range(size) for i in range(j)}
            costs = {heads: sum(map(arcs.get, enumerate(heads))) for heads in trees}
            decoder.start(size, n)
            for (dependent, head), cost in arcs.items():
                if dependent >= decoder.first_dependent(head):
                    decoder.put(dependent, head, cost)
            found = [(decoder.cost(rank), tuple(decoder.heads(rank))) for rank in range(decoder.decode())]
            assert [cost for cost, _ in found] == sorted(costs.values())[:n]
            assert all(costs[heads] == cost for cost, heads in found)
            assert len(set(found)) == len(found)


@pytest.mark.parametrize("to_root", [False, True])
def test_a_long_tree_needs_no_deep_stack(to_root):
    size, decoder = 5_000, Decoder(2, True)
    decoder.start(size, 1)
    for dependent in range(size - 1):
        decoder.put(dependent, size - 1, -1 if to_root else 1)
    decoder.decode()
    assert decoder.heads(0) == ([size - 1] * (size - 1) if to_root else list(range(1, size)))
