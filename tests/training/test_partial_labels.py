from argparse import ArgumentParser
from pathlib import Path

import pytest

import jampar
from jampar.cli.commands import evaluate
from jampar.corpus.conventions import outdated_classes
from jampar.corpus.gold import read_gold, read_knp
from jampar.errors import SourceError
from jampar.parser import default_parser, engine_of
from jampar.support.resources import LEXICON
from jampar.training.label_loss import LabelLoss
from jampar.training.paths import TOWARDS_GOLD, find_path
from jampar.training.target import Labels, Target


def read(tmp_path, lines):
    (tmp_path / "my.labels").write_text(lines, encoding="utf-8")
    return read_gold(tmp_path / "my.labels")


def closest(gold):
    label_loss, engine = LabelLoss(Labels()), engine_of(default_parser())
    return find_path(engine, Target(gold, label_loss.labels), label_loss, frozenset(), TOWARDS_GOLD)


def test_a_line_spells_its_text_and_leaves_the_rest_open(tmp_path):
    [gold] = read(tmp_path, "# A note\n\n1\\/2の|犬が{いる V1 =いる}/。\r\n")
    assert gold.text == "1/2の犬がいる。"
    assert [(span.cut, span.test is not None) for span in gold.spans] == [("", 0), ("|", 0), ("", 1), ("/", 0)]


@pytest.mark.parametrize(
    ("line", "wanted"),
    [
        ("犬が{いる V5}。", "V5R0"),
        ("犬が{いる V1}。", "V1A0"),
        ("駅で{行っ =行う}た。", "V5W0"),
        ("もう{待て i*9}よ", "V5T0"),
    ],
)
def test_the_closest_path_has_the_labelled_word(tmp_path, line, wanted):
    path = closest(*read(tmp_path, line))
    assert path.loss == 0 and wanted in [word.tag.symbol for word in path.words]


@pytest.mark.parametrize(("line", "count"), [("今日|会社", 2), ("今日/会社", 1)])
def test_a_boundary_can_be_demanded_or_forbidden(tmp_path, line, count):
    assert sum(closest(*read(tmp_path, line)).opens[1:-1]) == count


@pytest.mark.parametrize(
    ("line", "cause"), [("犬が{いる V1。", "write {word TEST}"), ("{犬 NGG}", "unknown part of speech NGG")]
)
def test_a_faulty_line_is_refused_with_its_place(tmp_path, line, cause):
    with pytest.raises(SourceError, match=r"my\.labels:2:\d+: ") as error:
        read(tmp_path, f"雨だ。\n{line}\n")
    assert cause in str(error.value)


@pytest.mark.parametrize("sense", ["受身", "広義"])
def test_labels_teach_a_sense(command, sense):
    Path("my.labels").write_text(f"ぽよ丸に読ま{{れ sense:{sense}}}た。\n", encoding="utf-8")
    command("jampar", "train", "my.labels", "--from", "default", "--runs", "1", "-o", "my.model")
    [parse] = jampar.Parser(model="my.model").parse("ぽよ丸に読まれた。")
    assert f"sense:{sense}" in parse.morphemes[-3].marks


def test_the_rules_derive_every_shipped_label():
    golds = read_gold(LEXICON / "labels")
    assert len(golds) > 2500
    assert [gold.text for gold in golds if (path := closest(gold)).loss or path.fallbacks] == []


def test_eval_refuses_them(tmp_path):
    path = tmp_path / "few.labels"
    path.write_text("庭に犬が{いる V1}。\n", encoding="utf-8")
    parser = ArgumentParser()
    evaluate.configure(parser)
    with pytest.raises(jampar.FileError, match="few.labels: partial labels can be trained on, but not scored"):
        evaluate.run(parser.parse_args([str(path)]))


@pytest.mark.parametrize(("name", "first"), [("KN001_Kyoto_1-1-1-01", "NVR"), ("w2011-1", "V5")])
def test_the_verbs_of_the_older_corpus_are_left_open(name, first):
    words = [
        "踊り おどり 踊る 動詞 2 * 0 子音動詞ラ行 10 基本連用形 8 NIL",
        "に に に 助詞 9 格助詞 1 * 0 * 0 NIL",
        "も も も 助詞 9 副助詞 2 * 0 * 0 NIL",
    ]
    [gold] = read_knp([f"# S-ID:{name}", "* -1D", "+ -1D", *words, "EOS"], "-")
    label_loss, engine = LabelLoss(Labels()), engine_of(default_parser())
    target = Target(gold, label_loss.labels, outdated_classes(gold))
    path = find_path(engine, target, label_loss, frozenset(), TOWARDS_GOLD)
    assert path.loss == 0 and path.words[1].first.symbol.startswith(first)
