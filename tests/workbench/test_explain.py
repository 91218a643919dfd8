"""`jampar explain`. Where costs matter, the model is blank and the rules give them."""

import re
from math import exp
from pathlib import Path

import pytest

import jampar
from jampar.model.model import blank_model, save_model
from jampar.parser import default_parser, engine_of
from jampar.pipeline.confidence import TEMPERATURE
from jampar.workbench.explain.account import Account
from jampar.workbench.searching import best_paths

TEXTS = ["くるまでまつ。", "神奈川県の物価安定対策を読んだ", "雨が降っちょる。", "ｶﾞｽ代は12,800円 😀", "」"]
TOY_RULES = """\
(B1 @NNG:くるま @pP19 :cost 10)
(B1 @NNG:くるま @xa13 :cost 20)
(B2 @VKA0 @iKA7 @pP18 :cost 30)
(BE @V5T0 @i5T6 @SP1 :cost 1)
(:within @iKA7 @pP18 :cost 5)
"""


@pytest.fixture
def toy(command, written):
    save_model("blank.model", blank_model())

    def explain(*arguments, more=""):
        rules = written("toy.rules", TOY_RULES + more)
        return command("jampar", "explain", "--without", "all", "-g", rules, "--model", "blank.model", *arguments)

    return explain


@pytest.mark.parametrize("text", TEXTS)
def test_the_printed_parts_add_up_to_the_cost_of_the_parse(command, text):
    rows = re.findall(r"^ *(-?\d+)  (\w+)", command("jampar", "explain", text), re.M)
    *parts, total = [int(cost) for cost, _ in rows]
    assert sum(parts) == total == jampar.parse(text)[0].cost
    assert {kind for _, kind in rows} == {"word", "connection", "rule", "length", "total"}


@pytest.mark.parametrize("text", TEXTS)
def test_every_path_has_its_account(text):
    engine = engine_of(default_parser())
    sums = [sum(item.cost for item in Account(engine, text, trace).items) for trace in best_paths(engine, text, 8)]
    assert sums == [parse.cost for parse in jampar.parse(text, 8)]


def test_a_reading_that_is_outranked(toy):
    found = toy("くるまでまつ。", "--expect", "くる/まで|まつ。")
    assert "It has rank 3: it costs 36, which is 25 more." in found
    assert re.search(r"^ +10 +rule +B1 → くるまで +toy.rules:1$", found, re.M)
    assert re.search(r"^ +5 +connection +iKA7 / pP18 +toy.rules:5$", found, re.M)
    assert re.search(r"^ +1 +1 +the rest\n +11 +36 +total$", found, re.M)


def test_each_doubtful_place_is_shown_once_with_its_rivals(toy):
    table = toy("くるまでまつ。くるまでまつ。", more="(BE @V5T0 @i5T7 @SP1 :cost 900)").split("\n\n")[2]
    weights = [exp(-excess / TEMPERATURE) for excess in (0, 10, 25)]
    first, second, third = (f"{weight / sum(weights):.0%}" for weight in weights)
    rows = [
        [first, "くるま(NNG)/で(pP19)"],
        [second, "+10", "くるま(NNG)/で(xa13)"],
        [third, "+25", "く(VKA0)/る(iKA7)/まで(pP18)"],
    ]
    expected = [row for span in ("0-4", "7-11") for row in [[span, *rows[0]], *rows[1:]]]
    assert [line.split() for line in table.splitlines()[1:]] == expected


def test_a_sure_parse_has_no_table_of_doubts(toy):
    assert "in doubt" not in toy("まつ。")


def test_a_part_of_speech_narrows_a_reading(toy):
    assert "is the expected parse" in toy("--expect", "くるま/で|まつ。")
    assert "rank 2" in toy("--expect", "くるま/で(x)|まつ。")


@pytest.mark.parametrize("text", TEXTS + ["(a/b|c)\\"])
def test_a_path_line_is_a_reading(command, text):
    for options in ([], ["-N"]):
        line = command("jmp", *options, text).removesuffix("\n")
        assert "is the expected parse" in command("jampar", "explain", text, "--expect", line)


@pytest.mark.parametrize(
    "expected, cause",
    [
        ("くるまで(V)|まつ。", "The word くるまで(V) is missing"),
        ("くるま/で(SP)|まつ。", "The word で(SP) is missing: the table has it only as"),
        (
            "くるま/まで|まつ。",
            "No rule goes on after くるま in the bunsetsu くるま/まで:\n  くるままでまつ。\n        ^",
        ),
        ("くるま|で|まつ。", "No rule ends a bunsetsu after くるま"),
        ("くるま/で|が|まつ。", "No rule starts the bunsetsu が"),
    ],
)
def test_a_parse_that_cannot_be(toy, expected, cause):
    assert cause in toy("--expect", expected)


def test_a_reading_that_the_best_path_only_cuts_further(toy):
    found = toy("--expect", "くるま/で|まつ。")
    assert "every expected cut" not in found
    assert "every expected cut" in toy("--expect", "くるま/でまで|まつ。", more="(B1 @NNG:くるま @pP19 @pP18)")


