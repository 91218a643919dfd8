"""HTML, Markdown and subtitles as input, and what is left of them in plain text."""

import re
from pathlib import Path
from random import Random

import pytest

import jampar

TIMES = "00:00:01,000 --> 00:00:02,000"
CASES = [
    row.split("\t")[1:] for row in (Path(__file__).parents[1] / "cases/documents.tsv").read_text("utf-8").splitlines()
]
MISSES = {"母さん　>2|飯　>2|まだ？": "a bare noun is taken to modify the next one"}


def shown(text):
    """A text with / between its lines, and its ruby as in 諦[あきら]; a base longer than a character opens with ^."""
    pieces = list(text.strip().replace("\n", "/"))
    for start, end, reading in text.ruby:
        pieces[start] = "^" * (end - start > 1) + pieces[start]
        pieces[end - 1] += f"[{reading}]"
    return "".join(pieces)


@pytest.mark.parametrize(
    ("page", "expected"),
    [
        ("<title>題</title><h1>見出し</h1><p>雨が<b>降</b>る<br>晴れ<li>一<li>二", "題/見出し/雨が降る/晴れ/一/二"),
        ("<table><tr><td>甲<td>乙</table><img alt='猫'><!-- 注 -->", "甲/乙"),
        ("<script>a<b;'<p>猫'</script><style>p{}</style><pre><code>犬</code></pre><svg><text>図</text></svg>雨", "雨"),
        ("機械の導\n  入と New\nYork &amp; &#x732B; &lt;b&gt; AT&T 1 < 2", "機械の導入と New York & 猫 <b> AT&T 1 < 2"),
        ('<a href="http://a.jp/">詳細</a>https://a.jp/?b=1&amp;c は<code>ls</code>で', "詳細 はlsで"),
        ("<ruby>小鳥遊<rp>(</rp><rt>たかなし</rt><rp>)</rp></ruby>さん", "^小鳥遊[たかなし]さん"),
        ("<ruby>漢<rt>かん<rp>)</rp>字<rt><b>ジ</b></ruby>と<ruby>強敵<rt>友</ruby>", "漢[かん]字[じ]と強敵"),
        ("<ruby><rb>漢</rb><rb>字</rb><rt>かん</rt><rt>じ</rt></ruby>", "漢[かん]字[じ]"),
        ("<![if IE]>雨<![endif]>&#" + "0" * 5000, "雨\ufffd" + "0" * 4992),
        ("<p><ruby>雨<rt>あめ</p><p>雪", "雨[あめ]/雪"),
        ("<p><font>雨" * 600, "/".join("雨" * 600)),
    ],
    ids=range(11),
)
def test_html(page, expected):
    assert shown(jampar.from_html(page)) == expected


@pytest.mark.parametrize(
    ("markdown", "expected"),
    [
        ("---\ntitle: 題\n---\n# 見出し #\n導\n入  \n次\n\n題\n===\n***", "見出し/導入/次/題"),
        ("**「雨」**が*降る*。~~雪~~ ***強い*** __風__", "「雨」が降る。雪 強い 風"),
        (
            "snake_case と 3*4*5 と \\*星\\* と a < b と [注] と *印",
            "snake_case と 3*4*5 と *星* と a < b と [注] と *印",
        ),
        ("[説明](http://a.jp/b_(c))と![図](a.png)[![印](b)](c)[参照][r][^1]<http://a.jp>\n\n[r]: /a", "説明と参照"),
        ("前\n```py\n猫\n\n```\n\n    犬\n\n~~~\n鳥\n~~~\n`a<b>*c*`を書く", "前/a<b>*c*を書く"),
        ("- 一\n  - [x] 二\n\n    続き\n1. 三\n> 引用\n> の続き\n>> 奥", "一/二/続き/三/引用の続き/奥"),
        ("- 一\n    - 二\n        - 三\n\n            続き", "一/二/三/続き"),
        ("名 | 値\n--|--\n猫 | `a\\|b`\n\n[^1]: 脚注", "名/値/猫/a\\|b/脚注"),
        ("<ruby>諦<rt>あきら</rt></ruby>め\n\n<!-- 注\n\n注 -->\n<div>雨</div>", "諦[あきら]め/雨"),
        ("この<script>と<pre>は\n\n雨<style>a{}</style>だ", "この<script>と<pre>は/雨だ"),
    ],
    ids=range(10),
)
def test_markdown(markdown, expected):
    assert shown(jampar.from_markdown(markdown)) == expected


@pytest.mark.parametrize(
    ("subtitles", "expected"),
    [
        (
            f"1\r\n{TIMES}\r\n{{\\an8}}<i>僕は</i>\r\n諦(あきら)めない\r\n\r\n2\r\n{TIMES}\r\n3\r\n",
            "僕は諦[あきら]めない/3",
        ),
        (f"1\n{TIMES}\n- 行こう\n- うん\n2\n{TIMES}\n\n（男）a<b\n\n雨", "行こう/うん/（男）a<b雨"),
        (
            f"1\n{TIMES}\n毎日頑張（がんば）る小鳥遊(たかなし)と男（ため息）",
            "毎日^頑張[がんば]る^小鳥遊[たかなし]と男（ため息）",
        ),
        (
            "WEBVTT 題\nKind: captions\n\nNOTE 注\n続き\n\n名前\n00:01.000 --> 00:02.000 line:0\n<v 太郎><c.red>雨</c>"
            "<00:00:01.500>&amp;<ruby>風<rt>かぜ</rt></ruby>と嵐(あらし)\n\n次\n00:03.000 --> 00:04.000\n雪\n\nNOTE 終",
            "雨&風[かぜ]と嵐[あらし]/雪",
        ),
    ],
    ids=range(4),
)
def test_subtitles(subtitles, expected):
    assert shown(jampar.from_subtitles(subtitles)) == expected


