"""Entities and roles in the formats, and in `jampar find`."""

import json

import conllu
import pytest
import rhoknp

import jampar

TEXT = "田中さんは京都で本と雑誌を買った。"
BOTH = "--include", "entities,predicates"
LINES = ["弟が田中先生に叱られた。", "弟が雨に降られた。", "弟が田中先生に会った。", "東京都庁へ3月に行く。"]


def test_for_a_person(command):
    assert command("jmp", "-f", "entities", TEXT, "猫") == "田中(PERSON) 京都(LOCATION)\n\n"
    assert command("jmp", "-f", "roles", TEXT) == "買う(ガ=田中さん, デ=京都, ヲ=本, ヲ=雑誌)\n"
    assert command("jmp", "-f", "roles", "本を読まない。") == "読む[negative](ヲ=本)\n"


@pytest.mark.parametrize("options", [[], ["-f", "jsonl", "--split"], ["-N"], ["-n", "2"], ["-j", "2"]])
def test_jsonl(command, options):
    found, [parse] = json.loads(command("jmp", *BOTH, *options, TEXT))["parses"][0], jampar.parse(TEXT)
    assert found["entities"] == [entity.to_dict() for entity in parse.entities]
    assert found["predicates"] == [predicate.to_dict() for predicate in parse.predicates]
    assert found["entities"][0] == {"text": "田中", "start": 0, "end": 2, "type": "PERSON"}


def test_nothing_is_added_unasked(command):
    assert json.loads(command("jmp", "--include", "entities", TEXT))["parses"][0].keys() & {"predicates"} == set()
    assert "<" not in command("jmp", "-f", "knp", TEXT)


def test_rhoknp_reads_the_tags_back(command):
    document = rhoknp.Document.from_knp(command("jmp", "-f", "knp", *BOTH, TEXT, "雨が降る。"))
    assert [(e.text, e.category.value) for e in document.named_entities] == [("田中", "PERSON"), ("京都", "LOCATION")]
    bought, falls = [sentence.base_phrases[-1].pas for sentence in document.sentences]
    assert [argument.base_phrase.text for argument in bought.get_arguments("ヲ")] == ["本と", "雑誌を"]
    assert [argument.base_phrase.text for argument in falls.get_arguments("ガ")] == ["雨が"]


@pytest.mark.parametrize("units", ["default", "short"])
def test_conllu(command, units):
    [sentence] = conllu.parse(command("jmp", "-f", "conllu", "--units", units, *BOTH, TEXT))
    assert {t["form"]: t["misc"]["NE"] for t in sentence if "NE" in t["misc"]} == {
        "田中": "B-PERSON",
        "京都": "B-LOCATION",
    }
    [roles] = [token["misc"]["Arguments"] for token in sentence if "Arguments" in token["misc"]]
    assert roles == "ガ:2,デ:4,ヲ:6,ヲ:8"


@pytest.mark.parametrize(
    ("options", "complaint"),
    [(["--include", "names"], "'names' is not one of entities"), (["-f", "csv", *BOTH], "is for the formats jsonl")],
)
def test_wrong_calls(command, options, complaint):
    assert complaint in command("jmp", *options, "花", status=2)


@pytest.mark.parametrize(
    ("pattern", "found"),
    [
        (":features (voice passive) :roles (ニ :entity PERSON)", ["1 叱られた。"]),
        ("@V :roles (ニ @N=雨) (ガ)", ["2 降ら"]),
        (":roles (ヘ|ヲ)", ["4 行く。"]),
        ("(:entity PERSON) @N", ["1 田中先生", "3 田中先生"]),
        ("(:entity DATE|TIME) @pP13", ["4 3月に"]),
        ("@pP13 :entity *", ["1 に", "3 に", "4 に"]),
    ],
)
def test_find(pattern, found):
    assert [f"{match.line} {match.text}" for match in jampar.find(pattern, LINES)] == found


@pytest.mark.parametrize(
    ("pattern", "complaint"),
    [
        ("(:entity NAME)", "no type of entity NAME; they are PERSON"),
        ("(:entity)", "takes a type"),
        (":roles (に)", "no case に; they are ガ"),
        (":roles ニ", "a role is written"),
    ],
)
def test_faulty_patterns(pattern, complaint):
    with pytest.raises(jampar.RuleError, match=complaint):
        jampar.find(pattern, "")
