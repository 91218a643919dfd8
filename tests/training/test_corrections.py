"""`jampar train` on a linguist's corrections."""

import pytest

import jampar
from jampar.cli.tools import main
from jampar.corpus.gold import read_gold
from jampar.parser import default_parser, engine_of
from jampar.workbench.corrections import completed


@pytest.fixture
def gold_file(tmp_path):
    def write(*lines):
        (tmp_path / "gold.txt").write_text("\n".join(lines), encoding="utf-8")
        return tmp_path / "gold.txt"

    return write


def trained(gold, capsys):
    model = gold.with_name("my.model")
    assert main(["train", str(gold), "--from", "default", "--runs", "1", "-o", str(model)]) == 0
    return jampar.Parser(model=model), capsys.readouterr().out


@pytest.mark.parametrize(
    ("line", "whole"),
    [
        ("くるま/で|まつ。", "くるま(NNG)/で(pP19)|ま(V5T0)/つ(i5T6)/。(SP1)"),
        ("ぴよ丸/が|読む(V)/。", "ぴよ丸(NNP)/が(pP11)|読(V5M0)/む(i5M6)/。(SP1)"),
        ("猫/が|ぬぽる(動詞)/。", "猫(NNG)/が(pP11)|ぬぽ(V5R0)/る(i5R6)/。(SP1)"),
        ("本を|読ま/ます。", "None"),
    ],
)
def test_what_is_left_open_is_filled_in(gold_file, line, whole):
    assert str(completed(engine_of(default_parser()), read_gold(gold_file(line))[0])) == whole


def test_a_reading_goes_to_the_stem(gold_file):
    gold = completed(engine_of(default_parser()), read_gold(gold_file("店が|開く。(ひらく)"))[0])
    assert [(word.surface, word.reading) for word in gold.words if word.reading] == [("開", "ひら")]


def test_loose_corrections_hold_and_the_others_are_listed_with_their_causes(gold_file, capsys):
    lines = (
        "弟は|くるま/で|まつ。",
        "ぴよ丸/が|来た。",
        "本を|読ま/ます。",
        "弟は|くるま/で|まつ。",
        "今日(こんにち)/の|日本。",
    )
    gold = gold_file(*lines, "弟は|くる/まで|まつ。", "太郎は>1|書いた|本を|読んだ。")
    parser, report = trained(gold, capsys)
    assert "ぴよ丸(NNP)" in str(parser.parse("ぴよ丸を見た。")[0])
    assert parser.parse("今日の日本。")[0].morphemes[0].reading == "こんにち"
    assert parser.parse("太郎は書いた本を読んだ。")[0].bunsetsu[0].head == 1
    assert f"{gold}:3: does not hold: 本を読まます。" in report and "No rule goes on after 読ま" in report
    assert f"It disagrees with {gold}:" in report


def test_gold_that_no_path_agrees_with_is_reported_and_can_be_measured(gold_file, capsys):
    gold = gold_file("本を|読ま/ます。")
    assert "0 of 1 correction holds" in trained(gold, capsys)[1]
    assert main(["eval", str(gold)]) == 0


def test_the_uses_of_a_particle_that_share_their_costs_can_be_taught(gold_file, capsys):
    texts = "犬と猫を見た。", "天才と呼ぶ。", "彼と話す。", "東京と書いた。", "母と作る。"
    wanted = {}
    for text in texts:
        now = next(m.pos for m in jampar.parse(text)[0].morphemes if m.surface == "と")
        wanted[text] = "pP4" if now == "pP15" else "pP15"
    lines = [text.replace("と", f"/と({wanted[text]})|").replace("を", "を|") for text in texts]
    parser, report = trained(gold_file(*lines), capsys)
    assert "5 of 5 corrections hold" in report
    for text in texts:
        assert f"と({wanted[text]})" in str(parser.parse(text)[0])
    assert parser.parse("友達と遊ぶ。")[0].morphemes == jampar.parse("友達と遊ぶ。")[0].morphemes
