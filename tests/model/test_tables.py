"""The engine's own hash tables, against a dict."""

import random

import pytest

from jampar.model.keys import across_of, inside_of
from jampar.model.model import default_model, load_model, save_model, weights_of
from jampar.support.resources import DEFAULT_MODEL


def test_weights_give_back_both_signs_and_nothing_for_a_stranger():
    draw = random.Random(1)
    keys = draw.sample(range(1 << 31), 200)
    items = [(key, draw.randint(-2047, 2047), draw.randint(-2047, 2047)) for key in keys[:100]]
    weights = weights_of(items)
    kept = weights.items()
    assert sorted(kept) == sorted(items)
    assert [(key, inside_of(weights.get(key)), across_of(weights.get(key))) for key, _, _ in kept] == kept
    assert {weights.get(key) for key in keys[100:]} == {0}


@pytest.mark.parametrize("bits", [3, 6, 31])
def test_a_doubled_table_has_the_same_weights(bits):
    draw = random.Random(bits)
    keys = {draw.getrandbits(31 - bits % 31) << bits % 31 | draw.choice([0, 1, 127]) for _ in range(300)}
    weights = weights_of([(key, draw.randint(1, 2047), draw.randint(-2047, 2047)) for key in keys])
    doubled = weights.doubled()
    assert len(doubled.table) == 2 * len(weights.table) and sorted(doubled.items()) == sorted(weights.items())
    assert [doubled.get(key) for key in keys] == [weights.get(key) for key in keys]


def test_a_model_does_not_grow_by_being_loaded_and_saved(tmp_path):
    save_model(tmp_path / "copy.model", default_model())
    assert (tmp_path / "copy.model").stat().st_size < 1.01 * DEFAULT_MODEL.stat().st_size
    assert sorted(load_model(tmp_path / "copy.model").weights.items()) == sorted(default_model().weights.items())


def test_no_weight_is_lost_when_all_want_one_bucket_or_some_are_cleared():
    items = [(number << 20, number + 1, -number) for number in range(50)]
    weights = weights_of(items)
    for key, _, _ in items[::2]:
        weights.put(key, 0, 0)
    for key, inside, across in items[1::2]:
        weights.put(key, inside + 1, across)
    assert sorted(weights.items()) == [(key, inside + 1, across) for key, inside, across in items[1::2]]
    assert [inside_of(weights.get(key)) for key, _, _ in items] == [(n + 2) * (n % 2) for n in range(50)]
