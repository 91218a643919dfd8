import textwrap

import pytest

import jampar

PARAGRAPH = "新しいシステムの導入を検討しています。費用と効果については、来週の会議であらためて詳しく説明します。"


@pytest.mark.parametrize(
    ("text", "joined"),
    [
        ("システムの導\n入を検討する。\n", "システムの導入を検討する。\n"),
        ("導\r\n入する。\r\n\r\n \r\n次の段\r\n落。", "導入する。\n次の段落。"),
        ("　一つ目の段\n落だ。\n　二つ目だ。\n　三つ目だ。", "　一つ目の段落だ。\n　二つ目だ。\n　三つ目だ。"),
        ("  字下げの導 \n  入だ。", "  字下げの導入だ。"),
        ("これは New\nYork の話で、\nAI を使う。", "これは New York の話で、AI を使う。"),
        ("https://example.com/a\nbc を見る。費用は1,0\n00円。", "https://example.com/abc を見る。費用は1,000円。"),
        ("持ち物\n・筆記用\n　具\n・弁当\n1. 集合\n2. 出発", "持ち物\n・筆記用具\n・弁当\n1. 集合\n2. 出発"),
        ("> 導\n> 入の件\n>> 前の\n> > 話\n承知しま\nした。", "> 導入の件\n>> 前の話\n承知しました。"),
        ("From: a\nSubject: 導\n入\n-----\n本文", "From: a\nSubject: 導入\n-----\n本文"),
        ("彼は言った。\n「帰\nる」", "彼は言った。\n「帰る」"),
        ("", ""),
    ],
)
def test_what_is_joined(text, joined):
    assert jampar.unwrap(text) == joined


@pytest.mark.parametrize("width", range(1, 40))
def test_any_width_gives_the_paragraph_back(width):
    assert jampar.unwrap(textwrap.fill(PARAGRAPH * 9, width)) == PARAGRAPH * 9


def test_a_short_line_among_full_ones_ends_a_paragraph():
    text = "\n".join(["概要", textwrap.fill(PARAGRAPH, 22), textwrap.fill(PARAGRAPH, 22)])
    assert jampar.unwrap(text).split("\n") == ["概要", PARAGRAPH, PARAGRAPH]


@pytest.mark.parametrize("function", [jampar.unwrap, jampar.from_aozora, jampar.sentences, jampar.words])
def test_bytes_are_refused(function):
    with pytest.raises(jampar.TextError, match="must be a str"):
        function(b"a")
