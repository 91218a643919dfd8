from random import Random

import pytest

from jampar.support.projective import Decoder
from jampar.workbench.explain.arc_costs import excesses


@pytest.mark.parametrize("far_root", [False, True])
@pytest.mark.parametrize("reach", [1, 2, 3, 8])
def test_each_excess_is_that_of_the_cheapest_tree_with_the_arc(reach, far_root):
    random, decoder = Random(reach), Decoder(reach, far_root)
    for size in range(2, 9):
        decoder.start(size, 500)  # all the trees
        for head in range(size):
            for dependent in range(decoder.first_dependent(head), head):
                decoder.put(dependent, head, random.randint(-50, 50))
        expected = {}
        for rank in range(decoder.decode()):
            for arc in enumerate(decoder.heads(rank)):
                expected.setdefault(arc, decoder.cost(rank) - decoder.cost(0))
        assert excesses(decoder) == expected
