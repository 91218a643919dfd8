from pathlib import Path
from random import Random

import pytest
from text_promises import check_sentences, random_text

import jampar

CASES = Path(__file__).parents[1] / "cases"
DIALOGUE_AND_CHAT = [
    line for name in ("sentences.tsv", "dialogue.tsv") for line in (CASES / name).read_text("utf-8").splitlines()
]

IN_A_NAME = pytest.mark.xfail(reason="A mark inside a name is taken for the end of a sentence", strict=True)


@pytest.mark.parametrize(
    "marked",
    [
        "雨だ。|傘を差す。",
        "本当？|はい！！|そうか",
        "雨だ。　|傘を差す。 ",
        "彼は「雨だ。帰ろう。」と言った。|私も帰った。",
        "「彼は『雨だ。』と言った。本当だ。」と聞いた。|嘘だ。",
        "「まさか！」。|次だ。",
        "注（例外がある。後述。）を見よ。|次だ。",
        '彼は"雨だ。帰る。"と言った。|次だ。',
        "「閉じない。|次だ。",
        "開かない。」|次だ。",
        "えっ！と思った。|すごい！|とても速い。",
        "値は3.5だ．|次は１．５だ．",
        "https://example.com/a?b=1を見よ。|Yahoo!を使う。",
        "Mr. Smith left. |He came back! |OK.",
        "1. 項目を選ぶ.|次へ進む.",
        "えーと...そうだ。|うん。…|次だ。",
        "やった‼\ufe0f|次だ。",
        "\n見出し\r\n\r\n|本文だ。\n \n|続き",
        " ",
        *DIALOGUE_AND_CHAT,
        pytest.param("Yahoo!ニュースを読む。", marks=IN_A_NAME),
        pytest.param("モーニング娘。の曲だ。", marks=IN_A_NAME),
    ],
)
def test_cuts(marked):
    text = marked.replace("|", "")
    found = jampar.sentences(text)
    assert [sentence.text for sentence in found] == marked.split("|")
    check_sentences(text, found)


def test_offsets():
    assert jampar.sentences("𠮷田だ。猫だ。") == [jampar.Sentence("𠮷田だ。", 0, 4), jampar.Sentence("猫だ。", 4, 7)]


def test_a_lone_surrogate_is_cut_like_any_other_character():
    assert [sentence.text for sentence in jampar.sentences("行く！あ\ud800")] == ["行く！", "あ\ud800"]


def test_no_text_has_no_sentence():
    assert jampar.sentences("") == []


@pytest.mark.parametrize("unit", ["「", "」", "。", "「。」", "(「", "。)", ". ", "「a!」", "😊", "w ", "(^", "「あ」"])
def test_long_runs_of_marks(unit):
    check_sentences(unit * 5000, jampar.sentences(unit * 5000))


def test_random_text_joins_back():
    random = Random(0)
    for _ in range(3000):
        text = random_text(random, 20)
        check_sentences(text, jampar.sentences(text))
