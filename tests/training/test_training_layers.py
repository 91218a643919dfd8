"""`jampar train` and `jampar eval` on the gold of tokens, entities and roles."""

import gzip
import json
import lzma
import pickle
from pathlib import Path

import pytest

import jampar
from jampar.model.model import load_model, save_parts
from jampar.support.storage import Contents

TREEBANK = """\
# text = 図書館で寝る
1\t図書館\t図書館\tPROPN\t名詞-固有名詞-一般\t_\t3\tnsubj\t_\tSpaceAfter=No
2\tで\tで\tADP\t助詞-格助詞\t_\t1\tcase\t_\tSpaceAfter=No
3\t寝る\t寝る\tVERB\t動詞-一般-下一段-ナ行\t_\t0\troot\t_\t_

"""
TEXT = "青空は魚も食べた。"
MARKED = {
    "text": TEXT,
    "entities": [{"start": 0, "end": 2, "type": "PERSON"}],
    "predicates": [{"start": 5, "end": 9, "arguments": [{"case": "ニ", "start": 3, "end": 5}]}],
}


def write(name, text):
    Path(name).write_text(text, encoding="utf-8")
    return name


def figures(command, *arguments):
    return json.loads(command("jampar", "eval", "--json", *arguments))


def test_tokens_are_adapted_to_a_treebank(command):
    Path("gold.conllu.gz").write_bytes(gzip.compress(TREEBANK.encode()))
    assert figures(command, "gold.conllu.gz")["token"] == 57.14
    assert "gold 図書館\ngot  図書 館\n" in command("jampar", "eval", "gold.conllu.gz", "--errors", "token")
    command("jampar", "train", "gold.conllu.gz", "--from", "default", "-o", "my.model")
    assert set(figures(command, "gold.conllu.gz", "--model", "my.model").values()) == {100}
    other = "太郎は花子が書いた本を読んだ。"
    assert jampar.Parser(model="my.model").parse(other)[0].tokens == jampar.parse(other)[0].tokens


def test_entities_and_roles_are_adapted_to_json_lines(command):
    write("gold.jsonl", json.dumps(MARKED) + "\n")
    assert figures(command, "gold.jsonl") == {"entity": 0, "name": 0, "role": 0}
    command("jampar", "train", "gold.jsonl", "--from", "default", "-o", "my.model")
    assert figures(command, "gold.jsonl", "--model", "my.model") == {"entity": 100, "name": 100, "role": 100}
    parser = jampar.Parser(model="my.model")
    assert pickle.loads(pickle.dumps(parser.parse(TEXT)[0])).entities[0].text == "青空"
    assert parser.parse("京都へ行く。")[0].entities[0].type == "LOCATION"


@pytest.mark.parametrize("options", [["-f", "knp"], ["-f", "jsonl"]], ids=["knp", "jsonl"])
def test_our_own_output_is_gold(command, options):
    write("gold", command("jmp", *options, "--include", "entities,predicates", "田中さんは京都で本と雑誌を買った。"))
    found = figures(command, "gold")
    assert (found["entity"], found["role"]) == (100, 100)


def test_knp_tags_are_learned_with_the_rest(command):
    tagged = command("jmp", "-f", "knp", "--include", "entities,predicates", "田中さんは京都で本を買った。")
    write("gold.knp", tagged.replace("NE:LOCATION", "NE:ORGANIZATION"))
    command("jampar", "train", "gold.knp", "--from", "default", "--runs", "1", "-o", "my.model")
    assert {"entities", "predicates", "dependencies"} <= load_model("my.model").parts.keys()
    assert figures(command, "gold.knp", "--model", "my.model")["entity"] == 100


def test_a_part_alone_is_the_same_for_one_seed_and_takes_the_others_from_the_shipped_model(command):
    write("gold.jsonl", json.dumps(MARKED) + "\n")
    for name in ("one.model", "other.model"):
        command("jampar", "train", "gold.jsonl", "--only", "entities", "-o", name)
    assert Path("one.model").read_bytes() == Path("other.model").read_bytes()
    assert list(load_model("one.model").parts) == ["entities"]
    [parse] = jampar.Parser(model="one.model").parse(TEXT)
    assert (parse.entities[0].text, parse.predicates) == ("青空", jampar.parse(TEXT)[0].predicates)


def test_a_model_of_the_first_format_has_every_layer(tmp_path):
    model, stored = tmp_path / "old.model", Path(__file__).parents[1] / "released" / "6ba2ba4" / "adapted.model.xz"
    model.write_bytes(lzma.decompress(stored.read_bytes()))
    [parse] = jampar.Parser(model=model).parse("田中さんが来た。")
    assert (parse.tokens[0].upos, parse.entities[0].type, parse.predicates[0].lemma) == ("PROPN", "PERSON", "来る")


@pytest.mark.parametrize("part", ["tokens", "entities", "predicates"])
def test_a_damaged_part_is_an_error(part, tmp_path):
    save_parts(tmp_path / "my.model", {part: Contents({"other": 1}, {})})
    with pytest.raises(jampar.ModelError, match="damaged"):
        getattr(jampar.Parser(model=tmp_path / "my.model").parse(TEXT)[0], part)


@pytest.mark.parametrize(
    ("gold", "options", "complaint"),
    [
        (TREEBANK.replace("\t1\tcase", "\t9\tcase"), [], "gold:3: HEAD must be"),
        (TREEBANK.replace("\tADP", ""), [], "gold:3: a line of CoNLL-U has 10 cells"),
        (TREEBANK.replace("= 図書館", "= 学校"), [], "gold:2: the word '図書館' is not the next"),
        (TREEBANK, ["--only", "entities"], "this gold has no entities"),
        (TREEBANK, ["--only", "costs"], "no words and bunsetsu"),
        (TREEBANK, ["--only", "readings"], "no readings"),
        (json.dumps(MARKED), ["--only", "tokens"], "this gold has no CoNLL-U"),
        (json.dumps(MARKED) + "\n{", [], "gold:2: not a line of JSON"),
        (json.dumps(MARKED).replace("PERSON", "NAME"), [], "gold:1: the type of an entity is one of"),
        (json.dumps(MARKED).replace("9,", "99,"), [], "gold:1: 5 to 99 is no span"),
        ('{"text": "花"}', [], "with `entities` or `predicates`"),
        ('{"text": "花", "entities": []}', [], "this gold has no entities or predicates"),
    ],
    ids=range(12),
)
def test_bad_gold(command, gold, options, complaint):
    assert complaint in command("jampar", "train", write("gold", gold), *options, "-o", "my.model", status=1)
    assert not Path("my.model").exists()
