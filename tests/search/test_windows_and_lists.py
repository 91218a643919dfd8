"""Long texts, lists of alternatives, and many texts at once."""

from itertools import count, islice
from pathlib import Path

import pytest

import jampar

CASES = Path(__file__).parents[1] / "cases"
TEXTS = [line.replace("|", "") for line in (CASES / "bunsetsu.tsv").read_text(encoding="utf-8").splitlines()]
LEVELS = {"words": lambda parse: parse.words, "bunsetsu": lambda parse: parse.bunsetsu}


@pytest.mark.parametrize("word", ["ギャラリー", "物価", "ギャラリーの", "美術館とギャラリーと"])
def test_a_window_cuts_no_word(word):
    [short], [long] = jampar.parse(word * 5), jampar.parse(word * 300)
    assert {m.surface for m in long.morphemes} == {m.surface for m in short.morphemes}


def test_the_best_path_does_not_depend_on_n():
    for text in [*TEXTS, "".join(TEXTS) * 4]:
        for n in (2, 10, 100):
            parses = jampar.parse(text, n)
            assert parses[0] == jampar.parse(text)[0]
            assert [parse.cost for parse in parses] == sorted(parse.cost for parse in parses)


@pytest.mark.parametrize("level", LEVELS)
def test_distinct_parses_differ_at_their_level(level):
    for text in [*TEXTS, "".join(TEXTS) * 4]:
        parses = jampar.parse(text, 4, distinct=level)
        assert parses[0] == jampar.parse(text)[0]
        assert len({tuple(unit.end for unit in LEVELS[level](parse)) for parse in parses}) == len(parses) > 1


@pytest.mark.parametrize("level", LEVELS)
@pytest.mark.parametrize("text", ["くるまでまつ", "花が咲く。", "はしをみた"])
def test_distinct_parses_are_the_cheapest_of_their_kinds(level, text):
    parser, cheapest = jampar.Parser(prune=False), {}
    for parse in parser.parse(text, 1000):
        cheapest.setdefault(tuple(unit.end for unit in LEVELS[level](parse)), parse.cost)
    assert [parse.cost for parse in parser.parse(text, 3, distinct=level)] == [*cheapest.values()][:3]


@pytest.mark.parametrize("within", [0, 60, 200])
def test_within_drops_the_dearer_parses(within):
    parser = jampar.Parser(prune=False)
    every = [parse.cost for parse in parser.parse("くるまでまつ。", 200)]
    assert [p.cost for p in parser.parse("くるまでまつ。", 200, within=within)] == [
        c for c in every if c <= every[0] + within
    ]
    parses = jampar.parse("".join(TEXTS) * 4, 50, within=within)
    assert parses[-1].cost <= parses[0].cost + within


@pytest.mark.parametrize("options", [{"distinct": "word"}, {"distinct": None}, {"within": -1}, {"within": 1.5}])
def test_bad_options_are_refused(options):
    with pytest.raises(jampar.TextError, match=f"{next(iter(options))} must be"):
        jampar.parse("花", 2, **options)


@pytest.mark.parametrize(("n", "threads"), [(1, 1), (1, 2), (3, 4)])
def test_many_texts_give_what_each_gives_in_order(n, threads):
    parser, texts = jampar.Parser(), [*TEXTS, "", "".join(TEXTS) * 4] * 8
    assert list(parser.parse_many(iter(texts), n, threads=threads)) == [parser.parse(text, n) for text in texts]


@pytest.mark.parametrize("threads", [1, 2])
def test_many_texts_are_read_lazily_and_a_bad_one_fails_in_its_turn(threads):
    parser = jampar.Parser()
    endless = parser.parse_many((f"{number}本" for number in count()), threads=threads)
    assert [parse.text for [parse] in islice(endless, 2)] == ["0本", "1本"]
    answers = parser.parse_many(["花", None, "雨"], threads=threads)
    assert next(answers)[0].text == "花"
    with pytest.raises(jampar.TextError, match="must be a str"):
        next(answers)


def test_one_string_is_not_many_texts():
    with pytest.raises(jampar.TextError, match="iterable of str"):
        jampar.Parser().parse_many("花が咲く")
    with pytest.raises(jampar.TextError, match="threads must be"):
        jampar.Parser().parse_many(["花"], threads=0)
