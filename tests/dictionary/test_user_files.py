"""Dictionaries as other tools write them, from tests/cases/user-files."""

from pathlib import Path

import pytest

import jampar
from jampar.dictionary.user.reader import read_user_words

FILES = Path(__file__).parent.parent / "cases" / "user-files"
CASES = [line.split("\t") for line in (FILES / "expected.tsv").read_text(encoding="utf-8").splitlines()]


@pytest.mark.parametrize(("name", "sentence", "field", "value"), CASES)
def test_another_tools_dictionary(name, sentence, field, value):
    start, end = sentence.index("["), sentence.index("]") - 1
    [parse] = jampar.Parser([FILES / name]).parse(sentence.replace("[", "").replace("]", ""))
    inside = [morpheme for morpheme in parse.morphemes if start <= morpheme.start < end]
    assert (inside[0].start, inside[-1].end) == (start, end)
    if field == "word":
        assert len(inside) == 1
    elif field == "reading":
        assert "".join(morpheme.reading for morpheme in inside) == value
    else:
        assert getattr(inside[0], field) == value


def test_a_title_adds_no_word():
    text = (FILES / "title-above-header.csv").read_text(encoding="utf-8")
    assert [entry.surface for entry in read_user_words("u.csv", text).entries()] == ["蒼月の宿"]


def test_a_missing_cell_is_named():
    with pytest.raises(jampar.DictionaryError, match=r"short\.csv:1: .*a cell is missing.*12 cells"):
        jampar.Parser([FILES / "mecab-one-cell-short.csv"])
