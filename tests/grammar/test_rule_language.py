"""What each construct of the rule language matches. Only written costs count here."""

import pytest

import jampar


def matches(parser, text):
    """Whether the rules make one bunsetsu of the text."""
    return any(len(p.bunsetsu) == 1 and not p.bunsetsu[0].fallback for p in parser.parse(text, 50))


def bracketed(node):
    if isinstance(node, jampar.Morpheme):
        return node.surface
    return f"({node.label} {' '.join(map(bracketed, node.children))})"


@pytest.mark.parametrize(
    ("rules", "accepted", "refused"),
    [
        ("(B1 @pP11)", ["が"], ["を"]),
        ("(B1 @pP)", ["が", "を", "の"], ["は"]),
        ("(B1 @pP:が|を)", ["が", "を"], ["に"]),
        ("(B1 @any:は)", ["は"], ["が"]),
        ("(B1 @pP1*)", ["が", "で"], ["の"]),
        ("(B1 $N @pP11)", ["花が", "的が"], ["。が"]),
        ("(B1 @V=読む @i)", ["読む", "読ま"], ["飲む"]),
        ("(B1 @V:読=読める|読む @i5M6)", ["読む"], ["よむ"]),
        ("(B1 Case:を) (Case @pP (:opt @pK))", ["を", "をも"], ["にも"]),
        ('(B1 @SB1:"(" @SB1:"\\"" @SB2:")")', ['(")', '（"）'], ['["]']),
        ('(B1 @SX:"#" @SX:"|") # a comment (', ["#|"], ["|#"]),
        ("(B1 @any:t|nil|inf @NDN:１２)", ["t12", "nil１２", "inf12"], ["x12", "t13"]),
        ("(B1 @pP11 @pP12 @pP13 @pP14 @pP15)", ["がをにへと"], ["がをにへ"]),
        ("(B1 @pP13 (:opt @pK))", ["に", "には"], ["にはは"]),
        ("(B1 @pP13 (:many @pK))", ["に", "にはもは"], ["は"]),
        ("(B1 (:some @pP13 @pK))", ["には", "にはにも"], ["に", "にはに"]),
        ("(B1 (:or @pP11 (:seq @pP13 @pK)))", ["が", "には"], ["に", "がは"]),
        ("(B1 X) (X @SB1:「 (:or X @pK) @SB2:」)", ["「は」", "「「は」」"], ["「「は」"]),
        ("(W= @V5K0 @i5K%) (B1 W3)", ["書き"], ["書く"]),
        ("(W*= @V*0 @i*%) (B1 W5M6)", ["読む"], ["読み", "書く"]),
        ("(B1 @xa4% @xa4%)", ["ますます", "ませませ"], ["ますませ"]),
        ("(B1 @pP @pK) (:within @pP11 @pK :cost never)", ["には"], ["がは"]),
        ("(B1 @pP @pK) (:within @any @pK :cost never) (:within @pP13 @pK :cost 0)", ["には"], ["をも"]),
    ],
)
def test_matching(toy_parser, rules, accepted, refused):
    parser = toy_parser(rules)
    assert [text for text in accepted + refused if matches(parser, text)] == accepted


@pytest.mark.parametrize(
    ("rules", "tree"),
    [
        ("(B1 @pP13 (Topic @pK))", "(B1 に (Topic は))"),
        ("(B1 (Outer (Inner @pP13) @pK))", "(B1 (Outer (Inner に) は))"),
        ("(B1 _Hidden) (_Hidden @pP13 @pK)", "(B1 に は)"),
        ("(B1 pP13 pK) (p* @p*)", "(B1 (pP13 に) (pK は))"),
        ("(B1 (First @pP13) @pK) (B1 (Last @pP13) @pK :cost -1)", "(B1 (Last に) は)"),
    ],
)
def test_trees(toy_parser, rules, tree):
    assert bracketed(toy_parser(rules).parse("には")[0].bunsetsu[0].tree) == tree


def test_an_embedded_subtree_is_matched_only_in_place(toy_parser):
    parser = toy_parser("(B1 (Case @pP11) @pK) (B2 (Case @pP13))")
    assert [text for text in ("がは", "に", "には", "が") if matches(parser, text)] == ["がは", "に"]


