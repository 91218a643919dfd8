import gzip
import json

import pytest

import jampar
from jampar.cli.tools import main
from jampar.corpus.gold import read_gold
from jampar.formats import formatter
from jampar.model.model import load_model

# Model-labelled. The last word is in no dictionary.
PATHS = """\
くるま(NNG)/で(pP19)|ま(V5T0)/つ(i5T6)/。(SP1)
梅(NNG)/の(pP21)|花(NNG)/が(pP11)|咲(V5K0)/く(i5K6)/。(SP1)
1/438:ぬぽぬぽ丸(NNPH)/が(pP11)|走(V5R0)/る(i5R6)/。(SP1)
"""
KNP = """\
# S-ID:doc1-1 KNP:5.0 DATE:2020/01/01
* 1D <文頭><体言>
+ 2D <文節内><rel type="ノ" target="駅" sid="doc1-1" id="1"/>
新 しん 新 接頭辞 13 名詞接頭辞 1 * 0 * 0 NIL
+ 2D
情報 じょうほう 情報 名詞 6 普通名詞 1 * 0 * 0 "代表表記:情報/じょうほう カテゴリ:抽象物" <自立>
+ 3D <NE:ARTIFACT:新情報技術>
技術 ぎじゅつ 技術 名詞 6 普通名詞 1 * 0 * 0 NIL <主辞>
を を を 助詞 9 格助詞 1 * 0 * 0 NIL
* -1D <文末>
+ -1D
学ぶ まなぶ 学ぶ 動詞 2 * 0 子音動詞バ行 8 基本形 2 NIL
。 。 。 特殊 1 句点 1 * 0 * 0 NIL
EOS
"""
QUICK = ["--runs", "1", "--passes", "3"]


@pytest.fixture
def write(tmp_path):
    def write(name, text):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(gzip.compress(text.encode()) if name.endswith(".gz") else text.encode())
        return str(path)

    return write


def cut(parse):
    return "|".join("/".join(m.surface for m in bunsetsu.morphemes) for bunsetsu in parse.bunsetsu)


def figures(capsys, *arguments):
    capsys.readouterr()
    assert main(["eval", "--json", *arguments]) == 0
    return json.loads(capsys.readouterr().out)


def test_a_model_learns_its_gold_and_the_same_seed_gives_the_same_file(write, tmp_path, capsys):
    golds = [write("paths.txt", PATHS), write("web.knp.gz", KNP)]
    models = [tmp_path / "one.model", tmp_path / "two.model"]
    for model, jobs in zip(models, "12", strict=True):
        assert main(["train", *golds, "-o", str(model), "--runs", "2", "--passes", "3", "-j", jobs]) == 0
    assert models[0].read_bytes() == models[1].read_bytes()
    assert "Regular rules derive 9 of 9 bunsetsu" in capsys.readouterr().out
    assert cut(jampar.Parser(model=models[0]).parse("くるまでまつ。")[0]) == "くるま/で|ま/つ/。"
    assert [entry.pos for entry in load_model(models[0]).words.find("ぬぽぬぽ丸")] == ["NNPH"]
    assert figures(capsys, golds[1], "--model", str(models[0]))["word"] == 100


@pytest.mark.parametrize("wanted", ["くるま(NNG)/で(pP19)", "く(VKA0)/る(iKA7)/まで(pP18)"])
def test_adapting_follows_the_correction_and_keeps_the_rest(write, tmp_path, wanted):
    model, gold = tmp_path / "adapted.model", f"{wanted}|ま(V5T0)/つ(i5T6)/。(SP1)"
    assert main(["train", write("gold.txt", gold), "--from", "default", "-o", str(model), "--runs", "1"]) == 0
    parser = jampar.Parser(model=model)
    assert str(parser.parse("くるまでまつ。")[0]).endswith(gold)
    text = "先生が新しい情報処理技術を説明しました。"
    assert cut(parser.parse(text)[0]) == cut(jampar.parse(text)[0])


