"""`jampar train` on a linguist's corrections."""

import pytest

import jampar
from jampar.cli.tools import main
from jampar.corpus.gold import read_gold
from jampar.errors import ModelError
from jampar.model.model import TAUGHT, save_parts
from jampar.parser import default_parser, engine_of
from jampar.pipeline.engine import Engine
from jampar.support.storage import Contents
from jampar.training.corrections.completion import completed
from jampar.training.corrections.teaching import with_losers_taught, with_uses_taught


@pytest.fixture
def gold_file(tmp_path):
    def write(*lines):
        (tmp_path / "gold.txt").write_text("\n".join(lines), encoding="utf-8")
        return tmp_path / "gold.txt"

    return write


def trained(gold, capsys, *options):
    model = gold.with_name("my.model")
    assert main(["train", str(gold), "--from", "default", "--runs", "1", "-o", str(model), *options]) == 0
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
    for text in ("友達と遊ぶ。", "彼と遊ぶ。", "秀才ともいえる。"):
        assert parser.parse(text)[0].morphemes == jampar.parse(text)[0].morphemes
    assert main(["explain", "--model", str(gold_file().with_name("my.model")), texts[2]]) == 0
    assert "your corrections" in capsys.readouterr().out


FEW = (
    "娘を|花子/と（pP15）|名付けた。",
    "学校に| い(V5W)/っ/た/よ。",
    "弟は|くる/まで|まつ。",
    "明日は|雨/で(pP19)/、|中止です。",
    "東京|大学に|行く。",
    "物/価/安定/を|図る。",
    "ぴよ丸(NNPH)/が|来た。",
)
UNRELATED = (
    "昨日は友達と映画を見て、とても楽しかったです。",
    "甘口専門で、銘柄は特に決めてないですね。",
    "先生が新しい情報処理技術を説明しました。",
    "そう言ってたよ。",
)


def test_a_few_corrections_hold_and_leave_other_words_at_their_costs(gold_file, capsys):
    parser, report = trained(gold_file(*FEW), capsys)
    assert f"{len(FEW)} of {len(FEW)} corrections hold" in report
    assert "/まで(p" in str(parser.parse("母もくるまでまつ。")[0])
    for text in UNRELATED:
        assert list(map(str, parser.parse(text, 3))) == list(map(str, jampar.parse(text, 3)))


def test_a_corrected_head_reaches_only_the_same_pair_of_bunsetsu(gold_file, capsys):
    parser, report = trained(gold_file("太郎は>1|書いた|本を|読んだ。", "私も>1|買った|傘を|失くした。"), capsys)
    assert "2 of 2 corrections hold" in report and "dependencies" not in engine_of(parser).model.parts
    assert parser.parse("太郎は書いた本を売った。")[0].bunsetsu[0].head == 1
    assert parser.parse("花子は書いた本を読んだ。")[0].bunsetsu[0].head == 3


def test_they_generalise_when_asked_to(gold_file, capsys):
    parser, _ = trained(gold_file(*FEW[1:5]), capsys, "--generalise", "--passes", "2")
    assert all(parser.parse(text)[0].cost != jampar.parse(text)[0].cost for text in UNRELATED[:2])


def test_the_lines_that_change_in_a_named_text_are_counted(gold_file, tmp_path, capsys):
    text = tmp_path / "text.txt"
    text.write_text("\n\n".join(["東京大学に行く。", "太郎は書いた本を読んだ。", *UNRELATED[2:]]), encoding="cp932")
    _, report = trained(gold_file(FEW[4], "太郎は>1|書いた|本を|読んだ。"), capsys, "--compare", str(text))
    assert f"{text}: 1 of 4 lines changed (25.0%), and 1 more only in the heads." in report


def test_a_text_to_compare_is_checked_before_training(gold_file, tmp_path, capsys):
    model = tmp_path / "my.model"
    assert main(["train", str(gold_file(FEW[4])), "--from", "default", "-o", str(model), "--compare", "none.txt"]) == 1
    assert "none.txt" in capsys.readouterr().err and not model.exists()


def test_what_was_taught_survives_more_training_and_adds_to_a_users_costs(gold_file, rules_file, capsys):
    first = gold_file("彼/と(pP4)|話す。", "社長の>1A|山田が|来た。")
    trained(first, capsys)
    base, model = (str(first.with_name(name)) for name in ("my.model", "next.model"))
    assert main(["train", str(gold_file("母/と(pP4)|作る。")), "--from", base, "--runs", "1", "-o", model]) == 0
    parser = jampar.Parser(model=model)
    assert [parser.parse(text)[0].morphemes[1].pos for text in ("彼と話す。", "母と作る。")] == ["pP4", "pP4"]
    assert [parser.parse(f"社長の{noun}を見た。")[0].bunsetsu[0].relation for noun in ("山田", "車")] == ["A", "D"]
    for cost in ("never", "1000"):
        banning = jampar.Parser(grammars=[rules_file(f"(:across @pP4 @V :cost {cost})")], model=model)
        assert banning.parse("彼と話す。")[0].morphemes[1].pos == "pP15"


def test_a_path_that_the_weights_leave_losing_is_taught_by_its_connections(gold_file):
    engine, texts = engine_of(default_parser()), ("本を読んでいます。", "近いところは駅です。", "久しぶりに会った。")
    wanted = [jampar.parse(text, 4, distinct="words")[-1] for text in texts]
    golds = read_gold(gold_file(*map(str, wanted)))
    after = Engine(engine.grammar, with_losers_taught(engine.grammar, engine.model, golds))
    assert [after.parse(text)[0].morphemes for text in texts] == [parse.morphemes for parse in wanted]


def test_corrections_that_disagree_do_not_bid_each_other_down(gold_file):
    engine, lines = engine_of(default_parser()), ("彼/と(pP4)|話す。", "彼/と(pP15)|話す。")
    golds = [completed(engine, gold) for gold in read_gold(gold_file(*lines))]
    [before], [after] = (
        Engine(engine.grammar, model).parse("彼と話す。")
        for model in (engine.model, with_uses_taught(engine, engine.model, golds))
    )
    assert abs(after.cost - before.cost) < 250


@pytest.mark.parametrize(
    "header",
    [
        {},
        {"costs": [[[0, "@Q", "", "@N", ""], 1]], "labels": []},
        {"costs": [], "labels": [[[["a"], ["b"]], "X"]]},
        {"costs": [], "labels": [], "heads": [[[["a"]], 1]]},
    ],
)
def test_damaged_lessons_are_refused(tmp_path, header):
    save_parts(tmp_path / "my.model", {TAUGHT: Contents(header, {})})
    with pytest.raises(ModelError, match="corrections are damaged"):
        jampar.Parser(model=tmp_path / "my.model")
