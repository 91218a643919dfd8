"""The shipped layers on the real encoder. `make test-accurate` runs these, and downloads it once."""

import os
import re
from pathlib import Path

import pytest
from manual import ENCODER_PAGE, faults, outputs

import jampar
from jampar.encoder.source import encoder_folder

pytestmark = pytest.mark.skipif(not os.environ.get("JAMPAR_REAL_ENCODER"), reason="`make test-accurate` runs it")

CASES = Path(__file__).parent.parent / "cases"
MOST_WRONG = 3  # and not a list of them, since rounding differs between processors
NEWS = "山田花子さんは四月に大阪でソニーの社長と会った。"


@pytest.fixture(scope="module")
def parser():
    return jampar.Parser(accurate=True)


def marked(parse):
    return "|".join(b.text if b.head is None else f"{b.text}>{b.head}" for b in parse.bunsetsu)


def wrong_heads(parser):
    cases = (CASES / "heads.tsv").read_text(encoding="utf-8").splitlines()
    cases += [row.split("\t")[2] for row in (CASES / "heads-by-kind.tsv").read_text(encoding="utf-8").splitlines()]
    found = parser.parse_many(re.sub(r">\d+|\|", "", case) for case in cases)
    return [marked(parse) for case, [parse] in zip(cases, found, strict=True) if marked(parse) != case]


def test_heads(parser):
    assert len(wrong := wrong_heads(parser)) <= MOST_WRONG, wrong


def test_heads_from_a_folder_and_without_bfloat16(monkeypatch):
    monkeypatch.setattr("jampar.encoder.pretrained.has_bfloat16", lambda: False)
    assert len(wrong := wrong_heads(jampar.Parser(accurate=encoder_folder(None)))) <= MOST_WRONG, wrong


def test_entities_and_roles(parser):
    [parse] = parser.parse(NEWS)
    wanted = [("山田花子", "PERSON"), ("四月", "DATE"), ("大阪", "LOCATION"), ("ソニー", "ORGANIZATION")]
    assert [(entity.text, entity.type) for entity in parse.entities] == wanted
    [parse] = parser.parse("母が焼いたパンは弟が食べた。")
    roles = [(p.lemma, {a.case: a.text for a in p.arguments}) for p in parse.predicates]
    assert roles == [("焼く", {"ガ": "母", "ヲ": "パン"}), ("食べる", {"ヲ": "パン", "ガ": "弟"})]


def test_a_sentence_beyond_the_window_keeps_its_entities_to_the_end(parser):
    [parse] = parser.parse("山田さんは大阪で本を買い、" * 100 + "家に帰った。")
    assert [entity.text for entity in parse.entities] == ["山田", "大阪"] * 100


def test_the_command_is_quiet(python_output):
    program = "import os, sys; os.dup2(1, 2); from jampar.cli.jmp import main; main(sys.argv[1:])"
    encoder_folder(None)
    assert python_output("-c", program, "--accurate", "-f", "words", "花が咲く。") == "花 が 咲く 。\n"


def test_the_examples_of_the_manual():
    assert faults(outputs(ENCODER_PAGE.read_text(encoding="utf-8"))) == []
