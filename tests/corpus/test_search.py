"""Finding a construction."""

import io
import random
import re

import pytest

import jampar
from jampar.corpus.search import find

TEXT = """\
先生に本を読んでしまったと言われた。
猫が魚を食べた。

「行け」と言う人に、子供は野菜を食べさせられなかった。"""


def found(pattern, text=TEXT, parser=None):
    return [match.text for match in find(pattern, text, parser)]


@pytest.mark.parametrize(
    ("pattern", "texts"),
    [
        ("@TVA", ["れ"]),
        ("@V=言う", ["言わ", "言う"]),
        ("@V=言う @TV", ["言われ"]),
        ("@V=言う @i @TV", ["言われ"]),
        ("_Te @vTG=しまう", ["読んでしまっ"]),
        ("NP @pP12 _Verb%=食べる", ["魚を食べ", "野菜を食べさせられ"]),
        ("_Verb2 @TVA", ["言われ"]),
        ("@N:猫|魚 (:or @pP11 @pP13)", ["猫が"]),
        ("(:opt @N) @pP12 @V5", ["本を読ん"]),
        ("@V1 (:some @TV) (:many @x)", ["食べさせられなかった"]),
        ("$START @any", ["先生", "猫", "「"]),
        ("@xp @SP1 $END", ["た。"] * 3),
        ("(:marked @NNG sem:動物)", ["猫", "魚"]),
        ("使役 受身", ["させられ"]),
        ("括弧", ["「行け」"]),
        ("(:bunsetsu @pP12)", ["本を", "魚を", "野菜を"]),
        ("(:bunsetsu @pP11) (:bunsetsu) BE", ["猫が魚を食べた。"]),
        ("@V :features (kakari 連体)", ["言う"]),
        (":features (kakari 連体)", ["言う"]),
        ("@N @pP12 :head @V=食べる", ["魚を", "野菜を"]),
        (
            "(:bunsetsu @N :head (:bunsetsu @V :features (voice causative) (polarity negative))) BE",
            ["野菜を食べさせられなかった。"],
        ),
        (":features (case が|を) :head @V=読む", ["本を"]),
        ("@N:犬", []),
    ],
)
def test_patterns(pattern, texts):
    assert found(pattern) == texts


def test_a_match_knows_its_place():
    [match] = find("@V=食べる @xp", io.StringIO(TEXT))
    assert (match.line, match.left, match.text, match.right, match.lemma) == (
        2,
        "猫が魚を",
        "食べた",
        "。",
        "食べる た",
    )
    assert match.to_dict()["start"] == match.morphemes[0].start == 4


def test_width_does_not_count():
    assert found("@any:ABC", "ＡＢＣの本") == ["ＡＢＣ"]


def test_a_users_rules_and_features(rules_file):
    rules = "(B1 _Pet @pP11 :cost -900 :features (kind pet-small)) (_Pet @N:猫)"
    parser = jampar.Parser(grammars=[rules_file(rules)])
    for pattern in "_Pet", "@N :features (kind pet|wild)", "@N :features (kind *) (kakari 連用)":
        assert found(pattern, parser=parser) == ["猫"]


def test_lines_are_read_only_as_far_as_needed():
    lines = iter(TEXT.split("\n"))
    assert next(find("@N:猫", lines)).line == 2
    assert len(list(lines)) == 2


def test_it_agrees_with_a_regular_expression_over_the_tags():
    generator = random.Random(1)

    def item(depth):
        if depth == 0 or generator.random() < 0.5:
            symbol = generator.choice("NpxS")
            return f"@{symbol}", symbol
        operator = generator.choice([":or", ":seq", ":opt", ":many", ":some"])
        terms, regexes = zip(*[item(depth - 1) for _ in range(generator.randint(1, 2))], strict=True)
        repeat = {":opt": "?", ":many": "*", ":some": "+"}.get(operator, "")
        return f"({operator} {' '.join(terms)})", f"(?:{('|' if operator == ':or' else '').join(regexes)}){repeat}"

    text = "東京都の猫と犬は、学生だったのだ。"
    morphemes = jampar.parse(text)[0].morphemes
    tags = "".join(morpheme.pos[0] for morpheme in morphemes)
    for _ in range(200):
        terms, regexes = zip(item(2), item(2), strict=True)
        regex, expected, at = re.compile("".join(regexes)), [], 0
        while at < len(tags):
            end = max([end for end in range(at + 1, len(tags) + 1) if regex.fullmatch(tags, at, end)], default=0)
            expected += [morphemes[at:end]] if end else []
            at = end or at + 1
        assert [match.morphemes for match in find(" ".join(terms), text)] == expected, terms


@pytest.mark.parametrize(
    ("pattern", "message"),
    [
        (" ", "the pattern is empty"),
        ("@N @TVX", "pattern:1:4: unknown part of speech @TVX"),
        ("_Tee", r"no rule defines _Tee \(did you mean _Te\?\)"),
        ("NNG", "did you mean @NNG"),
        ("食べる", "for a word, write @any=食べる"),
        ("(:or @N", "never closed"),
        ("@N)", "closes nothing"),
        ("(:opt)", "needs at least one term"),
        ("(Mine @N)", "a pattern builds no subtree"),
        ("@N :features (kakri 連体)", "did you mean kakari"),
        ("@N :features kakari", "a feature is written"),
        ("@N :head", "nothing follows this option"),
    ],
)
def test_a_faulty_pattern_is_refused_at_once(pattern, message):
    with pytest.raises(jampar.RuleError, match=message):
        find(pattern, "")


@pytest.mark.parametrize(("pattern", "text"), [(None, ""), ("@N", b"x"), ("@N", None), ("@N", [b"x"])])
def test_other_types_are_refused(pattern, text):
    with pytest.raises(jampar.TextError, match="must be a str"):
        list(find(pattern, text))