def test_gold_that_no_rule_derives_is_listed_by_cause(write, tmp_path, capsys):
    gold = write("gold.txt", "花(NNG)/が(pP11)/咲(V5K0)/く(i5K6)/。(SP1)\n")
    assert main(["train", gold, "-o", str(tmp_path / "m"), *QUICK]) == 0
    report = capsys.readouterr().out
    assert "derive 0 of 1" in report
    assert "no rule:" in report
    assert "花/が/咲く/。" in report


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("cut.knp", KNP.removesuffix("EOS\n"), "cut.knp:1: this sentence has no EOS"),
        ("odd.knp", KNP.replace("+ -1D", "?"), "odd.knp:11: not a line of KNP's format"),
        ("pos.txt", "花(NGG)", "pos.txt:1:3: unknown part of speech NGG"),
        ("raw.txt", "ただの文。", "raw.txt:1: this is plain text"),
        ("none.txt", "\n", "no sentences"),
    ],
)
def test_bad_gold_is_reported_and_leaves_the_old_model(write, capsys, name, text, cause):
    old = write("old.model", "old")
    assert main(["train", write(name, text), "-o", old]) == 1
    assert cause in capsys.readouterr().err
    with open(old, encoding="utf-8") as file:
        assert file.read() == "old"


def test_a_clone_of_a_corpus_is_read_by_its_list_of_documents(write, capsys):
    fragment = KNP.replace("doc1-1 ", "doc1-2 括弧位置:3 ").replace("+ 3D", "* 2D\n+ 3D")
    write("clone/knp/a/doc1.knp", KNP + fragment)
    write("clone/knp/a/doc2.knp", KNP.replace("doc1", "doc2"))
    listed = write("clone/id/split/dev.id", "doc1\n")
    first, _ = read_gold(listed)
    assert (first.name, first.text, first.starts) == ("doc1-1", "新情報技術を学ぶ。", [0, 6])
    assert first.phrases == [(0, 2), (1, 2), (3, 3), (6, -1)]
    assert figures(capsys, listed, "--no-fragments")["bunsetsu"] == 100 > figures(capsys, listed)["bunsetsu"]
    with pytest.raises(jampar.JamparError, match=r"train\.id:2: no file doc3\.knp"):
        read_gold(write("clone/id/train.id", "doc1\ndoc3\n"))
    write("dialogue/textual_annotations/doc1.knp", KNP)
    assert [sentence.name for sentence in read_gold(write("dialogue/id/train.id", "doc1\n"))] == ["doc1-1"]


def test_our_own_output_scores_full_marks(write, capsys):
    texts = ["物価安定対策推進本部が動きを調べ、発表した。", "2026年12月21日に読むことができる。"]
    parses = [jampar.parse(text) for text in texts]
    as_knp = write("own.knp", "".join(formatter("knp")(found, number) for number, found in enumerate(parses, 1)))
    as_paths = write("own.txt", "".join(f"{found[0]}\n" for found in parses))
    assert {value for name, value in figures(capsys, as_knp).items() if name != "confidence"} == {100}
    assert {"renyou", "compound", "attachment", "lemma"} <= set(figures(capsys, as_knp))
    perfect = dict.fromkeys(["bunsetsu", "strict", "word", "pos", "sentence", "oracle", "precision"], 100)
    assert figures(capsys, as_paths) == perfect | {"confidence": pytest.approx(100, abs=20)}


def test_f1_counts_both_sides_and_errors_stand_side_by_side(write, capsys):
    gold = write("gold.txt", "梅(NNG)/の(pP21)/花(NNG)/が(pP11)|咲(V5K0)/く(i5K6)/。(SP3)\n")
    found = figures(capsys, gold)
    # One of the gold's two bunsetsu is among our three, and six of seven symbols agree.
    assert (found["bunsetsu"], found["word"], found["pos"], found["sentence"]) == (40, 100, 85.71, 0)
    main(["eval", gold, "--errors", "bunsetsu"])
    assert "gold 梅(NNG)/の(pP21)/花" in (shown := capsys.readouterr().out)
    assert "got  梅(NNG)/の(pP21)|花" in shown
