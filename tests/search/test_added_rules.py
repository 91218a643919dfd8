"""A user's rule or word changes only the parses that could use it, and where it does match, its cost counts in full."""

from pathlib import Path
from random import Random

import pytest

import jampar
from jampar.options import Options
from jampar.parser import engine_of
from jampar.workbench.explain.account import Account

CASES = Path(__file__).parents[1] / "cases"
TEXTS = [line.replace("|", "") for line in (CASES / "bunsetsu.tsv").read_text(encoding="utf-8").splitlines()]
TEXTS += [
    "ギャラリーの営業時間は午前十時から午後六時までとなっております。",
    "そんなことを言われても、私にはどうしようもないのです。",
]
ABOUT = "(B1 NP (Compound @pP13 @V=関する @i @xp13) :cost -1000 :features (case について))"
COSTS = [-1_000_000, -5000, -300, -40, 0, 25, 3000]


def lines(parser, text, n=1):
    return [(str(parse), str(parse.tree)) for parse in parser.parse(text, n)]


def uses(parse, path):
    nodes = [node for node, _ in parse.derivation.walk() if isinstance(node, jampar.Tree)]
    return any(node.rule and node.rule.file == str(path) for node in nodes)


def drawn_rule(random):
    """A rule over the morphemes of some text, each named more or less closely."""
    morphemes = jampar.parse(random.choice(TEXTS), 3)[-1].morphemes
    start = random.randrange(len(morphemes))
    terms = [
        random.choice(
            [f"@{m.pos}", f"@{m.pos[0]}", f'@{m.pos[0]}:"{m.surface}"', "NP" if m.pos[0] == "N" else f"@{m.pos}"]
        )
        for m in morphemes[start : start + random.randint(2, 4)]
    ]
    head = random.choice(["B1", "BZ", "_Noun", "_Linking"])
    return f"({head} {' '.join(terms)} :cost {random.choice(COSTS)})"


@pytest.mark.parametrize("seed", range(12))
def test_a_parse_uses_the_added_rule_or_is_as_it_was(rules_file, seed):
    path = rules_file(drawn_rule(Random(seed)))
    print(path.read_text(encoding="utf-8"))
    parser = jampar.Parser(grammars=[path])
    for text in TEXTS:
        if not uses(parser.parse(text)[0], path):
            assert lines(parser, text) == lines(jampar, text)
        assert lines(parser, text, 5)[0] == lines(parser, text)[0]


@pytest.mark.parametrize("seed", range(12))
def test_a_large_gain_is_found_wherever_an_exhaustive_search_finds_it(rules_file, seed):
    path = rules_file(drawn_rule(Random(seed)).rpartition(":cost")[0] + ":cost -3000)")
    print(path.read_text(encoding="utf-8"))
    pruned, exhaustive = jampar.Parser(grammars=[path]), jampar.Parser(grammars=[path], prune=False)
    for text in (text[:10] for text in TEXTS):
        [wanted], [found] = exhaustive.parse(text), pruned.parse(text)
        if wanted.cost < jampar.parse(text)[0].cost - 1000:
            assert found.cost == wanted.cost


def test_a_rule_that_names_a_word_leaves_other_texts_and_their_lists_alone(rules_file):
    parser = jampar.Parser(grammars=[rules_file(ABOUT)])
    assert [lines(parser, text, 5) for text in TEXTS] == [lines(jampar, text, 5) for text in TEXTS]
    assert parser.parse("梅に関して話す。")[0].bunsetsu[0].text == "梅に関して"


@pytest.mark.parametrize("cost", [-1000, -1_000_000])
def test_a_gain_counts_each_time_in_a_long_text(rules_file, cost):
    text = "ギャラリーで梅に関して話す。" * 70
    free, paid = (jampar.Parser(grammars=[rules_file(ABOUT.replace("-1000", str(c)))]) for c in (-900, cost))
    [parse] = paid.parse(text)
    assert [b.text for b in parse.bunsetsu] == ["ギャラリーで", "梅に関して", "話す。"] * 70
    assert parse.cost == free.parse(text)[0].cost + 70 * (cost + 900)


def test_a_word_that_is_not_in_a_text_changes_nothing(tmp_path):
    path = tmp_path / "words.csv"
    path.write_text("ぬるぽ,名詞,,,-100000\nジワる,動詞\n", encoding="utf-8")
    parser = jampar.Parser([path])
    assert [lines(parser, text, 3) for text in TEXTS] == [lines(jampar, text, 3) for text in TEXTS]


@pytest.mark.parametrize(
    ("row", "text", "lemma"),
    [
        ("どる,五段", "家にもどる", "もどる"),
        ("どる,五段", "席にもどった。", "もどる"),
        ("ラリー,名詞", "ギャラリーに行く", "ギャラリー"),
    ],
)
def test_a_word_does_not_win_inside_a_known_one(tmp_path, row, text, lemma):
    path = tmp_path / "words.csv"
    path.write_text(row, encoding="utf-8")
    assert lemma in [m.lemma for m in jampar.Parser([path]).parse(text)[0].morphemes]


def test_a_test_compares_the_text_and_not_its_hash(rules_file):
    for test in ("@N:かだい", "@N=かだい"):  # it has the hash of 構造
        parser = jampar.Parser(grammars=[rules_file(f"(BZ {test} :cost -5000)")])
        assert [parser.parse(text)[0].bunsetsu[0].symbol == "BZ" for text in ("構造", "かだい")] == [False, True]


def test_rules_and_connections_can_test_marks(rules_file):
    parser = jampar.Parser(grammars=[rules_file("(BZ (:marked @N sem:人 sem:動物) @pP11 :cost -2000)")])
    assert [parser.parse(text)[0].bunsetsu[0].symbol for text in ("先生が来た", "犬が来た", "台風が来た")] == [
        "BZ",
        "BZ",
        "B1",
    ]
    parser = jampar.Parser(grammars=[rules_file("(:within (:marked @N sem:動物) @p :cost 7)")])
    assert [parser.parse(text)[0].cost - jampar.parse(text)[0].cost for text in ("犬が来た", "台風が来た")] == [7, 0]


def test_the_account_adds_up_for_long_text_and_with_user_files(rules_file, tmp_path):
    words = tmp_path / "words.csv"
    words.write_text("ジワる,動詞\n", encoding="utf-8")
    parser, text = jampar.Parser([words], [rules_file(ABOUT)]), "梅に関してジワる。" + "".join(TEXTS) * 3
    engine = engine_of(parser)
    sums = [sum(item.cost for item in Account(engine, text, trace).items) for trace in engine.traces(text, Options(4))]
    assert sums == [parse.cost for parse in parser.parse(text, 4)]
    # Only the last connection's cost is taken from what is left, so it shows any fault in the others.
    [whole], [end] = engine.traces(text + "雨だ。"), engine.traces(text[-100:] + "雨だ。")
    assert whole.links[-1] == end.links[-1]


def test_a_pattern_that_would_hang_is_an_error_with_its_place(rules_file):
    path = rules_file('# codes\n(:pattern @NNP "([A-Z]+-?)+[0-9]{4}")\n(:pattern @NNP "(a|aa)+b")')
    parser = jampar.Parser(grammars=[path])
    assert parser.parse("AB-CD1234")[0].morphemes[0].surface == "AB-CD1234"
    with pytest.raises(jampar.RuleError, match=rf"{path.name}:[23]:1: this pattern takes too long"):
        parser.parse("A" * 40 + " " + "a" * 60 + "cb")
