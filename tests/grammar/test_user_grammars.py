"""Adding rules, leaving ours out, and rule files that are wrong."""

import pytest

import jampar
from jampar.grammar.loading import topics
from jampar.limits import MAX_NESTING


@pytest.fixture
def parser_with(tmp_path):
    def make(rules, without="all"):
        (tmp_path / "own.rules").write_text(rules, encoding="utf-8")
        return jampar.Parser(grammars=[tmp_path / "own.rules"], without=without)

    return make


def symbols(parser, text):
    return [bunsetsu.symbol for bunsetsu in parser.parse(text)[0].bunsetsu]


def rule_files(parser, text):
    nodes = [node for parse in parser.parse(text, 5) for node, _ in parse.tree.walk()]
    return {node.rule.file for node in nodes if isinstance(node, jampar.Tree) and node.rule}


def test_rules_are_added_to_ours(parser_with):
    assert symbols(parser_with("(BX @N @pP:が :cost -500)", without=()), "梅の花が咲く。") == ["B1", "BX", "BE"]


def test_one_of_our_files_is_left_out():
    assert "rules/honorifics.rules" in rule_files(jampar.Parser(), "お売りする。")
    assert "rules/honorifics.rules" not in rule_files(jampar.Parser(without="honorifics"), "お売りする。")


@pytest.mark.parametrize("topic", [*topics(), "all"])
def test_any_of_our_files_can_be_left_out(topic):
    [parse] = jampar.Parser(without=[topic]).parse("花が咲いた。")
    assert "".join(morpheme.surface for morpheme in parse.morphemes) == "花が咲いた。"


def test_our_grammar_is_replaced(parser_with):
    assert symbols(parser_with("(BX @N @p)"), "梅の花が") == ["BX", "BX"]


def test_an_unknown_topic_is_refused():
    with pytest.raises(jampar.JamparError, match="did you mean colloquial"):
        jampar.Parser(without=["coloquial"])


@pytest.mark.parametrize("opening", ["(X ", "(:seq ", "(:or "])
def test_the_limit_of_nesting(parser_with, opening):
    def nested(levels):
        return "(BX " + opening * (levels - 1) + "@N" + ")" * levels

    assert symbols(parser_with(nested(MAX_NESTING)), "花") == ["BX"]
    for levels in (MAX_NESTING + 1, 100_000):
        with pytest.raises(jampar.RuleError, match="own.rules:1:.*100 levels"):
            parser_with(nested(levels))
