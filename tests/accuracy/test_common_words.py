"""tests/cases/common-words.tsv: the commonest words of chat, fiction and blogs. It is model-labelled."""

from pathlib import Path

import pytest

import jampar

TABLE = (Path(__file__).parents[1] / "cases" / "common-words.tsv").read_text(encoding="utf-8")
ROWS = [line.split("\t") for line in TABLE.splitlines()]
MISSES = {
    "行きます[の]。": "The の of のだ is commoner than the final particle",
    "別れは[辛い]。": "The parse takes the entry that is read からい",
    "[日]": "Alone, it is read as the counter",
    "[色々]": "Alone, it is taken for the 静詞",
    "[すると]、行く。": "It is taken for a condition",
}


def case(row):
    marks = [pytest.mark.xfail(reason=MISSES[row[0]], strict=True)] if row[0] in MISSES else []
    return pytest.param(*row, marks=marks, id=row[0])


@pytest.mark.parametrize(("marked", "symbol", "reading", "normal"), [case(row) for row in ROWS])
def test_a_common_word_has_its_symbol_reading_and_normal_form(marked, symbol, reading, normal):
    span = marked.index("["), marked.index("]") - 1
    words = [word for word in jampar.words(marked.replace("[", "").replace("]", "")) if (word.start, word.end) == span]
    assert [(word.morphemes[0].pos, word.reading, word.normal) for word in words] == [(symbol, reading, normal)]
