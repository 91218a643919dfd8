"""What holds of every compound's structure (section 3 of Miyazaki's paper), whatever the model."""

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
