"""`words` skips the parse's objects, and must give the words of the parse all the same."""

import gc
import pickle
from pathlib import Path

import pytest

import jampar
from jampar.cli.running import version
from jampar.parser import parse_together

CASES = Path(__file__).parents[1] / "cases"
ODD = ["", " ", "New York に行く。\n", "か\u3099っこう\t👨‍👩‍👧 ", "すごーいですねー", "物価安定対策推進本部が。" * 400]


def texts(name):
    rows = (CASES / name).read_text(encoding="utf-8").splitlines()
    return [row.split("\t")[0].translate(dict.fromkeys(map(ord, "[]|/"))) for row in rows]


def fields(words):
    """All that a word can say before its morphemes are made."""
    return [(w.surface, w.start, w.pos, w.upos, w.lemma, w.reading) for w in words]


@pytest.mark.parametrize("name", ["bunsetsu.tsv", "compounds.tsv", "inflection.tsv", "speech-and-forms.tsv", None])
def test_they_are_the_words_of_the_best_parse(name):
    for text in ODD if name is None else texts(name):
        words, wanted = jampar.words(text), jampar.parse(text)[0].words
        assert fields(words) == fields(wanted)
        assert words == wanted


@pytest.mark.parametrize("kind", ["rules", "words", "fallbacks"])
def test_the_costs_that_words_leave_out_change_no_choice(kind, rules_file, tmp_path):
    (tmp_path / "my.csv").write_text("安定対策,NNG\nのを,NNG\n", encoding="utf-8")
    parser = {
        "rules": lambda: jampar.Parser(grammars=[rules_file("(B1 NP @pP13 @V=関する @i @xp13 :cost -1000)")]),
        "words": lambda: jampar.Parser([tmp_path / "my.csv"]),
        "fallbacks": lambda: jampar.Parser(without=["nouns", "clauses"]),
    }[kind]()
    for text in ["物価安定対策に関して話すのを聞いた。", *texts("bunsetsu.tsv")]:
        assert fields(parser.words(text)) == fields(parser.parse(text)[0].words)


def test_a_word_outlives_its_parser_and_later_searches():
    parser = jampar.Parser()
    word = parser.words("本を読んだ。")[2]
    parser.words("雨が降る。" * 50)
    del parser
    gc.collect()
    assert (word.lemma, word.reading, pickle.loads(pickle.dumps(word))) == ("読む", "よんだ", word)


@pytest.mark.skipif("interpreted" in version(), reason="only the compiled engine frees memory as it builds")
def test_a_text_whose_memory_is_given_back_as_it_is_built_loses_nothing():
    sentence = "物価安定対策推進本部が、太郎の本を読んだ。"
    [parse] = jampar.parse(sentence * 4_000)
    once = [(word.surface, word.pos, word.lemma) for word in jampar.words(sentence)]
    assert [(word.surface, word.pos, word.lemma) for word in parse.words] == once * 4_000
    assert [(word.surface, word.pos, word.lemma) for word in jampar.words(sentence * 4_000)] == once * 4_000
    assert [b.symbol for b in parse.bunsetsu] == [b.symbol for b in jampar.parse(sentence)[0].bunsetsu] * 4_000


def test_texts_that_are_searched_together_get_their_own_parses_up_to_a_bad_one():
    texts = [*ODD[:-1], "\ud800", "雨"]
    found = parse_together(jampar.Parser(), texts, 2, "words", None)
    for text in texts[:-2]:
        assert next(found) == jampar.parse(text, 2, distinct="words")
    with pytest.raises(jampar.TextError, match="surrogate"):
        next(found)
