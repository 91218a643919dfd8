"""A faulty rule file gets its file, line, column and cause."""

import pickle

import pytest

import jampar

# The rules, the column of the fault on their last line, and words of the cause
FAULTS = [
    ("(NP @NGG)", 5, "unknown part of speech @NGG"),
    ("(B1 Nothing)", 5, "no rule defines Nothing"),
    ("(B1 NNG)", 5, "did you mean @NNG?"),
    ("(B1 $M)", 5, "unknown symbol $M"),
    ("(B1 @N", 1, "never closed"),
    ("(B1 @N))", 8, "closes nothing"),
    ("B1 @N", 1, "must start with ("),
    ('(B1 @N:"a)', 8, "string is not closed"),
    ("()", 1, "empty parentheses"),
    ("((B1) @N)", 2, "a name must come first"),
    ("(B1)", 1, "the right side is empty"),
    ("(@N @N)", 2, "must be a nonterminal"),
    ("(B1 @N:)", 5, "a term is"),
    ("(B1 @N:a||b)", 5, "cannot be empty"),
    ("(B1 @N%)", 5, "no inflected forms"),
    ("(B1 $END)", 5, "only in (:across"),
    ("(X= @N)", 2, "needs a % on the right"),
    ("(X* @N)", 2, "needs a * on the right"),
    ("(B1 (:opt @N))", 1, "can match nothing"),
    ("(B1 (:or))", 5, "at least one term"),
    ("(B1 (:opr @N))", 6, "unknown operator :opr"),
    ("(B1 @N :cots 1)", 8, "did you mean :cost?"),
    ("(B1 @N :cost x)", 14, "whole number"),
    ("(B1 @N :cost 1000001)", 14, "whole number"),
    ("(B1 @N :cost never)", 14, "whole number"),
    ("(B1 @N :cost 1 :cost 2)", 16, "given twice"),
    ("(B1 @N :features a)", 18, "(name value)"),
    ("(B1 @N :features (a b c))", 23, "one value"),
    ("(B1 @N :features (kakari 連))", 26, "kakari is one of"),
    ("(:witin @N @N :cost 1)", 2, "did you mean :within?"),
    ("(:within @N :cost 1)", 1, "LEFT RIGHT"),
    ("(:within NP @N :cost 1)", 10, "joins morphemes"),
    ('(:pattern @NNP "(")', 16, "bad regular expression"),
    ('(:pattern @NNP "a*")', 16, "empty string"),
    ("(:pattern @NNP a)", 1, "write (:pattern"),
    ("(:relation name @N)", 1, "write (:relation"),
    ("(X @N)\n(X Y)\n(Y X)", 1, "cycle"),
    ("(B1" + " (:opt @N) (:opt @p)" * 7 + " @N)", 1, "expands to over"),
    ("(B1 " + "(X " * 200 + "@N" + ")" * 201, 302, "nest"),
]


@pytest.mark.parametrize(("rules", "column", "cause"), FAULTS, ids=[cause for *_, cause in FAULTS])
def test_a_fault_is_located(rules_file, rules, column, cause):
    path = rules_file(f"# 規則\n(B9 @S)\n{rules}\n")
    with pytest.raises(jampar.RuleError) as caught:
        jampar.Parser(grammars=[path], without="all")
    heading = str(caught.value).splitlines()[0]
    assert heading.startswith(f"{path}:{3 + rules.count(chr(10))}:{column}: ")
    assert cause in heading


def error_of(path):
    with pytest.raises(jampar.JamparError) as caught:
        jampar.Parser(grammars=[path])
    return caught.value


def test_the_caret_counts_display_width(rules_file):
    assert str(error_of(rules_file("(NP @NNG:花 @NGG)"))).splitlines()[1:] == [
        "  (NP @NNG:花 @NGG)",
        "              ^",
    ]


def test_a_suggestion_keeps_to_the_category(rules_file):
    assert "did you mean @NNG?" in str(error_of(rules_file("(NP NP @NGG)")))


def test_an_error_survives_pickling(rules_file):
    error = error_of(rules_file("(NP @NGG)"))
    assert str(pickle.loads(pickle.dumps(error))) == str(error)


def test_a_missing_file_is_named(tmp_path):
    assert "missing.rules" in str(error_of(tmp_path / "missing.rules"))


def test_a_file_that_is_not_text_is_named(tmp_path):
    path = tmp_path / "binary.rules"
    path.write_bytes(bytes(range(256)))
    assert "binary.rules" in str(error_of(path))


def test_an_unknown_topic_gets_a_suggestion():
    with pytest.raises(jampar.JamparError, match="did you mean colloquial"):
        jampar.Parser(without=["coloquial"])
