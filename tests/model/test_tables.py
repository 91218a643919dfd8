"""The engine's own hash tables, against a dict."""

import random

from jampar.model.model import weights_of
from jampar.model.weights import across_of, inside_of


def test_weights_give_back_both_signs_and_nothing_for_a_stranger():
    draw = random.Random(1)
    keys = draw.sample(range(1 << 31), 200)
    items = [(key, draw.randint(-2047, 2047), draw.randint(-2047, 2047)) for key in keys[:100]]
    weights = weights_of(items)
    kept = weights.items()
    assert sorted(kept) == sorted(items)
    assert [(key, inside_of(weights.get(key)), across_of(weights.get(key))) for key, _, _ in kept] == kept
    assert {weights.get(key) for key in keys[100:]} == {0}


def test_no_weight_is_lost_when_all_want_one_bucket_or_some_are_cleared():
    items = [(number << 20, number + 1, -number) for number in range(50)]
    weights = weights_of(items)
    for key, _, _ in items[::2]:
        weights.put(key, 0, 0)
    for key, inside, across in items[1::2]:
        weights.put(key, inside + 1, across)
    assert sorted(weights.items()) == [(key, inside + 1, across) for key, inside, across in items[1::2]]
    assert [inside_of(weights.get(key)) for key, _, _ in items] == [(n + 2) * (n % 2) for n in range(50)]
