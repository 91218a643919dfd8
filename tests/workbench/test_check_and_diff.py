"""`jampar check` and `jampar diff`."""

import re

import pytest

from jampar.model.model import blank_model, save_model
from jampar.support.resources import RULES

SOUND = """\
# + 花/が
# - 花/を
(B1 NP @pP11)
# + 花/が|咲/く
(NP $N)
# + 咲く
# - 咲/け
(BE @V5K0=咲く @i5K6:く)
# + 花/が|花/が
# - 咲く|花/が
(:across @i5K6 @N :cost never)
# + ABC-12
# - ABC
(:pattern @NNP "[A-Z]+-[0-9]+")
"""
HARU = "(_Godan= _Godan2 V5R%=はる :cost -500)"


def test_a_sound_file(command, written):
    found = command("jampar", "check", "--without", "all", written("my.rules", SOUND))
    assert found == "1 file, 5 rules, 9 examples: no faults\n"


@pytest.mark.parametrize(
    "rules, fault",
    [
        ("(B2 NP Nowhere)", "1:8: no rule defines Nowhere"),
        ("(Lost @NNG)", "1:1: Lost is unreachable"),
        ("(B2 B2 @NNG)", "1:1: this rule for B2 can never match"),
        ("(NP B9)\n(B9 NP)", "2:1: rules of one term form a cycle: B9 → NP → B9"),
        ("(A B)\n(B A)", "2:1: rules of one term form a cycle: B → A → B"),
        ("(B1 NP @pP11)", "1:1: duplicate of the rule at base.rules:3"),
        ("(B2 (:or NP @R) (:opt @pK))\n(B2 NP @pK :cost 3)", "2:1: duplicate of the rule at my.rules:1"),
        ("(B2 (Case @pK))\n(B2 (Case @pK))", "2:1: duplicate of the rule at my.rules:1"),
        ("(:within @N @p :cost 1)\n(:within @N @p :cost 2)", "2:1: duplicate of the rule at my.rules:1"),
        ("(B2 @pP11:が|を)", "1:5: @pP11:を matches no word (を is"),
        ("(B2 @V5K0=読む @i)", "1:5: @V5K0=読む matches no word"),
        ("# + 花/を\n(B2 NP @pK)", "1:5: the rule at line 2 does not match this example"),
        ("# - 花/は\n(B2 NP @pK)", "1:5: the rule at line 2 matches this bad example, as 花(NN"),
        ("# - 花/が\n(:within @N @pK :cost never)", "1:5: the rule at line 2 does not keep out this bad example"),
        ("# + 情報/処理\n(:relation 姓名 @NNPH @NNPH)", "1:5: the rule at line 2 does not match this example"),
        ("# + 花(NNX)\n(B2 NP)", "1:7: unknown part of speech NNX"),
        ("(B2 NP)\n# + 花", "2:5: no rule follows this example"),
        ("(B2 NP", "1:1: this ( is never closed"),
    ],
)
def test_each_fault_is_found_once_at_its_place(command, written, rules, fault):
    base = "--without", "all", "-g", written("base.rules", SOUND + "(NP NP $N)")
    found = command("jampar", "check", *base, written("my.rules", rules), status=1)
    assert found.startswith(f"my.rules:{fault}")
    assert re.search(r"\b1 fault\b", found.splitlines()[-1])


def test_a_later_file_may_give_a_rule_another_cost(command, written):
    base = "--without", "all", "-g", written("base.rules", SOUND)
    assert "no faults" in command("jampar", "check", *base, written("my.rules", "(B1 NP @pP11 :cost -5)"))


def test_a_users_words_count(command, written):
    rules = written("my.rules", "(_Adverb @DM:ぬぽぽん @pE)")
    assert "matches no word" in command("jampar", "check", rules, status=1)
    assert "no faults" in command("jampar", "check", rules, "-u", written("my.csv", "ぬぽぽん,DM,ぬぽぽん"))


def test_a_shipped_file_is_no_duplicate_of_itself(command):
    assert "no faults" in command("jampar", "check", str(RULES / "modifiers.rules"))


def test_diff_shows_only_what_changed(command, written):
    corpus, rules = written("a.txt", "花が咲く。\n\n本を読まはる。\n"), written("my.rules", HARU)
    heading, old, new, _, summary = command("jampar", "diff", corpus, "-g", rules).splitlines()
    assert (heading, summary) == ("a.txt:3: 本を読まはる。", "1 of 2 sentences changed")
    assert old.startswith("- ") and new.startswith("+ ") and "ま(i5M2)/は(V5R0)" in new
    assert f"- {new[2:]}\n+ {old[2:]}" in command("jampar", "diff", corpus, "--old-grammar", rules)
    assert "0 of 2" in command("jampar", "diff", corpus, "--old-grammar", rules, "-g", rules)


def test_diff_sees_a_new_reading_unless_told_not_to(command, written):
    files = written("a.txt", "ヌポポンが咲く"), "-u", written("new.csv", "ヌポポン,NNG,ぬぽ")
    files += "--old-user-dict", written("old.csv", "ヌポポン,NNG,ぽん")
    assert "+ ヌポポン(ぬぽ," in command("jampar", "diff", *files)
    assert "0 of 1" in command("jampar", "diff", *files, "--level", "path")


def test_diff_between_models(command, written):
    save_model("blank.model", blank_model())
    corpus = written("a.txt", "すもももももももものうちだと、きのうははがいっていました。")
    assert "1 of 1" in command("jampar", "diff", corpus, "--old-model", "blank.model")


def test_bad_input(command):
    assert "the same" in command("jampar", "diff", "a.txt", status=2)
    assert "a.txt: No such file" in command("jampar", "diff", "a.txt", "--without", "colloquial", status=1)
    assert "my.rules: No such file" in command("jampar", "check", "my.rules", status=1)
