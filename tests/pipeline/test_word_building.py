"""`words` skips the parse's objects, and must give the words of the parse all the same."""

import gc
import pickle
from pathlib import Path

import pytest

import jampar

CASES = Path(__file__).parents[1] / "cases"
ODD = ["", " ", "New York に行く。\n", "か\u3099っこう\t👨‍👩‍👧 ", "すごーいですねー", "物価安定対策推進本部が。" * 400]


def texts(name):
    rows = (CASES / name).read_text(encoding="utf-8").splitlines()
    return [row.split("\t")[0].translate(dict.fromkeys(map(ord, "[]|/"))) for row in rows]


@pytest.mark.parametrize("name", ["bunsetsu.tsv", "compounds.tsv", "inflection.tsv", "speech-and-forms.tsv", None])
def test_they_are_the_words_of_the_best_parse(name):
    for text in ODD if name is None else texts(name):
        words, wanted = jampar.words(text), jampar.parse(text)[0].words
        assert [(w.surface, w.start, w.pos, w.upos) for w in words] == [
            (w.surface, w.start, w.pos, w.upos) for w in wanted
        ]
        assert words == wanted


def test_a_word_outlives_its_parser_and_later_searches():
    parser = jampar.Parser()
    word = parser.words("本を読んだ。")[2]
    parser.words("雨が降る。" * 50)
    del parser
    gc.collect()
    assert (word.lemma, word.reading, pickle.loads(pickle.dumps(word))) == ("読む", "よんだ", word)