def test_a_forbidden_connection_is_cited(toy):
    expected = "--expect", "くる/まで|まつ。"
    assert "toy.rules:6 forbids pP18 | V5T0" in toy(*expected, more="(:across @pP18 @V :cost never)")
    assert "toy.rules:6 forbids iKA7 / pP18" in toy(*expected, more="(:within @i @pP18 :cost never)")


def test_a_missing_word_is_named_and_no_idle_ban_is_blamed(command):
    found = command("jampar", "explain", "--expect", "何を|し/て/ぽ/の/？")
    assert "in the bunsetsu し/て/ぽ/の:" in found and "The word ぽ is missing" in found
    assert "forbids" not in found
    symbol = re.search(r"It would parse as (\w+)", found)[1]
    Path("words.csv").write_text(f"ぽ,{symbol}", encoding="utf-8")
    assert "missing" not in command("jampar", "explain", "-u", "words.csv", "--expect", "何を|し/て/ぽ/の/？")


@pytest.mark.parametrize(
    ("expected", "left", "right"),
    [
        ("本を|読ま/ます。", "i5M2", "xa46"),
        ("本を|読む/ます。", "i5M6", "xa46"),
        ("食べる/させる。", "i1A6", "TVB6"),
        ("走り/が/たい。", "pP11", "TAV6"),
        ("本を|読ま/はる。", "i5M2", "V5R0"),
    ],
)
def test_a_missing_rule_is_named_by_its_two_classes_and_nothing_else_is_blamed(command, expected, left, right):
    found = command("jampar", "explain", "--expect", expected)
    assert re.search(rf"^No rule joins @{left} \(\S+\) to @{right} \(\S+\) here.$", found, re.M)
    assert "forbids" not in found and "missing" not in found


def test_a_particle_that_passes_for_a_noun_does_not_hide_a_missing_rule(toy):
    found = toy("--expect", "くるま/より|まつ。", more="(B1 @NNG:くるま @N :cost 900) (B1 @NNG:くるま) (B1 @p)")
    assert "No rule joins @NNG (普通名詞) to @pP" in found and "The rules allow it only with より(N" in found


def test_a_space_is_text_if_the_text_has_it(command):
    for text in "猫が 鳴く", "猫が鳴く":
        assert "is the expected parse" in command("jampar", "explain", text, "--expect", "猫が |鳴く")


def test_the_cuts_are_kept(command):
    found = command("jampar", "explain", "--expect", "何|し/て/ん/の/？")
    assert re.search(r"何\(\w+\)\|し\(\w+\)/て\(xp13\)/ん\(vCI7\)/の", found)
    assert "missing" not in found and "forbids" not in found


@pytest.mark.parametrize(
    ("options", "word"),
    [(["--without", "colloquial"], "ん"), ([], "ま"), ([], "ら")],
)
def test_a_missing_word_is_named_though_other_words_fill_the_cuts(command, options, word):
    found = command("jampar", "explain", *options, "--expect", f"何|し/て/{word}/の/？")
    assert re.findall(r"The word (\w+) (?:is|may be) missing", found) == [word]


def test_a_ban_is_cited_once(toy):
    found = toy("--expect", "くる/まで|まつ。", more="(:across @any @any :cost never)")
    assert found.count("forbids ") == 1


def test_readings_and_heads_are_compared(command):
    found = command("jampar", "explain", "--expect", "猫(いぬ)/が>1|魚を>2|食べた。")
    assert "猫 is read ねこ, and not いぬ.\n猫が depends on 食べた。, and not on 魚を.\n" in found
    assert "is the expected parse" in command("jampar", "explain", "--expect", "猫(ねこ)/が>2D|魚を|食べた。")


def test_a_guessed_word_counts_as_missing(command):
    assert "ぬぽ is missing from the dictionaries" in command("jampar", "explain", "--expect", "ぬぽ/が")


def test_a_reading_that_differs_only_inside_a_compound(command):
    assert "inside of a compound" in command("jampar", "explain", "--expect", "物/価/安定")


@pytest.mark.parametrize(
    "arguments, status, complaint",
    [
        ([], 2, "give a TEXT"),
        (["花", "--expect", "鼻"], 1, "spells"),
        (["--expect", "花//が"], 1, "at character 3"),
        (["--expect", "花|"], 1, "at character 2"),
        (["--expect", ""], 1, "empty"),
        (["--expect", "花(NNX)"], 1, "did you mean"),
        (["--expect", "ｶ/ﾞ"], 1, "cuts a character"),
        (["--expect", "梅の花が咲きました。" * 3], 1, "cut it with"),
    ],
)
def test_bad_input(command, arguments, status, complaint):
    assert complaint in command("jampar", "explain", *arguments, status=status)


@pytest.mark.parametrize("name", ["my.rules", "rules/my.rules"])
def test_a_far_head_that_a_users_rule_fits_is_listed_wherever_the_file_is(command, written, name):
    Path("rules").mkdir()
    written(name, "(:dependency @any:太郎 @any:町 :cost 9000)")
    found = command("jampar", "explain", "-g", name, "太郎は花子が去年の夏に海辺の町で書いた本を読んだ。")
    assert f"{name}:1 (+9000)" in found
