import re
from itertools import combinations

import pytest

import jampar
from jampar.grammar.syntax import STRETCHES
from jampar.parser import engine_of
from jampar.results.bunsetsu import inputs_of


@pytest.fixture(scope="module")
def fitting(tmp_path_factory):
    """The arcs of a sentence that a rule with each `:stretch` fits, each as two digits."""
    path = tmp_path_factory.mktemp("rules") / "stretches.rules"
    path.write_text("".join(f"(:dependency @any @any :stretch {name} :cost 0)" for name in STRETCHES))
    parser = jampar.Parser(grammars=[path], without=["dependencies"])

    def fitting(marked):
        bunsetsu = parser.parse(marked.replace("|", ""))[0].bunsetsu
        assert [b.text for b in bunsetsu] == marked.split("|")
        scorer = engine_of(parser).analysers.dependencies.scorer()
        scorer.read(inputs_of(bunsetsu))
        arcs = list(combinations(range(len(bunsetsu)), 2))
        return [" ".join(f"{a}{b}" for a, b in arcs if scorer.fitting(a, b) >> bit & 1) for bit in range(3)]

    return fitting


@pytest.mark.parametrize(
    ("marked", "leaves", "enters", "following"),
    [
        ("私は|「赤い|花」を|見た。", "13", "01", "02"),
        ("私は|(赤い|花）を|見た。", "13", "01", "02"),
        ("私は|「花」を|見た。", "", "", "01"),
        ("私は|「赤い|花を|見た。", "", "", ""),
        ("私は|「赤い|花』を|見た。", "", "", ""),
        ("「花が|咲いた。|鳥が|鳴く」と|言った。", "02 03 04 14 24", "02 12", ""),
        ("「私は|『赤い|花』を|見た」と|言った。", "04 13 14 24", "01", "02"),
        ("「赤い|花|（実）を|見た」と|言った。", "04 14 24", "", "12"),
    ],
)
def test_how_an_arc_lies_to_brackets(fitting, marked, leaves, enters, following):
    assert fitting(marked) == [leaves, enters, following]


@pytest.mark.parametrize(
    "marked",
    [
        "買主>3|（以下>3|「乙」と>3|いう。）は>5|代金を>5|支払う。",
        "父は>4|「雪だ。>3|ゆっくり>3|歩こう」と>4|言った。",
        pytest.param(
            "父は>6|「雪だ。>3|道が>3|滑るよ。>5|ゆっくり>5|歩こう」と>6|言った。",
            marks=pytest.mark.xfail(strict=True, reason="The first of three sentences depends on the last"),
        ),
        "資料>2|（図を>2|含む。）を>4|会場で>4|配る。",
        "「さようなら」と>2|少年が>2|言った。",
    ],
)
def test_the_shipped_rules_make_a_unit_of_them(marked):
    bunsetsu = jampar.parse(re.sub(r">\d+\|", "", marked))[0].bunsetsu
    assert "|".join(b.text if b.head is None else f"{b.text}>{b.head}" for b in bunsetsu) == marked


def test_a_users_rule_outweighs_them(rules_file):
    parser = jampar.Parser(grammars=[rules_file("(:dependency @any:私 @any:赤 :cost -1000)")])
    assert parser.parse("私は「赤い花」を見た。")[0].bunsetsu[0].head == 1
