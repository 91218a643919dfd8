import pytest

import jampar
from jampar.cli.tools import main
from jampar.errors import RuleError

TEXT = "私は赤い本を「京都」で買わなかった。"  # 私は|赤い|本を|「京都」で|買わなかった。


@pytest.fixture
def parsed(rules_file):
    def parsed(rules, text=TEXT):
        return jampar.Parser(grammars=[rules_file(rules)], without=["dependencies"]).parse(text)[0].bunsetsu

    return parsed


@pytest.mark.parametrize(
    ("test", "passing"),
    [
        ("@any", [0, 1, 2, 3]),
        ("@pP", [2, 3]),
        ('@SB1:"「"', [3]),
        ("@A=赤い", [1]),
        ("(:marked @N sem:人)", []),
        ("(:marked @any sem:人工物-その他 sem:抽象物)", [2]),
        ("(:head @N)", [0, 2, 3]),
        ("(:head @p @S)", []),
        ("(:last @p:は|で)", [0, 3]),
        ("(:last (:or @N @i))", [1]),
        ("B2", [1]),
        ("$START", [0]),
        ("(:feature kakari 連体)", [1]),
        ("(:feature case を)", [2]),
        ("(:and (:feature kakari 連用) (:not @pK @SB))", [2]),
        ("(:or $START (:and @N @SB2))", [0, 3]),
    ],
)
def test_tests_on_a_bunsetsu(parsed, test, passing):
    bunsetsu = parsed(f"(:dependency @any @any :name D) (:dependency {test} @any :name I)")
    assert [at for at, phrase in enumerate(bunsetsu) if phrase.relation == "I"] == passing


def test_tests_on_the_head_and_on_adjacency(parsed):
    assert [b.relation for b in parsed("(:dependency @any $END :name A :adjacent)")] == ["D", "D", "D", "A", None]
    assert [b.relation for b in parsed("(:dependency @any (:feature polarity negative) :name A)")] == [*"ADAA", None]


def test_a_cost_moves_a_head_and_the_last_cost_counts(parsed):
    draw = "(:dependency $START @any:本 :cost -5000)"
    assert parsed(draw)[0].head == parsed(draw + "(:dependency $START @any :name P)")[0].head == 2
    assert parsed(draw + "(:dependency @pK @N :cost 0)")[0].head == 4


def test_never_forbids_unless_no_tree_is_left(parsed):
    assert parsed("(:dependency @A @any:本 :cost never)")[1].head > 2
    assert [b.head for b in parsed("(:dependency @any $END :cost never)")].count(4) == 1


def test_many_rules(parsed):
    idle = "".join(f"(:dependency @any:語{number} @any :cost 1)" for number in range(200))
    assert parsed(idle + "(:dependency @any:私 @any :name A)")[0].relation == "A"


@pytest.mark.parametrize(
    ("rule", "column", "cause"),
    [
        ("(:dependency @N :cost 1)", 1, "write (:dependency DEPENDENT HEAD"),
        ("(:dependency @N @V)", 1, "write (:dependency DEPENDENT HEAD"),
        ("(:dependency @N @V :name X)", 26, ":name takes one of D, P, I, A"),
        ("(:dependency @N @V :cost 1 :stretch out)", 37, ":stretch takes one of leaves, enters, next"),
        ("(:dependency NP @V :cost 1)", 14, "NP is no bunsetsu symbol"),
        ("(:dependency B1:が @V :cost 1)", 14, "takes no surface"),
        ("(:dependency (:haed @N) @V :cost 1)", 14, "did you mean :head?"),
        ("(:dependency () @V :cost 1)", 14, "unknown test on a bunsetsu"),
        ("(:dependency (:not) @V :cost 1)", 14, "needs at least one test"),
        ("(:dependency (:last B1) @V :cost 1)", 21, "takes tests on a morpheme"),
        ("(:dependency (:feature case) @V :cost 1)", 14, "write (:feature NAME VALUE)"),
        ("(:dependency (:feature uke 終止) @V :cost 1)", 28, "uke is one of"),
    ],
)
def test_errors(parsed, rule, column, cause):
    with pytest.raises(RuleError) as caught:
        parsed(rule)
    assert cause in caught.value.cause
    assert caught.value.location.column == column


def test_explain_gives_the_cost_that_moves_a_head(parsed, rules_file, capsys):
    def rival(*options):
        assert main(["explain", "-v", *map(str, options), TEXT]) == 0
        table = capsys.readouterr().out.partition("extra cost\n")[2].partition("\n1 赤い")[0]
        return next(line.split() for line in table.splitlines() if "2 本を" in line)

    gap = int(rival()[3])
    assert [parsed(f"(:dependency $START @any:本 :cost {-gap + step})")[0].head for step in (1, -1)] == [4, 2]
    banned = rules_file("(:dependency $START @any:本 :cost never)")
    assert rival("-g", banned)[3:] == ["never", f"{banned}:1", "(never)"]


@pytest.mark.parametrize(
    ("rules", "fault"),
    [
        ("# + 私は>1A|本を|買う。\n(:dependency @pK @N :cost -5000 :name A)", "no faults"),
        ("# - 赤い>1|本を|買う。\n(:dependency @A @N :cost never)", "no faults"),
        ("# + 私は>1|本を|買う。\n(:dependency @pK @N :cost -1)", "it is 私は>2D"),
        ("# - 赤い>1|本を|買う。\n(:dependency @A @N :cost 1)", "does not keep out this bad example"),
        ("# + 赤い>1|本を|買う。\n(:dependency @pK @N :cost -1)", "does not match 赤い>1"),
        ("# + 赤い|本を|買う。\n(:dependency @A @N :cost -1)", "gives a head"),
        ("# + 赤い>7|本を|買う。\n(:dependency @A @N :cost -1)", "1 fault"),
        ("(:dependency @A @N :cost 1)\n(:dependency @A @N :cost 2)", "duplicate of the rule"),
        ("(:dependency B77 @N :cost -1)", "no rule makes a B77"),
        ("(:dependency (:last @pK:ぬ) @N :cost -1)", "@pK:ぬ matches no word"),
    ],
)
def test_check(rules_file, capsys, rules, fault):
    assert main(["check", str(rules_file(rules))]) == (fault != "no faults")
    assert fault in capsys.readouterr().out
