"""The shape of the formats that other programs read."""

import json

import pytest
import rhoknp

import jampar
from jampar.formats import formatter


def printed(name, text, n=1, number=1):
    return formatter(name)(jampar.parse(text, n), number)


def test_jsonl_has_the_names_and_values_of_the_api():
    text = '梅の花が"咲き"ました。\u2028'
    [line] = printed("jsonl", text, 3).splitlines()
    unit = json.loads(line)
    assert (list(unit), unit["text"]) == (["text", "parses"], text)
    for shown, parse in zip(unit["parses"], jampar.parse(text, 3), strict=True):
        assert (shown["rank"], shown["cost"]) == (parse.rank, parse.cost)
        for phrase, bunsetsu in zip(shown["bunsetsu"], parse.bunsetsu, strict=True):
            for name in ("text", "start", "end", "symbol", "kakari", "features", "fallback"):
                assert phrase[name] == getattr(bunsetsu, name)
            assert phrase["uke"] == list(bunsetsu.uke)
            names = ("surface", "start", "end", "pos", "reading", "lemma", "normal")
            assert phrase["morphemes"] == [{name: getattr(m, name) for name in names} for m in bunsetsu.morphemes]


def test_jsonl_answers_an_empty_unit():
    assert json.loads(printed("jsonl", "")) == {"text": "", "parses": [{"rank": 1, "cost": 0, "bunsetsu": []}]}


def test_knp_opens_a_block_for_each_path():
    lines = printed("knp", "くるまでまつ。", 3, number=7).splitlines()
    headers = [f"# S-ID:7 RANK:{parse.rank} COST:{parse.cost}" for parse in jampar.parse("くるまでまつ。", 3)]
    assert [line for line in lines if line.startswith("# ")] == headers
    assert lines.count("EOS") == 3


def test_knp_is_in_jumans_units_and_tags():
    sentence = rhoknp.Sentence.from_knp(printed("knp", "静かな庭に花が咲いた。"))
    assert [phrase.text for phrase in sentence.phrases] == ["静かな", "庭に", "花が", "咲いた。"]
    assert [(m.text, m.reading, m.lemma, m.pos, m.conjform) for m in sentence.morphemes[::5]] == [
        ("静かな", "しずかな", "静かだ", "形容詞", "ダ列基本連体形"),
        ("咲いた", "さいた", "咲く", "動詞", "タ形"),
    ]


@pytest.mark.parametrize(("text", "form"), [("本を読んだ。", "タ形"), ("本を読んで寝る。", "タ系連用テ形")])
def test_knp_names_a_voiced_form(text, form):
    verb = rhoknp.Sentence.from_knp(printed("knp", text)).morphemes[2]
    assert (verb.lemma, verb.conjform) == ("読む", form)


def test_knp_keeps_a_compounds_arcs_inside_its_bunsetsu():
    sentence = rhoknp.Sentence.from_knp(printed("knp", "政府が物価安定対策を発表した。"))
    assert len(sentence.base_phrases) > len(sentence.phrases)
    for phrase in sentence.phrases:
        *inner, last = phrase.base_phrases
        assert all(base.index < base.parent_index <= last.index for base in inner)


@pytest.mark.parametrize("text", ["花 と  鳥\tと　風", "* 1D", "+ 花", "# S-ID:9", "EOS", "@ 花", 'a"b<c>'])
def test_rhoknp_reads_text_that_looks_like_the_format(text):
    block = printed("knp", text)
    assert all(all(line.split(" ")) for line in block.splitlines())
    morphemes = rhoknp.Sentence.from_knp(block).morphemes
    assert "".join(m.text for m in morphemes).replace("\\␣", " ").replace("\\t", "\t") == text
