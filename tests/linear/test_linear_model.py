"""The sparse table, the classifier and the decoder that the layers share."""

from itertools import pairwise, product
from random import Random

import pytest

from jampar.errors import ModelError
from jampar.linear.classifier import Classifier, Scores, transition_key
from jampar.linear.sequence import EDGE, SequenceDecoder
from jampar.support.sparse import SparseTable, compile_sparse
from jampar.support.storage import Contents

LABELS = ["a", "b", "c"]


def classifier(cells):
    return Classifier(Contents({"task": LABELS}, compile_sparse(cells, "task/")), "task")


def test_a_sparse_table_gives_its_cells_back():
    random = Random(0)
    keys = [random.randrange(1 << 15) << 16 | random.randrange(4) for _ in range(200)]  # which share four buckets
    cells = {(key, column): random.randrange(256) for key in keys for column in random.sample(range(256), 3)}
    table = SparseTable(compile_sparse([(*place, value) for place, value in cells.items()]))
    assert {(key, column): value for key, column, value in table.items()} == cells
    assert {(key, column): value for key in keys for column, value in table.row(key).items()} == cells
    assert table.row(77) == {}


@pytest.mark.parametrize("seed", range(30))
def test_the_decoder_finds_the_best_allowed_sequence(seed):
    random, size = Random(seed), 1 + seed % 5
    steps = {pair: random.randrange(-50, 50) for pair in product(range(3), repeat=2)}
    banned = set(random.sample([pair for pair in product([EDGE, *LABELS], repeat=2) if {"b", "c"} & set(pair)], 5))
    own, scores = [[random.randrange(-99, 99) for _ in LABELS] for _ in range(size)], Scores(size, 3)
    for row, label in product(range(size), range(3)):
        scores.add(row, label, own[row][label])

    def total(path):
        if not banned.isdisjoint(pairwise([EDGE, *[LABELS[label] for label in path], EDGE])):
            return float("-inf")
        return sum(own[row][label] for row, label in enumerate(path)) + sum(map(steps.get, pairwise(path)))

    model = classifier([(transition_key(LABELS[one]), other, 128 + score) for (one, other), score in steps.items()])
    found = SequenceDecoder(model, lambda *pair: pair not in banned).decode(scores)
    assert total(found) == max(map(total, product(range(3), repeat=size)))


def test_a_weight_for_a_label_that_there_is_not_is_refused():
    with pytest.raises(ModelError, match="`task` are damaged"):
        classifier([(1, len(LABELS), 0)])


@pytest.mark.parametrize("name", ["task/buckets", "task/cells"])
def test_short_arrays_are_refused(name):
    arrays = compile_sparse([(1, 0, 0), (2, 1, 0)], "task/")
    with pytest.raises(ModelError, match="`task` are damaged"):
        Classifier(Contents({"task": LABELS}, arrays | {name: arrays[name][:-1]}), "task")
