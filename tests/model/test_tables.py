"""The engine's own hash tables, against a dict."""

import random

from jampar.lookup.candidate import Numbering
from jampar.model.model import weights_of
from jampar.model.weights import across_of, inside_of


def test_numbering_tells_apart_hashes_that_want_one_cell():
    hashes = [low + (high << 20) for low in (0, 62, 63) for high in range(5)]
    numbering = Numbering(hashes + hashes)
    assert [numbering.hashes[numbering.of(value)] for value in hashes] == hashes
    assert {numbering.of(value + (9 << 20)) for value in hashes} == {0}


def test_weights_give_back_both_signs_and_nothing_for_a_stranger():
    draw = random.Random(1)
    keys = draw.sample(range(1 << 31), 200)
    items = [(key, draw.randint(-2047, 2047), draw.randint(-2047, 2047)) for key in keys[:100]]
    weights = weights_of(items)
    kept = weights.items()
    assert set(kept) <= set(items)
    assert len(kept) >= 95  # a full bucket drops the rest
    assert [(key, inside_of(weights.get(key)), across_of(weights.get(key))) for key, _, _ in kept] == kept
    assert {weights.get(key) for key in keys[100:]} == {0}
