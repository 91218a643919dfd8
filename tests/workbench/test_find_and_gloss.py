"""`jampar find`, `gloss` and `uncertain`, and symbols under their Japanese names."""

import csv
import io
import json

import pytest

import jampar
from jampar.corpus.expected import ExpectedConstraint, ExpectedParse
from jampar.corpus.gold import read_gold
from jampar.grammar.loading import load_grammar
from jampar.parser import default_parser, engine_of
from jampar.support.width import display_width
from jampar.workbench.searching import all_edges
from jampar.workbench.views.glosses import glosses, is_of_pos

TEXT = "先生に呼ばれた。\n\n=SUM(A1) と、ｶﾅで\tもう一度書かれて、読ませた。\n"


def test_matches_are_aligned_under_their_files_and_lines(command, written):
    files = written("a.txt", TEXT), written("小説.txt", "\n" * 11 + "待たされる")
    lines = command("jampar", "find", "@TVA", "--context", "8", *files).splitlines()
    assert [line.split()[0] for line in lines] == ["a.txt:1:", "a.txt:3:", "a.txt:3:", "小説.txt:12:"]
    assert lines[0].endswith(" 先生に呼ば [れ] た。") and "\\t" in lines[1]
    assert len({display_width(line.partition("[")[0]) for line in lines}) == 1


def test_counts(command, written):
    assert command("jampar", "find", "--count", "@TVA", written("a.txt", TEXT)) == "2  れる\n1  せる\n"


def test_csv_and_jsonl_agree_but_for_the_guard_on_formulas(command, written):
    arguments = "jampar", "find", "@TVA", written("a.txt", TEXT), "--context", "40", "-f"
    objects = [json.loads(line) for line in command(*arguments, "jsonl").splitlines()]
    rows = list(csv.DictReader(io.StringIO(command(*arguments, "csv").removeprefix("\ufeff"))))
    assert [row["left"][:2] for row in rows] == ["先生", "'=", "'="]
    assert [row | {"left": row["left"].lstrip("'")} for row in rows] == [
        {key: str(value) for key, value in found.items()} for found in objects
    ]
    assert all(TEXT.split("\n")[found["line"] - 1][found["start"] : found["end"]] == found["text"] for found in objects)


@pytest.mark.parametrize("format", ["kwic", "count"])
def test_several_processes_print_the_same(command, written, format):
    arguments = "jampar", "find", "_Verb% @TV", written("a.txt", TEXT * 300), "-f", format
    assert command(*arguments, "-j", "2") == command(*arguments) != ""


@pytest.mark.parametrize(
    ("kind", "text"), [("aozora", "彼は呟《つぶや》いた。"), ("wrapped", "彼は小さな声で呟\nいた。")]
)
def test_kinds_of_input(command, written, kind, text):
    assert "[呟い] た。" in command("jampar", "find", "--input", kind, "@V=呟く", written("a.txt", text))


def test_faults(command, written):
    assert "pattern:1:1: unknown part of speech @TVX" in command("jampar", "find", "@TVX", status=1)
    assert "missing.txt" in command("jampar", "find", "@TVA", "missing.txt", status=1)
    assert command("jampar", "find", "@TVA", written("empty.txt", "")) == ""


def test_a_gloss_with_its_rules(command):
    first, *rules = command("jampar", "gloss", "_Te").splitlines()
    assert first.split()[:3] == ["_Te", "テ形", "読ん/で"]
    assert rules and all("rules/" in rule and "(_Te " in rule for rule in rules)
    assert command("jampar", "gloss", "_Verb4").split()[:3] == ["_Verb4", "動詞・連用タ形", "書い"]
    assert command("jampar", "gloss", "V5K3").split()[:3] == ["V5K3", "カ行五段動詞・連用形", "書/き"]
    assert "did you mean _Te?" in command("jampar", "gloss", "_Tee", status=1)


def test_every_nonterminal_has_a_name_a_gloss_and_an_example():
    found = glosses(load_grammar())
    assert {"_Te", "_Verb4", "B1", "~V5K3"} <= {gloss.symbol for gloss in found}
    assert [gloss.symbol for gloss in found if not (gloss.name and gloss.meaning and gloss.example)] == []


def test_the_example_of_a_gloss_is_one_of_its_nonterminal():
    engine = engine_of(default_parser())

    def symbols_over(example):
        expected = ExpectedParse(example)
        _, edges = all_edges(engine, expected.text, ExpectedConstraint(expected, loose=True))
        whole = [edge for edge in edges if (edge.first.start, edge.last.end) == (0, expected.normalised.size)]
        return {edge.symbol.name for edge in whole if edge.symbol}

    declared = [gloss for gloss in glosses(engine.grammar) if not is_of_pos(gloss)]
    assert [
        (gloss.symbol, gloss.example) for gloss in declared if gloss.symbol not in symbols_over(gloss.example)
    ] == []


def test_a_users_nonterminals_are_listed(command, written):
    rules = written("my.rules", '(B1 Pet Wild) (Pet @N:猫) (Wild @N:狼) (:gloss Pet ペット "A pet" 猫)')
    rows = [line.split(None, 3) for line in command("jampar", "gloss", "-g", rules).splitlines()]
    assert ["Pet", "ペット", "猫", "A pet"] in rows and ["Wild", "(no", "gloss)"] in rows


@pytest.mark.parametrize("format", ["path", "tree", "derivation", "svg"])
def test_japanese_names(command, format):
    output = command("jmp", "--names", "-N", "-f", format, "花が咲いた物価対策。")
    assert "格助詞が" in output and "NNG" not in output and "$N" in output
    assert ("過去" in output) == (format == "derivation")


def test_a_packed_compound_has_no_name():
    assert [morpheme.pos_name for morpheme in jampar.parse("物価対策が")[0].packed().morphemes] == ["", "格助詞が"]


def test_a_path_with_names_is_gold_too(command, written):
    text = "花が咲きました。"
    [named], [plain] = (read_gold(written("gold.txt", command("jmp", *flag, text))) for flag in (["--names"], []))
    assert named.words == plain.words
    assert "--names is for" in command("jmp", "--names", "-f", "knp", text, status=2)


def test_the_least_probable_sentences_are_listed_as_gold(command, written):
    texts = ["梅の花が咲きました。", "散髪自分でしてます。", "本を読んだ。", "昨日東京大学入試説明会に行った。"]
    ranked = sorted(texts, key=lambda text: jampar.parse(text)[0].probability)
    output = command("jampar", "uncertain", written("a.txt", "".join(texts) + "\n\n" + "\n".join(texts)), "-n", "2")
    assert [gold.text for gold in read_gold(written("gold.txt", output))] == ranked[:2]
    best, rival = jampar.parse(ranked[0], 2, distinct="bunsetsu")
    assert output.startswith(f"# probability {best.probability:.4f} margin {rival.cost - best.cost} at a.txt:1, or ")


def test_a_finer_level_counts_the_doubts_inside_a_bunsetsu(command, written):
    name, levels = written("a.txt", "友達とくるまでいった。"), ("bunsetsu", "words", "path")
    coarse, middle, fine = (float(command("jampar", "uncertain", name, "--distinct", at).split()[2]) for at in levels)
    assert coarse >= middle > fine
