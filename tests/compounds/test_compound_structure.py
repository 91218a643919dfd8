"""What holds of every compound's structure (section 3 of Miyazaki's paper), whatever the model."""

import pickle
from itertools import combinations
from random import Random

import pytest

import jampar

PARTS = "物価 安定 対策 推進 本部 前 総裁 東京 都 的 化 第 三 回 システム 情報 処理 者 非 新 ・ 山田 さん"
RANDOM = ["".join(Random(seed).choices(PARTS.split(), k=2 + seed % 7)).strip("・") + "会" for seed in range(25)]


def assert_sound(compound):
    words, arcs = compound.words, compound.arcs
    assert "".join(word.surface for word in words) == compound.text
    assert [arc.dependent for arc in arcs] == list(range(len(words) - 1))
    assert all(arc.dependent < arc.head < len(words) and arc.relation for arc in arcs)
    assert not [(a, b) for a, b in combinations(arcs, 2) if b.dependent < a.head < b.head]
    assert compound.fold(lambda word: word.surface, lambda left, right, _: left + right) == compound.text


@pytest.mark.parametrize("text", ["物価安定対策推進本部", "森永前日銀総裁", "情報処理" * 15, *RANDOM])
def test_each_word_has_one_later_head_and_no_arcs_cross(text):
    found = jampar.compound(text, 5)
    assert {compound.text for compound in found} == {text}
    assert [compound.cost for compound in found] == sorted(compound.cost for compound in found)
    assert len({(compound.words, compound.arcs) for compound in found}) == len(found)
    [parse] = jampar.parse(f"その{text}を見た。")
    for compound in [*found, *parse.compounds]:
        assert_sound(compound)
    for compound in parse.compounds:
        assert len(compound.words) > 1
        assert set(compound.words) <= set(parse.morphemes)


def test_every_bracketing_is_offered(toy_parser):
    parser = toy_parser("(B4 NP) (NP (:opt NP) @N:物価|対策|本部|花)")
    assert {str(compound) for compound in parser.compound("物価対策本部花", 100)} == {
        "[[[物価 対策] 本部] 花]",
        "[[物価 [対策 本部]] 花]",
        "[[物価 対策] [本部 花]]",
        "[物価 [[対策 本部] 花]]",
        "[物価 [対策 [本部 花]]]",
    }


def test_a_relations_cost_decides_the_structure_but_not_the_cost_of_the_parse(toy_parser):
    nouns = "(B4 NP) (NP (:opt NP) @NNG:物価|対策|本部) (:across @N @N :cost never)"
    [plain] = toy_parser(nouns).parse("物価対策本部")
    [drawn] = toy_parser(nouns + "(:relation 所管 @N:物価 @N:本部 :cost -50)").parse("物価対策本部")
    assert str(plain.compounds[0]) == "[[物価 対策] 本部]"
    assert drawn.compounds[0].arcs == ((0, 2, "所管"), (1, 2, "-"))
    assert drawn.cost == plain.cost


def test_one_word_is_a_compound_with_no_arcs():
    [compound] = jampar.compound("花")
    assert (str(compound), compound.arcs) == ("花", ())


@pytest.mark.parametrize("text", ["", "。", "花" * 2001], ids=["empty", "a stop", "too long"])
def test_what_is_no_noun_is_refused(text):
    with pytest.raises(jampar.TextError):
        jampar.compound(text)


def test_a_compound_has_its_span():
    text = "その物価対策を見た。"
    [compound] = jampar.parse(text)[0].compounds
    assert text[compound.start : compound.end] == compound.text == "物価対策"


@pytest.mark.parametrize(
    ("text", "subpos", "upos"),
    [
        ("東京都", "地名", "PROPN"),
        ("神奈川県横須賀市", "地名", "PROPN"),
        ("山田太郎", "人名", "PROPN"),
        ("山田さん", "人名", "PROPN"),
        ("三井信託銀行", "組織名", "PROPN"),
        ("東京土産", "普通名詞", "NOUN"),
        ("物価対策", "普通名詞", "NOUN"),
    ],
)
def test_a_packed_name_keeps_its_class(text, subpos, upos):
    [parse] = jampar.parse(f"{text}が好きだ。")
    for packed in (parse.packed(), pickle.loads(pickle.dumps(parse)).packed()):
        word = packed.words[0]
        assert (word.surface, packed.morphemes[0].pos, word.subpos, word.upos) == (text, "$N", subpos, upos)


def test_an_arc_keeps_its_case_and_unpacks_without_it():
    [arc] = pickle.loads(pickle.dumps(jampar.compound("政府発表")[0])).arcs
    assert (tuple(arc), arc.case) == ((0, 1, "サ変格"), "ガ")


def test_a_relation_that_binds_settles_the_structure(rules_file):
    parser = jampar.Parser(grammars=[rules_file("(:relation 結合 @N:岡本 @N:製作 :binds)")])
    assert parser.compound("岡本製作所")[0].arcs[0] == (0, 1, "結合")
    assert jampar.compound("岡本製作所")[0].arcs[0].head == 2


@pytest.mark.parametrize("option", [":makes", ":makes @V", ":makes @NNX", ":binds 3"])
def test_a_wrong_option_of_a_relation_is_refused(rules_file, option):
    with pytest.raises(jampar.RuleError, match=":makes"):
        jampar.Parser(grammars=[rules_file(f"(:relation 試 @N @N {option})")])