def test_a_node_knows_its_rule(toy_parser):
    rule = toy_parser("# a comment\n\n  (B1 @pK)").parse("は")[0].bunsetsu[0].tree.rule
    assert (rule.line, rule.column) == (3, 3)


def test_a_cost_is_the_sum_of_rules_and_connections(toy_parser):
    parser = toy_parser(
        """
        (B1 (Case @pP13 :cost 1) @pK :cost 20)
        (:within @pP @pK :cost 300)
        (:across @pK @pP :cost 4000)
        (:across $START @any :cost 50000)
        (:across @any $END :cost -600000)
        """
    )
    assert parser.parse("にはにも")[0].cost == 2 * 321 + 4000 + 50000 - 600000


def test_features_come_from_any_rule_and_the_outermost_wins(toy_parser):
    parser = toy_parser(
        """
        (Case @pP13 :features (case に) (role inner) (kakari 連体) (uke 連体))
        (B1 Case :features (role outer) (uke 連用 連体))
        """
    )
    [bunsetsu] = parser.parse("に")[0].bunsetsu
    assert (bunsetsu.kakari, bunsetsu.uke) == ("連体", ("連体", "連用"))
    assert bunsetsu.features == {"case": "に", "role": "outer"}


@pytest.mark.parametrize(("head", "is_bunsetsu"), [("B1", True), ("BE", True), ("BQ2", True), ("Bare", False)])
def test_which_symbols_are_bunsetsu(toy_parser, head, is_bunsetsu):
    assert matches(toy_parser(f"({head} @pK)"), "は") == is_bunsetsu


def test_of_two_rules_that_tie_the_later_wins(toy_parser):
    parser = toy_parser("(B1 @pK :features (from first))\n(B1 @pK :features (from second))")
    assert parser.parse("は")[0].bunsetsu[0].features == {"from": "second"}


def test_a_users_pattern_makes_one_word_in_either_width(rules_file):
    parser = jampar.Parser(grammars=[rules_file('(:pattern @NNP "[A-Z]{3}-\\d{4}")')])
    for number in ("XKR-2041", "ＸＫＲ－２０４１"):
        for parse in parser.parse(f"部品は{number}です。", 10):
            assert (number, "NNP") in [(m.surface, m.pos) for m in parse.morphemes]


def test_a_pattern_with_a_cost_only_competes(toy_parser):
    parses = toy_parser('(:pattern @NNP "には" :cost 7) (B1 (:or @NNP (:seq @pP13 @pK)))').parse("には", 5)
    assert list(map(str, parses)) == ["1/0:に(pP13)/は(pK)", "2/7:には(NNP)"]


@pytest.mark.parametrize("word", ["12,800", "3.5", "https://example.com/a?b=1", "info@example.com"])
def test_the_shipped_patterns(word):
    assert word in [m.surface for m in jampar.parse(f"答えは{word}です。")[0].morphemes]


def test_a_users_relation_names_an_arc(rules_file):
    parser = jampar.Parser(grammars=[rules_file("(:relation 対象 @N:情報 @N:処理 :adjacent)")])
    arcs = {found.arcs for found in parser.compound("情報処理", 5) if str(found) == "[情報 処理]"}
    assert arcs == {((0, 1, "対象"),)}


def test_a_shipped_topic_can_be_left_out():
    def has_contraction(parser):
        return any(m.pos.startswith("vC") for parse in parser.parse("読んじゃう。", 10) for m in parse.morphemes)

    assert has_contraction(jampar.Parser())
    assert not has_contraction(jampar.Parser(without=["colloquial"]))


def test_a_semicolon_starts_a_comment_unless_it_is_part_of_a_rule(toy_parser):
    parser = toy_parser(';; "a (note\n(B1 @NNG:花 ; the noun)\n @any:; :features (mark ;)) ;(B2 @any)')
    [bunsetsu] = parser.parse("花;")[0].bunsetsu
    assert (bunsetsu.symbol, bunsetsu.features["mark"]) == ("B1", ";")
