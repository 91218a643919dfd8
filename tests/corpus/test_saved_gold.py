"""Gold, as editors save it."""

import pytest

from jampar.corpus.gold import read_gold

KNP = """\
# S-ID:1
* -1D
+ -1D
猫 ねこ 猫 名詞 6 普通名詞 1 * 0 * 0 NIL
だ だ だ 判定詞 4 * 0 判定詞 25 基本形 2 NIL
EOS

"""


@pytest.mark.parametrize("codec", ["utf-8-sig", "utf-16", "cp932", "euc_jp"])
@pytest.mark.parametrize("end", ["\r\n", "\r", " \n"], ids=ascii)
def test_any_encoding_and_line_end(tmp_path, codec, end):
    (tmp_path / "gold.knp").write_bytes(KNP.replace("\n", end).encode(codec))
    assert [str(sentence) for sentence in read_gold(tmp_path / "gold.knp")] == ["猫(名詞)/だ(判定詞)"]


@pytest.mark.parametrize(
    "text", ["# 方言\n#(SX)/猫(NNG)\n", "#方言 (要確認)\n#(SX)/猫(NNG)  # なぜ(?)", "＃メモ\n\n #\n#(SX)/猫(NNG)\t#"]
)
def test_notes_are_skipped(tmp_path, text):
    (tmp_path / "gold.txt").write_text(text, encoding="utf-8")
    assert [str(sentence) for sentence in read_gold(tmp_path / "gold.txt")] == ["#(SX)/猫(NNG)"]
