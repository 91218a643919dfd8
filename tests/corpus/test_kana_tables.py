"""Gold of readings, as spreadsheets save it."""

import pytest

import jampar
from jampar.corpus.kana import read_readings


@pytest.fixture
def read(tmp_path):
    def run(text):
        (tmp_path / "a").write_text(text, encoding="utf-8")
        found = read_readings(tmp_path / "a")
        return found and [(row.text, row.spans[0][2]) for row in found]

    return run


@pytest.mark.parametrize(
    "table",
    [
        "雨,雪だ\tあめゆきだ\nねこだ\tねこだ\n",
        '"雨,雪だ",あめゆきだ\nねこだ,ネコダ\n',
        '"雨,雪だ"\t"あめゆきだ"\n"ねこだ"\t"ねこだ"\n',
        '読みの一覧,,\n,,\n文,よみ,メモ\n"雨,雪だ",あめゆきだ,要確認\nねこだ,ねこだ,あとで\n',
        "id;kana;sentence\n1;あめゆきだ;雨,雪だ\n2;ねこだ;ねこだ\n",
        "```\nあめゆきだ\t雨,雪だ\nねこだ\tねこだ\n```\n",
    ],
    ids=["tabs", "csv", "quoted", "titled", "swapped", "pasted"],
)
def test_the_columns_are_found(read, table):
    assert read(table) == [("雨,雪だ", "あめゆきだ"), ("ねこだ", "ねこだ")]


@pytest.mark.parametrize("text", ["雨(NNG)/,(SP2)/ゆき(NNG)\n", "雨/,|ゆき/だ\n", "雨/だ\t# めも\n"])
def test_path_lines_are_no_table(read, text):
    assert read(text) is None


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("雨だ,あめだ\n雪だ,\n猫だ,ねこだ\n", "a:2: expected a sentence"),
        ("雨だ,あめだ\n雪が降る,ゆきが降る\n", "a:2: the reading must be in kana, but it has 降"),
    ],
)
def test_faults(read, text, cause):
    with pytest.raises(jampar.JamparError, match=cause):
        read(text)
