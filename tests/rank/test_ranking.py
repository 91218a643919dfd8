"""Ranks, distinct paths, packed compounds and fallbacks."""

import pytest

import jampar
from jampar.cli.jmp import main

TEXTS = ["くるまでまつ。", "東京都知事選挙に行ってきました。", "すもももももももものうち", "今日は雨だ。" * 90]


def line_of(parse):
    return str(parse).partition(":")[2]


@pytest.mark.parametrize("text", TEXTS, ids=range(len(TEXTS)))
def test_the_n_best_are_ordered_ranked_and_distinct(text):
    parses = jampar.parse(text, 10)
    costs = [parse.cost for parse in parses]
    assert len(parses) == 10
    assert costs == sorted(costs)
    assert [parse.rank for parse in parses] == [sorted(set(costs)).index(cost) + 1 for cost in costs]
    assert len({line_of(parse.packed()) for parse in parses}) == 10
    assert {"".join(m.surface for m in parse.morphemes) for parse in parses} == {text}


@pytest.mark.parametrize("text", TEXTS[:3])
def test_a_longer_list_starts_with_the_costs_of_a_shorter(text):
    parser = jampar.Parser(prune=False)
    costs = [parse.cost for parse in parser.parse(text, 30)]
    assert [[parse.cost for parse in parser.parse(text, n)] for n in (1, 7)] == [costs[:1], costs[:7]]


def test_equal_costs_share_a_rank(toy_parser):
    parser = toy_parser("(B1 @pP15) (B1 @pP23 :cost 5) (B1 @pP32 :cost 5) (B1 @pP4 :cost 9)")
    assert [(parse.rank, parse.cost) for parse in parser.parse("と", 10)] == [(1, 0), (2, 5), (2, 5), (3, 9)]


def test_trees_of_one_path_line_count_once(toy_parser):
    parser = toy_parser("(B1 X) (B2 X :cost 1) (X @SP2:、) (X X X) (:across @any @any :cost never)")
    assert list(map(str, parser.parse("、" * 12, 10))) == ["1/0:" + "/".join(["、(SP2)"] * 12)]


def test_no_path_is_mistaken_for_another_wherever_it_stands(toy_parser):
    parser = toy_parser("(B1 (:some @SX:★|☆)) (B2 @SP1:。)")
    assert {len(parser.parse("。" * offset + "★☆" * 4, 200)) for offset in range(40)} == {2**7}


def test_a_long_compound_does_not_flood_the_list(toy_parser):
    parser = toy_parser("(NP @NNG) (NP NP @NNG) (B1 NP @pP15) (B1 NP @pP23 :cost 1) (:across @p @any :cost never)")
    compound = "物価安定対策推進本部" * 3
    lines = [str(parse.packed()) for parse in parser.parse(compound + "と", 10)]
    assert lines == [f"1/0:{compound}($N)/と(pP15)", f"2/1:{compound}($N)/と(pP23)"]


def test_packing_keeps_a_single_noun_and_the_rest_of_the_parse():
    [parse] = jampar.parse("物価安定対策の花")
    packed = parse.packed()
    assert [(m.surface, m.start, m.end) for m in packed.morphemes if m.pos == "$N"] == [("物価安定対策", 0, 6)]
    assert packed.morphemes[1:] == parse.morphemes[-2:]
    assert packed.morphemes[0].reading == "ぶっかあんていたいさく"
    assert packed.tree.morphemes == packed.morphemes
    assert (packed.cost, packed.rank, packed.text) == (parse.cost, parse.rank, parse.text)


def test_jmp_packs_with_capital_n(capsys):
    assert main(["-n", "3", "-c", "-N", "物価安定対策の花"]) == 0
    lines = capsys.readouterr().out.splitlines()
    assert lines == [str(parse.packed()) for parse in jampar.parse("物価安定対策の花", 3)]
    assert ":物価安定対策($N)/の(" in lines[0]


@pytest.mark.parametrize("prune", [False, True])
def test_a_fallback_covers_only_what_no_rule_fits(toy_parser, prune):
    [parse] = toy_parser("(B1 @NNG:花 @pP11)", prune).parse("花が★花が")
    assert [(b.text, b.fallback) for b in parse.bunsetsu] == [("花が", False), ("★", True), ("花が", False)]
    assert parse.cost > 0


def test_no_fallback_is_offered_where_the_rules_fit(toy_parser):
    assert list(map(str, toy_parser("(B1 @NNG:花 @pP11 :cost 900000)").parse("花が", 10))) == [
        "1/900000:花(NNG)/が(pP11)"
    ]


@pytest.mark.parametrize("rules", ["", "(B1 @N) (:across @any @any :cost never) (:across $START @any :cost never)"])
def test_any_grammar_gives_a_parse(toy_parser, rules):
    [parse] = toy_parser(rules).parse("梅の花が咲きました。")
    assert "".join(b.text for b in parse.bunsetsu) == "梅の花が咲きました。"
    assert any(b.fallback for b in parse.bunsetsu)


@pytest.mark.parametrize("n", [0, -1, 1001, 1.5, "2", None])
def test_a_bad_count_is_refused(n):
    with pytest.raises(jampar.JamparError, match="whole number"):
        jampar.parse("花", n)
