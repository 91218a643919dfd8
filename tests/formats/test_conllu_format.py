"""`-f conllu`, as the conllu package reads it."""

import json
import re
from pathlib import Path

import conllu
import pytest

import jampar
from jampar.cli.jmp import main
from jampar.formats import formatter
from jampar.morphology.pos import pos_tree
from jampar.morphology.upos import upos

UNIVERSAL = "ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB"
AWKWARD = [
    *map(json.loads, (Path(__file__).parents[1] / "cases" / "text.jsonl").read_text(encoding="utf-8").split("\n")[:-1]),
    *["  花 と  鳥\tと\u3000風\u3000", "花\n\n1\t鳥\r\n", "# text = 花", "a|b=c\\s_", "花\u2028鳥\x85", "花  \u0301鳥"],
]


def sentences(parses, number=1):
    return conllu.parse(formatter("conllu")(parses, number))


def unescaped(value):
    plain = {"s": " ", "t": "\t", "r": "\r", "n": "\n", "p": "|", "\\": "\\"}
    return re.sub(r"\\(u....|.)", lambda match: plain.get(match[1]) or chr(int(match[1][1:], 16)), value)


def text_of(sentence):
    pieces = []
    for token in sentence:
        misc = {name: unescaped(value) for name, value in token["misc"].items()}
        after = "" if misc.get("SpaceAfter") == "No" else misc.get("SpacesAfter", " ")
        pieces += [misc.get("SpacesBefore", ""), misc.get("Surface", token["form"]), after]
    return "".join(pieces)


def test_the_columns(capsys):
    assert main(["-f", "conllu", "梅の花が咲きました。"]) == 0
    [sentence] = conllu.parse(capsys.readouterr().out)
    assert sentence.metadata["text"] == "梅の花が咲きました。"
    assert [token["id"] for token in sentence] == list(range(1, 10))
    assert " ".join(token["upos"] for token in sentence) == "NOUN ADP NOUN ADP VERB PART AUX AUX PUNCT"
    assert "".join(token["misc"]["BunsetuBILabel"] for token in sentence) == "BIBIBIIII"
    stem = sentence[4]
    assert (stem["form"], stem["lemma"], stem["xpos"], stem["head"]) == ("咲", "咲く", "V5K0", 0)
    assert stem["misc"] == {"BunsetuBILabel": "B", "Reading": "さ", "SpaceAfter": "No"}


@pytest.mark.parametrize(
    ("text", "tags"),
    [("勉強する", "VERB AUX"), ("勉強を", "NOUN ADP"), ("食べて", "VERB SCONJ"), ("静かな人", "ADJ AUX NOUN")],
)
def test_a_tag_depends_on_its_context(text, tags):
    [sentence] = sentences(jampar.parse(text))
    assert " ".join(token["upos"] for token in sentence) == tags


def test_whole_words_have_the_same_tags():
    assert [word.upos for word in jampar.words("勉強する 勉強")] == ["VERB", "AUX", "SYM", "NOUN"]


def test_each_path_is_a_sentence_with_a_name_of_its_own():
    parses = jampar.parse("くるまでまつ。", 3)
    found = [sentence.metadata for sentence in sentences(parses, 7)]
    assert [metadata["sent_id"] for metadata in found] == ["7", "7-2", "7-3"]
    assert [(int(m["rank"]), int(m["cost"])) for m in found] == [(parse.rank, parse.cost) for parse in parses]


@pytest.mark.parametrize("text", AWKWARD, ids=range(len(AWKWARD)))
@pytest.mark.parametrize("packed", [False, True])
def test_the_tokens_give_the_text_back(text, packed):
    [parse] = jampar.parse(text)
    if not text.strip():
        assert formatter("conllu")([parse], 1) == ""
        return
    [sentence] = sentences([parse.packed() if packed else parse])
    assert text_of(sentence) == text
    labels = [token["misc"]["BunsetuBILabel"] for token in sentence]
    assert labels.count("B") == sum(not bunsetsu.text.isspace() for bunsetsu in parse.bunsetsu)


def test_every_part_of_speech_has_a_universal_one():
    leaves = [pos.symbol for pos in pos_tree() if pos.stop == pos.index + 1]
    assert {upos(symbol) for symbol in [*leaves, "$N"]} == set(UNIVERSAL.split())
