import gzip
import json
import lzma
from array import array

import pytest

import jampar
from jampar.cli.tools import main
from jampar.corpus.kana import read_readings
from jampar.model.model import default_model, load_model, save_parts
from jampar.support.storage import Contents

# Model-labelled. まじ and こすもー are in no dictionary.
ROWS = "市場で魚を買った。\tイチバデサカナヲカッタ\n本気で走る。\tまじではしる\n小宇宙は燃える。\tこすもーわもえる\n"
WANTED = {
    "市場で魚を買った。": "いちばでさかなをかった。",
    "本気で走る。": "まじではしる。",
    "小宇宙は燃える。": "こすもうはもえる。",
}


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "rows.tsv").write_text(ROWS, encoding="utf-8")
    (tmp_path / "ruby.txt").write_text("あの｜強敵《とも》を呼ぶ。花《はな》が咲く。\n鳥が鳴く。\n", encoding="utf-8")
    return tmp_path


def kana(text, model):
    return "".join(m.reading or m.surface for m in jampar.Parser(model=model).parse(text)[0].morphemes)


def figures(capsys, *arguments):
    capsys.readouterr()
    assert main(["eval", "--json", *arguments]) == 0
    return json.loads(capsys.readouterr().out)


def test_corrections_hold_through_a_second_lesson_and_the_rest_stays(capsys):
    assert figures(capsys, "ruby.txt") == {"ruby": 50.0}
    assert figures(capsys, "rows.tsv")["kana_errors"] > 0
    assert main(["train", "rows.tsv", "--from", "default", "-o", "one.model"]) == 0
    assert main(["train", "ruby.txt", "--from", "one.model", "-o", "two.model"]) == 0
    assert {text: kana(text, "two.model") for text in WANTED} == WANTED
    found = figures(capsys, "rows.tsv", "ruby.txt", "--model", "two.model")
    assert found == {"kana_errors": 0.0, "kana_sentences": 100.0, "ruby": 100.0}
    assert kana("株式市場に風が吹く。", "two.model") == "かぶしきしじょうにかぜがふく。"
    assert sorted(load_model("two.model").weights.items()) == sorted(default_model().weights.items())


def test_a_part_alone_is_a_small_model_and_the_same_each_time(folder):
    for name in "one.model", "two.model":
        assert main(["train", "rows.tsv", "ruby.txt", "--only", "readings", "-o", name]) == 0
    assert (folder / "one.model").read_bytes() == (folder / "two.model").read_bytes()
    assert (folder / "one.model").stat().st_size < 100_000
    assert kana("本気で走る。", "one.model") == "まじではしる。"


@pytest.mark.parametrize(
    "data",
    [
        ROWS.replace("\n", "\r\n").encode("cp932"),
        ("文\t読み\n" + ROWS).encode("utf-16"),
        ("# a note\n\n" + ROWS.replace("\n", "\t\n")).encode("utf-8-sig"),
        gzip.compress(ROWS.encode()),
        lzma.compress(ROWS.rstrip().encode()),
    ],
    ids=["cp932", "header", "padded", "gzip", "xz"],
)
def test_rows_as_tools_save_them(folder, data):
    (folder / "other.tsv").write_bytes(data)
    assert [gold[1:] for gold in read_readings("other.tsv")] == [gold[1:] for gold in read_readings("rows.tsv")]


@pytest.mark.parametrize(
    ("more", "options", "cause"),
    [
        ("猫が鳴く。\n", ["--from", "default"], "rows.tsv:4: expected a sentence, a tab"),
        ("猫が鳴く。\tねこが鳴く\n", ["--from", "default"], "rows.tsv:4: the reading must be in kana, but it has 鳴"),
        ("", [], "add --from default"),
    ],
)
def test_bad_gold_is_reported(folder, capsys, more, options, cause):
    (folder / "rows.tsv").write_text(ROWS + more, encoding="utf-8")
    assert main(["train", "rows.tsv", "-o", "my.model", *options]) != 0
    assert cause in capsys.readouterr().err and not (folder / "my.model").exists()


def test_a_row_whose_kana_are_of_another_sentence_is_named(folder, capsys):
    (folder / "rows.tsv").write_text(ROWS + "彼は駅の前で友達を待っていた。\tあめ\n", encoding="utf-8")
    assert main(["train", "rows.tsv", "--from", "default", "-o", "my.model"]) == 0
    assert "Left out 1 whose kana do not fit the text: rows.tsv:4" in capsys.readouterr().err


@pytest.mark.parametrize("name", ["weights", "taught/buckets", "taught/starts"])
def test_a_damaged_part_is_refused(name):
    header, arrays = default_model().part("readings")
    save_parts("bad.model", {"readings": Contents(header, {**arrays, name: array("i", [0, 1 << 30, 5])})})
    with pytest.raises(jampar.ModelError, match="damaged"):
        kana("猫", "bad.model")


def test_readings_that_point_past_their_text_are_refused():
    header, arrays = default_model().part("readings")
    save_parts("bad.model", {"readings": Contents(header, {**arrays, "taught/text": array("B", [0, 0])})})
    with pytest.raises(jampar.ModelError, match="damaged"):
        kana("猫", "bad.model")


def test_one_new_reading_against_many_listed_ones_is_a_slip_but_a_correction_is_not(folder):
    rows = "原因を探す。\tげんいんをさがす\n" * 5 + "原因がある。\tげいいんがある\n"
    (folder / "slip.tsv").write_text(rows, encoding="utf-8")
    for options, is_kept in ([], False), (["--from", "default"], True):
        assert main(["train", "slip.tsv", "--only", "readings", *options, "-o", "slip.model"]) == 0
        cause = jampar.Parser(model="slip.model").parse("原因がある。")[0].morphemes[0]
        assert ("げいいん" in cause.readings) == is_kept
