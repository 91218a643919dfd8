import json
from array import array
from itertools import product

import numpy as np
import pytest

import jampar
from jampar.cli.tools import main
from jampar.corpus.gold import read_gold
from jampar.dependencies import layout
from jampar.dependencies.attributes import describe
from jampar.errors import ModelError
from jampar.model.model import default_model, save_parts
from jampar.parser import default_parser, engine_of
from jampar.results.bunsetsu import inputs_of
from jampar.support.storage import Contents
from jampar.training.heads.learner import OPEN, HeadLearner, TreeExample, arcs_by_length
from jampar.training.heads.network import Pass
from jampar.training.heads.train import projected
from jampar.training.heads.tree_marginals import marginals

# Model-labelled, and against what the shipped model says
CORRECTIONS = "太郎は>2|花子が>2|書いた>3|本を>4|読んだ。\n昨日>1|買った>2|傘を|失くした。\n社長の>1A|山田が|来た。\n"
OTHERS = ["私は昨日図書館へ行った。", "母が作った料理はとてもおいしい。", "彼が来ると私は思う。", "犬と猫と鳥を飼う。"]


@pytest.fixture
def gold(tmp_path):
    def write(text):
        (tmp_path / "gold.txt").write_text(text, encoding="utf-8")
        return str(tmp_path / "gold.txt")

    return write


def figures(capsys, *arguments):
    capsys.readouterr()
    assert main(["eval", "--json", *map(str, arguments)]) == 0
    found = json.loads(capsys.readouterr().out)
    return found.get("dependency"), found.get("labelled")


@pytest.mark.parametrize("options", [["--only", "dependencies"], ["--runs", "1", "--passes", "1"]])
def test_corrections_hold_and_leave_other_sentences_alone(gold, tmp_path, capsys, options):
    path, model = gold(CORRECTIONS), tmp_path / "my.model"
    assert max(figures(capsys, path)) < 100
    assert main(["train", path, "--from", "default", "-o", str(model), *options]) == 0
    assert figures(capsys, path, "--model", model) == (100, 100)
    for text in OTHERS:
        before, after = jampar.parse(text)[0], jampar.Parser(model=model).parse(text)[0]
        assert [(b.head, b.relation) for b in after.bunsetsu] == [(b.head, b.relation) for b in before.bunsetsu]


def test_it_learns_afresh_and_the_same_seed_gives_the_same_file(gold, tmp_path, capsys):
    path, models = gold(CORRECTIONS * 5), [tmp_path / "one.model", tmp_path / "two.model"]
    for model in models:
        assert main(["train", path, "--only", "dependencies", "-o", str(model)]) == 0
    assert models[0].read_bytes() == models[1].read_bytes()
    assert figures(capsys, path, "--model", models[0]) == (100, 100)


def test_gold_without_heads(gold, tmp_path, capsys):
    path = gold("花(NNG)/が(pP11)|咲(V5K0)/く(i5K6)\n")
    assert figures(capsys, path) == (None, None)
    assert main(["train", path, "--only", "dependencies", "-o", str(tmp_path / "my.model")]) != 0
    assert "no heads" in capsys.readouterr().err


def test_eval_counts_the_arcs_and_labels_that_are_given(gold, capsys):
    assert figures(capsys, gold("犬と>1D|猫が>2D|走る。\n赤い>2|花が>2|咲く。\n")) == (75, 50)


def test_heads_are_projected_onto_other_bunsetsu(gold):
    [sentence] = read_gold(gold("私は>3|読む>2P|ことが>3D|できる。\n"))
    assert projected(sentence, [2, 11]) == [(1, OPEN), (OPEN, OPEN)]
    assert projected(sentence, [1, 2, 4, 7, 11])[:4] == [(OPEN, OPEN), (4, OPEN), (3, 1), (4, 0)]


def test_marginals_are_those_of_every_tree():
    scores = np.random.default_rng(0).normal(size=(5, 5, 2)).astype(np.float32)
    wanted = np.zeros_like(scores)
    for heads in product(*[range(node + 1, 5) for node in range(4)]):
        if all(heads[inner] <= head for outer, head in enumerate(heads) for inner in range(outer + 1, head)):
            wanted[range(4), heads] += np.exp(scores[range(4), heads].sum(0))
    assert np.allclose(marginals(scores), wanted / wanted[0].sum(0), atol=1e-5)


def test_gradients_are_the_slopes_of_the_outputs():
    draw = np.random.default_rng(0)
    layers = {name: draw.normal(0, 0.1, shape).astype(np.float32) for name, shape in layout.SHAPES.items()}
    words, direction = draw.random((5, 2, layout.WORD), np.float32), draw.normal(size=(10, 2, 5)).astype(np.float32)
    pairs = (draw.integers(12, size=(10, 2, 5)) + 12 * np.arange(5)).astype(np.int32)
    gradients, of_words = Pass(layers, words, pairs).backward(direction)
    for values, gradient in [(words, of_words), *[(layers[name], gradients[name]) for name in layers]]:
        step, totals = 1e-3 * gradient / np.linalg.norm(gradient), []
        for change in (step, -2 * step):
            values += change
            totals.append((Pass(layers, words, pairs).outputs * direction).sum())
        values += step
        assert (totals[0] - totals[1]) / 2e-3 == pytest.approx(np.linalg.norm(gradient), rel=0.05)


def test_the_integer_scorer_agrees_with_training():
    path = inputs_of(jampar.parse("私は「赤い花と青い花」を、昨日京都の店で買った。")[0].bunsetsu)
    scorer, part = engine_of(default_parser()).analysers.dependencies.scorer(), default_model().part(layout.PART)
    scorer.read(path)
    blank = [OPEN] * (len(path) - 1)
    learner = HeadLearner([TreeExample(*describe(path), blank, blank)], part, 0)
    [batch], arcs = learner._groups, arcs_by_length(len(path))
    forward = Pass(learner._layers, np.maximum(learner._embeddings[batch.rows].sum(2), 0), batch.pairs)
    features = learner._features
    scores = forward.outputs[..., 0] + features.scores(features.places(batch.keys, batch.pairs, *arcs))
    costs = [scorer.decoder.arc_cost(*arc) - scorer.written(*arc) for arc in zip(*arcs, strict=True)]
    in_range = forward._hidden[:, 0].max(1) <= layout.LIMIT / 2**layout.VALUE_BITS  # only the integers saturate
    assert in_range.mean() > 0.9
    assert np.allclose(np.array(costs)[in_range], -scores[in_range, 0] * 2**layout.COST_BITS, atol=3)


@pytest.mark.parametrize(
    ("header", "arrays", "cause"),
    [
        ({"version": 0}, {}, "another version"),
        ({}, {"keys": array("i", [1])}, "damaged"),
        ({}, {"features": array("B", [1])}, "damaged"),
        ({}, {"forward_bias": array("q", [0] * layout.CONTEXT)}, "damaged"),
        ({}, {"forward_bias": array("i", [1 << 20] * layout.CONTEXT)}, "damaged"),
    ],
)
def test_a_part_of_the_wrong_shape_is_refused(tmp_path, header, arrays, cause):
    part = default_model().part(layout.PART)
    save_parts(tmp_path / "my.model", {layout.PART: Contents(part.header | header, part.arrays | arrays)})
    [parse] = jampar.Parser(model=tmp_path / "my.model").parse("花が咲く。")
    with pytest.raises(ModelError, match=cause):
        parse.to_dict()
