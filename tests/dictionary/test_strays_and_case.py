"""Sudachi's words match in any case, and a title, a total or a memo is not taken in silence."""

from pathlib import Path

import pytest

import jampar
from jampar.dictionary.user.reader import read_user_words

SUDACHI = "{0},4786,4786,5000,{1},名詞,固有名詞,一般,*,*,*,ピヨ,{1},*,*,*,*,*\n"
WORDS = "ぴよ丸,人名,ぴよまる\n蒼月の宿,地名\n"


def surfaces(text):
    return {entry.surface for entry in read_user_words("a.csv", text).entries()}


def test_a_sudachi_word_in_lower_case_matches_any_case(tmp_path):
    (tmp_path / "a.csv").write_text(SUDACHI.format("piyo pay", "Piyo Pay") + SUDACHI.format("ai", "ai"), "utf-8")
    (tmp_path / "b.csv").write_text("PIYO PAY銀行,組織名,ぎんこう\nqux,人名,くくす\n", "utf-8")
    parser = jampar.Parser([tmp_path / "a.csv", tmp_path / "b.csv"])
    for spelling in "PIYO PAY", "piyo pay", "Piyo Pay", "ｐＩＹＯ ｐａｙ":
        found = parser.parse(f"昨日{spelling}で")[0].morphemes[1]
        assert (found.surface, found.reading, found.lemma) == (spelling, "ぴよ", "Piyo Pay")
    assert [m.reading for m in parser.parse("PIYO PAY銀行")[0].morphemes] == ["ぎんこう"]
    assert [(w.lemma, w.reading) for w in parser.words("QAIZとQUX")[::2]] == [("QAIZ", ""), ("QUX", "")]


@pytest.mark.parametrize(
    "text",
    [
        f"商品名の一覧\n{WORDS}",
        f"秋の新作,,\n,,\n{WORDS}",
        f"{WORDS}合計,2\n",
        f"{WORDS}合計 2件\n",
        "ユーザー辞書\nぴよ丸\n蒼月の宿\n",
    ],
)
def test_a_title_or_a_total_is_left_out(text):
    with pytest.warns(UserWarning, match=r"a.csv:\d: .* looks like a title or a total"):
        assert surfaces(text) == {"ぴよ丸", "蒼月の宿"}


@pytest.mark.parametrize(
    "word", ["君の名は", "合計,名詞", "ユーザー辞書,名詞", "全2回戦", "スマホ,名詞,すまほ,スマートフォン"]
)
def test_a_word_is_kept_with_no_warning(word):
    assert word.split(",")[0] in surfaces(f"{word}\n{WORDS}") & surfaces(f"{WORDS}{word}\n")


def test_a_memo_in_the_place_of_the_lemma(command, capsys):
    Path("a.csv").write_text("ぴよ丸,人名,ぴよまる,営業から依頼\n", encoding="utf-8")
    with pytest.warns(UserWarning, match="a.csv:1: 営業から依頼 is taken for the lemma of ぴよ丸"):
        jampar.Parser(["a.csv"])
    Path("empty").touch()
    assert command("jmp", "-u", "a.csv", "-i", "empty").startswith("jmp: a.csv:1: 営業から依頼 is taken")
    assert surfaces("surface,pos,reading,lemma\nぴよ丸,人名,ぴよまる,営業から依頼\n") == {"ぴよ丸"}
