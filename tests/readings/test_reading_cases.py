"""tests/cases/readings.tsv and spellings.tsv. They are model-labelled."""

import re
from pathlib import Path

import pytest

import jampar

CASES = Path(__file__).parents[1] / "cases"
MISSES = {
    "[辛かった]日々を思い出す。": "The parse takes the entry that is read からい",
    "[当月]末日までに払う。": "当 is taken for an adnominal",
    "[お母様]によろしく。": "The readings of its three words outscore that of the listed compound",
    "[辛い]思いをした。": "The parse takes the entry that is read からい",
    "水を[弾く]布だ。": "The parse takes the entry that is read ひく",
}


def rows(name):
    table = [line.split("\t") for line in (CASES / name).read_text(encoding="utf-8").splitlines()]
    misses = [next((MISSES[cell] for cell in row if cell in MISSES), "") for row in table]
    return [
        pytest.param(row, marks=[pytest.mark.xfail(reason=why, strict=True)] if why else [], id=" ".join(row[:2]))
        for row, why in zip(table, misses, strict=True)
    ]


def inside(marked, level):
    before, span, after = re.split(r"[\[\]]", marked)
    units = getattr(jampar.parse(before + span + after)[0], level)
    return [unit for unit in units if unit.end > len(before) and unit.start < len(before + span)]


@pytest.mark.parametrize("row", rows("readings.tsv"))
def test_readings(row):
    assert "".join(morpheme.reading for morpheme in inside(row[0], "morphemes")) == row[2]


@pytest.mark.parametrize("row", rows("spellings.tsv"))
def test_spellings(row):
    kind, *sentences = row
    normals = {"".join(word.normal for word in inside(marked, "words")) for marked in sentences}
    assert len(normals) == (1 if kind == "same" else len(sentences)), normals
