"""Every output has the dependencies."""

import json
import os
import re
from pathlib import Path
from xml.etree import ElementTree

import conllu
import pytest
import rhoknp

import jampar
from jampar.formats import formatter
from jampar.formats.arcs import Bundle, bundles
from jampar.support.width import display_width

TEXT = "太郎は花子が書いた本を読んだ。"
HEADS = [4, 2, 3, 4, None]
CASES = Path(__file__).parents[1] / "cases"
CORPUS = Path(os.environ.get("JAMPAR_CORPUS", Path(__file__).parents[3] / "shared" / "corpus"))


def printed(name, text, n=1):
    return formatter(name)(jampar.parse(text, n), 1)


def test_jsonl():
    [parse] = json.loads(printed("jsonl", TEXT))["parses"]
    assert [(b["head"], b["relation"]) for b in parse["bunsetsu"]] == [(h, h and "D") for h in HEADS]


def test_rhoknp_finds_each_parent():
    text = "犬と猫が情報処理技術を研究所で学んだ。"
    [parse], sentence = jampar.parse(text), rhoknp.Sentence.from_knp(printed("knp", text))
    assert [phrase.parent and phrase.parent.index for phrase in sentence.phrases] == [b.head for b in parse.bunsetsu]
    assert sentence.phrases[0].dep_type.value == "P"
    for phrase in sentence.phrases[:-1]:
        assert phrase.base_phrases[-1].parent == phrase.parent.base_phrases[-1]


def test_deps():
    assert printed("deps", TEXT + "雨だ。").split("\n") == [
        "    太郎は-D",
        "花子が-D   |",
        "  書いた-D |",
        "      本を-D",
        "    読んだ。",
        "雨だ。",
        "",
        "",
    ]


def test_deps_puts_each_letter_over_the_end_of_its_head():
    [parse] = jampar.parse("昨日、ＡＢＣ社とABC社の2人がｶﾌｪで会って、新しい計画について長く話した。")
    lines = formatter("deps")([parse], 1).splitlines()
    ends = [display_width(line[: line.index(b.text)] + b.text) for line, b in zip(lines, parse.bunsetsu, strict=False)]
    assert [end + 2 for end in ends[:-1]] == [ends[bunsetsu.head] for bunsetsu in parse.bunsetsu[:-1]]


def test_deps_of_an_endless_sentence_stays_narrow():
    assert max(map(len, printed("deps", "猫の" * 500).splitlines())) < 220


def test_svg_and_dot_draw_each_arc():
    arcs = ElementTree.fromstring(printed("svg", TEXT)).findall(".//{*}g[@class='arc']")
    drawn = [(arc.find("{*}title").text, len(arc.findall("{*}text"))) for arc in arcs]
    assert drawn == [("→ 書いた", 1), ("→ 本を", 1), ("→ 読んだ。", 2)]
    arrows = re.findall(r'p0_b(\d) -> p0_b(\d) \[label="D"', printed("dot", TEXT))
    assert sorted((int(at), int(head)) for at, head in arrows) == list(enumerate(HEADS[:-1]))


def test_an_arc_between_rows_leaves_one_and_enters_the_other():
    assert bundles(HEADS, [range(3), range(3, 5)]) == [
        [Bundle(2, [1], False, 1), Bundle(3, [2], False, 1), Bundle(4, [0], False, 2)],
        [Bundle(3, [], True, 1), Bundle(4, [3], True, 2)],
    ]


@pytest.mark.parametrize(
    ("text", "arcs"),
    [
        (TEXT, "太郎 nsubj 読, は case 太郎, 書 acl 本, い mark 書, 本 obj 読, だ aux 読, 。 punct 読, 読 root -"),
        ("この花はとても静かな庭にある。", "この det 花, とても advmod 静か, 静か acl 庭, 庭 obl あ"),
        ("彼は学生だと思う。", "学生 ccomp 思, だ cop 学生"),
        ("情報処理技術を三回勉強した。", "情報 compound 処理, 技術 obj 勉強, 三 nummod 回, し aux 勉強"),
        ("雨だ。帰ろう。", "雨 root -, 帰 parataxis 雨"),
        ("象は鼻が長い。", "象 nsubj:outer 長, 鼻 nsubj 長"),
        ("食べて寝る。", "て mark 食べ, 食べ advcl 寝"),
        ("歌手および俳優", "および cc 俳優"),
        ("本について話している。", "本 obl 話, に case 本, つ fixed に, いる fixed て"),
        ("本を読むことができる。", "読 root -, 本 obj 読, が fixed こと, でき fixed こと"),
        ("雨だと言った。", "と case 雨, 雨 ccomp 言"),
    ],
)
def test_conllu_labels(text, arcs):
    [sentence] = conllu.parse(printed("conllu", text))
    forms = ["-", *[token["form"] for token in sentence]]
    assert set(arcs.split(", ")) <= {f"{t['form']} {t['deprel']} {forms[t['head']]}" for t in sentence}
