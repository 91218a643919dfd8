"""The tree with its hidden nodes."""

import pickle

import pytest

import jampar


def steps(text, parser=None):
    """The name and text of each node that joins something, innermost first."""
    [bunsetsu] = (parser or jampar.Parser()).parse(text)[0].bunsetsu
    nodes = [node for node, depth in bunsetsu.derivation.walk() if isinstance(node, jampar.Tree) and depth]
    joining = [node for node in nodes[::-1] if len(node.children) > 1 and node.symbols[0].startswith("_")]
    return [(node.label, "".join(morpheme.surface for morpheme in node.morphemes)) for node in joining]


def test_a_predicate_nests():
    assert steps("書き直させられたくなかったらしい。")[-6:] == [
        ("使役", "書き直させ"),
        ("受身", "書き直させられ"),
        ("希望", "書き直させられたく"),
        ("否定", "書き直させられたくなかっ"),
        ("過去", "書き直させられたくなかった"),
        ("推定", "書き直させられたくなかったらしい"),
    ]


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("読んでしまいました。", "テ形 完了 丁寧 過去"),
        ("食べなければならない。", "条件 当為 慣用の否定"),
        ("走っているだろう。", "テ形 継続 推量 意志・推量"),
        ("学生ではない。", "断定 否定"),
    ],
)
def test_names(text, names):
    assert [name for name, _ in steps(text)] == names.split()


def test_the_tree_is_the_derivation_without_its_hidden_nodes():
    def visible(node):
        if isinstance(node, jampar.Morpheme):
            return [node]
        children = tuple(shown for child in node.children for shown in visible(child))
        return children if getattr(node, "symbols", "x")[0][0] == "_" else [(node.label, children, node.rule)]

    for parse in jampar.parse("「東京都知事選挙」の結果は、★まだ分からないでしょう？", 20):
        assert visible(parse.derivation) == [parse.tree]
        assert parse.derivation.morphemes == parse.morphemes
        assert parse.packed().derivation.morphemes == parse.packed().morphemes


def test_a_users_names_win(rules_file):
    parser = jampar.Parser(grammars=[rules_file('(:name 可能 _Ichidan2 @TV=られる) (:gloss BE 結び "The end" 花/。)')])
    assert steps("見られる。", parser) == [("可能", "見られる")]
    assert str(parser.parse("見られる。")[0].derivation).split("\n")[1:3] == ["  |-結び &BE", "    |-可能 _Ichidan6"]


def test_a_node_with_no_name_keeps_its_symbol(toy_parser):
    [parse] = toy_parser("(B1 _Pair) (_Pair @NNG:花 (:some @pP11))").parse("花がが")
    assert parse.derivation.bracketed() == "(S (B1 (_Pair (NNG 花) (pP11 が) (pP11 が))))"


def test_pickles_keep_the_derivation():
    [parse] = jampar.parse("読ませない。")
    assert str(pickle.loads(pickle.dumps(parse)).derivation) == str(parse.derivation)
    assert str(pickle.loads(pickle.dumps(parse.derivation))) == str(parse.derivation)


@pytest.mark.parametrize(
    ("rules", "cause"),
    [
        ("(:gloss _Te テ形)", "write .:gloss SYMBOL NAME"),
        ('(:gloss _Verb= 動詞 "A verb" 書く)', "each of the nine forms"),
        ("(:name @TVA)", "write .:name NAME TERM"),
        ("(:name 受身 @TVX)", "unknown part of speech"),
    ],
)
def test_faulty_declarations(rules_file, rules, cause):
    with pytest.raises(jampar.RuleError, match=cause):
        jampar.Parser(grammars=[rules_file(rules)])
