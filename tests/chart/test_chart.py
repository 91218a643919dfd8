from toy import Toy

from jampar.options import ALL_EDGES

WORDS = "梅/NNPL 花/NNPL の/pP21 が/pP11"
RULES = "(NP @NNPL) (NP NP NP) (B1 NP @pP) (Unused @NNPL)"


def edges(text, rules=RULES, **options):
    chart = Toy(WORDS, rules).chart(text, **options)
    return {(edge.symbol.name, text[edge.first.start : edge.last.end]): edge for edge in chart.edges if edge.symbol}


def test_rules_build_edges_bottom_up():
    assert set(edges("梅の花が")) == {("NP", "梅"), ("B1", "梅の"), ("NP", "花"), ("B1", "花が")}


def test_an_edge_that_no_path_can_use_is_made_only_on_request():
    assert ("Unused", "梅") not in edges("梅の")
    assert ("Unused", "梅") in edges("梅の", goal=ALL_EDGES)


def test_the_derivations_of_one_span_share_an_edge():
    noun = edges("のののが", "(NP @pP21) (NP NP NP) (B1 NP @pP11)")["NP", "ののの"]
    assert noun.compound and len(noun.others) == 1


def test_an_edge_keeps_its_cheapest_derivation():
    edge = edges("梅が", "(B1 @NNPL @pP :cost 7) (B1 @NNPL @pP11 :cost 3)")["B1", "梅が"]
    assert (edge.cost, [other.cost for other in edge.others]) == (3, [7])


def test_the_beam_widens_until_a_rule_derives_the_path():
    toy = Toy("梅/NNPL 梅花/NNPO/900 花/NNPL", "(B1 @NNPL @NNPL @NNPL) (B1 @NNPO)")
    assert toy.paths("梅花") == ["梅花"]


def test_a_word_that_no_rule_takes_is_a_fallback():
    [trace] = Toy(WORDS, RULES).traces("梅のが")
    assert [rule.name for rule, *_ in trace.rules] == ["NP", "B1", "BX"]
    assert Toy(WORDS, RULES).traces("梅のが", allow_fallback=False) == []
