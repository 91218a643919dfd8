"""Gold that says only what its writer cares about."""

import pytest
from hypothesis import given, settings, strategies

import jampar
from jampar.corpus.gold import read_gold
from jampar.corpus.notation import Head, read_pieces


@pytest.fixture
def read(tmp_path):
    def gold_of(text):
        (tmp_path / "gold.txt").write_text(text, encoding="utf-8")
        return read_gold(tmp_path / "gold.txt")

    return gold_of


def test_tags_readings_and_heads_are_each_optional(read):
    [gold] = read("今日(キョウ)/も>2|犬(普通名詞,いぬ)/と(@pP23)>2P|猫\\>1  # 要確認")
    assert (gold.text, gold.starts, gold.heads) == ("今日も犬と猫>1", [0, 3, 5], [Head(2), Head(2, "P"), None])
    assert [(word.surface, word.symbol, word.reading) for word in gold.words] == [
        ("今日", "", "きょう"),
        ("も", "", ""),
        ("犬", "NNG", "いぬ"),
        ("と", "pP23", ""),
        ("猫>1", "", ""),
    ]
    assert gold.is_loose


@pytest.mark.parametrize("text", ["a>1 (b|c) #x/y\\", "3>2|1>0", "# 猫"])
def test_a_path_line_is_read_back(read, text):
    [parse] = jampar.parse(text)
    [gold] = read(str(parse))
    assert [(word.surface, word.symbol) for word in gold.words] == [(m.surface, m.pos) for m in parse.morphemes]


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("猫が鳴く。", "1: this is plain text"),
        ("猫が>0|鳴く。", "1:4: a head is a later bunsetsu"),
        ("猫が>2|鳴く。", "the last 1"),
        ("猫(NGG)/が", "1:3: unknown part of speech NGG .did you mean NNG"),
        ("猫/だ(笑)", r"for text, write \\\("),
        ("猫(N,V)/が", "after a word, write"),
        ("猫//が", "1:3: write word/word"),
        ("花子/と（pP44）|行く", "unknown part of speech pP44"),
        ("花子/と（pP4）行く", "write word/word"),
    ],
)
def test_faults(read, line, cause):
    with pytest.raises(jampar.JamparError, match=cause):
        read(line)


def test_knp_gives_the_heads_of_bunsetsu(read):
    word = "猫 ねこ 猫 名詞 6 普通名詞 1 * 0 * 0 NIL\n"
    assert read(f"* 1P\n{word}* -1D\n{word}EOS\n")[0].heads == [Head(1, "P"), None]


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("娘を|花子/と（pP4）|名付けた。", "娘を|花子/と(pP4)|名付けた。"),
        ("娘を| 花子 / と (pP4) |　名付けた。", "娘を|花子/と(pP4)|名付けた。"),
        ("娘を｜花子／と（ｐＰ４）｜名付けた。", "娘を|花子/と(pP4)|名付けた。"),
        ("娘を|花子／と(pP4）|名付けた。", "娘を|花子/と(pP4)|名付けた。"),
        ("娘を｜花子(NNPH)", "娘を|花子(NNPH)"),
        ("1/20: 花(NNG)/が(pP11)| 咲(V5K0)/く(i5K6)", "花(NNG)/が(pP11)|咲(V5K0)/く(i5K6)"),
        ("今日（こんにち）／の|日本（地名，にっぽん）。", "今日(こんにち)/の|日本(NNPL,にっぽん)/。"),
        ("犬と＞１Ｐ｜猫が >2 | いる。", "犬と>1P|猫が>2|いる。"),
        ("店が|開く（ひらく）。", "店が|開く(ひらく)/。"),
    ],
)
def test_a_line_is_read_as_it_was_meant(read, typed, meant):
    assert read(typed)[0].pieces == read(meant)[0].pieces


@pytest.mark.parametrize(
    ("line", "text"),
    [
        ("面白い（わら）|です（笑）", "面白い（わら）です（笑）"),
        ("テレビ（TV）を|放送（NHK）|見る", "テレビ（TV）を放送（NHK）見る"),
        ("男／女の|別", "男／女の別"),
        ("１／２の｜量", "１／２の量"),
        ("窒素\\（N）|と\\｜酸素\\ |だ", "窒素（N）と｜酸素 だ"),
        ("猫/ /と/｜/犬|　|だ", "猫 と｜犬　だ"),
    ],
)
def test_signs_and_spaces_of_the_text_are_kept(read, line, text):
    assert read(line)[0].text == text


@settings(max_examples=150, derandomize=True, deadline=None)
@given(strategies.text("猫がとねこ（）｜／＞１ 　N。#(|\\゙", min_size=1, max_size=12))
def test_whatever_jmp_prints_is_read_back(text):
    [parse] = jampar.parse(text)
    found = [(piece.surface, piece.pos) for piece in read_pieces(str(parse), "", 1)]
    assert found == [(m.surface, m.pos) for m in parse.morphemes]


def test_the_fences_of_markdown_are_no_sentences(tmp_path):
    path = tmp_path / "pasted.txt"
    path.write_text("```text\n犬と|猫が|いる。\n```\n", encoding="utf-8")
    assert [gold.text for gold in read_gold(path)] == ["犬と猫がいる。"]
