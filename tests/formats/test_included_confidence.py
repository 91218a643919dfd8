"""`--include confidence`."""

import json

import conllu
import pytest
import rhoknp

import jampar

TEXT = "くるまで まつ。"


@pytest.fixture
def printed(command):
    return lambda *options: command("jmp", "--include", "confidence", *options, TEXT)


@pytest.fixture
def wanted():
    [parse] = jampar.parse(TEXT)
    return pytest.approx([parse.probability, *[bunsetsu.confidence for bunsetsu in parse.bunsetsu]], abs=1e-4)


def test_jsonl(printed, wanted):
    [parse] = json.loads(printed("--include", "entities"))["parses"]
    assert [parse["probability"], *[bunsetsu["confidence"] for bunsetsu in parse["bunsetsu"]]] == wanted


def test_knp(printed, wanted):
    sentence = rhoknp.Sentence.from_knp(printed("-f", "knp"))
    found = [sentence.comment.rpartition("PROBABILITY:")[2], *[p.features["confidence"] for p in sentence.phrases]]
    assert list(map(float, found)) == wanted


@pytest.mark.parametrize("units", ["default", "short"])
def test_conllu(printed, wanted, units):
    [sentence] = conllu.parse(printed("-f", "conllu", "--units", units))
    found = [token["misc"]["Confidence"] for token in sentence if "Confidence" in token["misc"]]
    assert list(map(float, [sentence.metadata["probability"], *found])) == wanted