@pytest.mark.parametrize(
    ("kind", "text", "cause"),
    [
        ("html", "\n" + "<div>" * 600, "2: elements are nested more than 512"),
        ("html", "<span>" * 600, "1: elements are nested"),
        ("html", "雨\na<b のとき", "2: this tag or comment is never closed"),
        ("markdown", "雨\n\n" + "> - " * 60, "3: quotations and lists are nested more than 100"),
        ("markdown", "雨\n\n" + "[" * 200 + "雨" + "](a)" * 200, "3: links are nested more than 100"),
        ("subtitles", "雨だ。", "1: this is not SRT or WebVTT"),
        ("subtitles", f"1\n{TIMES}\n雨\n\n2\n00:0x --> 1\n", "6: these times cannot be read"),
        ("html", "<p>雨\n<script>a\n<p>晴れ", "2: this <script> is never closed"),
        ("markdown", "雨\n\n<iframe src=a>\n\n晴れ", "3: this <iframe> is never closed"),
    ],
    ids=range(9),
)
def test_a_fault_gets_its_line(command, kind, text, cause):
    with pytest.raises(jampar.TextError, match=f"line {cause}"):
        getattr(jampar, f"from_{kind}")(text)
    Path("a").write_text(text, encoding="utf-8")
    assert f"a:{cause}" in command("jmp", "--input-format", kind, "-i", "a", status=1)


def test_ruby_gives_the_reading(command):
    assert command("jmp", "-f", "reading", "--input", "html", "<ruby>本気<rt>マジ</rt></ruby>だ") == "まじだ\n"


@pytest.mark.parametrize("read", [jampar.from_html, jampar.from_markdown, jampar.from_subtitles])
def test_any_markup_is_read_or_refused(read):
    marks = "<ruby> </ruby> <rt> </rt> <rb> <rp> <p> <b> </b> <!-- --> < > & &amp; "
    marks += "* ** _ ` ``` [ ![ ](a) ] | - # 猫 犬(いぬ)"
    random, read_count = Random(0), 0
    for _ in range(1500):
        source = "".join(random.choices([*marks.split(), "\n", " ", "    "], k=12))
        try:
            text = read(f"{TIMES}\n{source}")
        except jampar.TextError as error:
            assert "never closed" in str(error)
        else:
            read_count += 1
            assert text.count("猫") <= source.count("猫")
            assert all("\n" not in text[start:end] for start, end, _ in text.ruby)
    assert read_count > 1000


@pytest.mark.parametrize(
    ("check", "marked"),
    [
        pytest.param(*case, marks=[pytest.mark.xfail(strict=True, reason=MISSES[case[1]])] if case[1] in MISSES else [])
        for case in CASES
    ],
)
def test_markup_in_plain_text(check, marked):
    if check == "sentences":
        assert "|".join(sentence.text for sentence in jampar.sentences(marked.replace("|", ""))) == marked
    else:
        found = jampar.parse(re.sub(r">\d+\|", "", marked))[0].bunsetsu
        assert "|".join(b.text + ("" if b.head is None else f">{b.head}") for b in found) == marked


@pytest.mark.parametrize(
    "marked",
    [
        "雨だ。\n|太郎が|来た。",
        "東京\r\n|大学に\n\n|行く",
        "\n|雨",
        "今日 は|晴れだ",
        "東京 大学に|行く",
        "**水**と|**塩**を|足す",
        "2**3は|8だ",
    ],
)
def test_line_breaks_and_spaces(marked):
    assert "|".join(b.text for b in jampar.parse(marked.replace("|", ""))[0].bunsetsu) == marked


def test_a_line_break_only_ends_a_bunsetsu():
    random = Random(0)
    for _ in range(300):
        text = "猫" + "".join(random.choices([*"\n\n\n 「」。、！がお本3★", "走る", "さん", "\r\n"], k=7))
        for bunsetsu in jampar.parse(text)[0].bunsetsu:
            assert re.fullmatch(r"[^\r\n]+[\r\n]*", bunsetsu.text), (text, bunsetsu.text)


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("にいろ／＼としみ／″＼", "にいろいろとしみじみ"),
        ("ところ／″＼にちょい／＼、ポトリ／＼と", "ところどころにちょいちょい、ポトリポトリと"),
        ("一つ／＼を知らず／＼、その時／″＼", "一つ一つを知らず知らず、その時々"),
        ("を拭《ふ》き／＼、一人／＼《ひとりひとり》", "を拭[ふ]き拭[ふ]き、^一人一人[ひとりひとり]"),
        ("／＼と、／＼", "／＼と、／＼"),
        ("〔VALE'RY〕の〔Franc,ais qu'il a` cœur, donc, l'e'te'〕", "VALÉRYのFrançais qu'il à cœur, donc, l'été"),
        ("〔be^te noire〕《ベート》と〔注〕と〔abc〕", "^bête noire[べーと]と〔注〕と〔abc〕"),
    ],
)
def test_aozora_repeats_and_accents(line, expected):
    assert shown(jampar.from_aozora(line)) == expected
