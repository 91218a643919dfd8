"""Every string gets a parse that joins back to it, and prints in every format."""

import json
import unicodedata
from pathlib import Path
from random import Random

import pytest
from text_promises import check_formats, check_parses, random_text

import jampar
from jampar.limits import MAX_CHARACTERS, MAX_PARSES

CASES = (Path(__file__).parents[1] / "cases" / "text.jsonl").read_text(encoding="utf-8").splitlines()
LOOKALIKES = ["+ 1D", "* -1D", "# S-ID:1", "@ a", "EOS\nEOS", "a\r\nb\r", "\\n\\t\\␣", " \u0301", "\u0600 ", "]]>"]


def words(text):
    return [(m.pos, m.reading, m.lemma) for m in jampar.parse(text)[0].morphemes]


@pytest.mark.parametrize("text", [*map(json.loads, CASES), *LOOKALIKES], ids=ascii)
def test_awkward_text(text):
    parses = jampar.parse(text, 3)
    check_parses(text, parses)
    check_formats(text, parses)


@pytest.mark.parametrize("seed", range(10))
def test_random_unicode(seed):
    random = Random(seed)
    for _ in range(15):
        text = random_text(random, 8)
        parses = jampar.parse(text, random.choice([1, 3]))
        check_parses(text, parses)
        check_formats(text, parses)


def test_text_longer_than_a_window():
    text = "辻\U000e0100堂の花が咲いた👩\u200d🔬。" * 50 + "https://example.com/" + "a" * 500
    check_parses(text, jampar.parse(text, 2))


@pytest.mark.parametrize(("unit", "n"), [("w", 1), ("a ", 1), ("★☆", 1), ("猫", 2)])
def test_a_run_with_countless_equal_parses_is_answered(unit, n):
    text = unit * (150 // len(unit))
    check_parses(text, jampar.parse(text, n))


@pytest.mark.parametrize("control", "\0\x01\x1b\x7f\x85", ids=ascii)
def test_a_control_character_is_a_symbol(control):
    assert (control, "SX") in [(m.surface, m.pos) for m in jampar.parse(f"前{control}後")[0].morphemes]


def test_a_lone_surrogate_is_refused():
    with pytest.raises(jampar.TextError, match=r"surrogate \(U\+D800\) at offset 1"):
        jampar.parse("猫\ud800")


@pytest.mark.parametrize(
    ("variant", "plain"),
    [
        ("ﾊﾟｿｺﾝでｹﾞｰﾑをする｡", "パソコンでゲームをする。"),
        ("Ｔｏｋｙｏで１２本買う", "Tokyoで12本買う"),
        (unicodedata.normalize("NFD", "学生がパンを食べた"), "学生がパンを食べた"),
        ("学生か゛ハ゜ンを食へ゛た", "学生がパンを食べた"),
    ],
)
def test_a_variant_parses_like_its_plain_spelling(variant, plain):
    check_parses(variant, jampar.parse(variant))
    assert words(variant) == words(plain)


@pytest.mark.parametrize(
    ("text", "lemma"),
    [("すごーーい景色だ。", "すごい"), ("ひろ〜い部屋", "ひろい"), ("学生ですぅ。", "です"), ("行きますぅ", "ます")],
)
def test_a_stretched_spelling_finds_its_word(text, lemma):
    assert lemma in [found for _, _, found in words(text)]


@pytest.mark.parametrize("text", ["ピョコャッタを見た", "ぬょろっぽが来た", "カムイㇰルを見た"])
def test_no_word_starts_with_a_small_kana_that_another_can_cover(text):
    for parse in jampar.parse(text, 5):
        unknown = [m for m in parse.morphemes if any(mark.startswith("from:unknown") for mark in m.marks)]
        assert not [m for m in unknown if "SMALL" in unicodedata.name(m.surface[0])]


def test_a_small_kana_starts_a_word_where_it_must():
    assert [m.surface for m in jampar.parse("★ャ")[0].morphemes] == ["★", "ャ"]


@pytest.mark.parametrize("text", ["🇯🇵", "👩\u200d🔬", "हिन्दी"])
def test_an_unknown_words_lemma_keeps_its_clusters_whole(text):
    assert "".join(lemma for _, _, lemma in words(text)) == text


def test_too_long_a_text_is_refused():
    with pytest.raises(jampar.TextError, match="limit is 1,000,000"):
        jampar.parse("あ" * (MAX_CHARACTERS + 1))


@pytest.mark.parametrize("n", [0, -1, MAX_PARSES + 1, 1.5, "2", None])
def test_a_bad_count_is_refused(n):
    with pytest.raises(jampar.TextError, match="from 1 to 1,000"):
        jampar.parse("猫", n)


def test_the_greatest_count_is_taken():
    parses = jampar.parse("くるまで", MAX_PARSES)
    assert 1 < len(set(map(str, parses))) == len(parses) <= MAX_PARSES


@pytest.mark.parametrize("call", [jampar.parse, jampar.compound, jampar.sentences])
def test_bytes_are_refused(call):
    with pytest.raises(jampar.TextError, match="must be a str"):
        call(b"text")


def test_no_pattern_starts_again_at_each_digit_of_a_long_number():
    """One that did would take a quarter of an hour."""
    assert [morpheme.pos for morpheme in jampar.parse("1234567890" * 25_000)[0].morphemes] == ["NDN"]
