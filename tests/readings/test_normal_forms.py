"""Each kind of normal form, by the rows of tests/cases/normals.tsv. They are model-labelled."""

from pathlib import Path

import pytest

import jampar
from jampar.morphology.numerals import numerals
from jampar.morphology.pos import pos_tree
from jampar.morphology.variants import variants

CASES = (Path(__file__).parents[1] / "cases" / "normals.tsv").read_text(encoding="utf-8").splitlines()


@pytest.mark.parametrize(("kind", "marked", "normal"), [row.split("\t") for row in CASES])
def test_normal_forms(kind, marked, normal):
    words = jampar.words(marked.replace("[", "").replace("]", ""))
    assert [word.normal for word in words if word.start == marked.index("[")] == [normal]


@pytest.mark.parametrize(
    ("number", "digits"),
    [
        *[
            ("十", "10"),
            ("千五百", "1500"),
            ("一千万", "10000000"),
            ("十万五百", "100500"),
            ("二兆三億", "2000300000000"),
        ],
        *[("3万5千", "35000"), ("1万2,500", "12500"), ("1.5億", "150000000"), ("1,234,567", "1234567")],
        *[("二〇二四", "2024"), ("007", "007"), ("3.10", "3.10"), ("三分の一", "3分の1"), ("壱万", "10000")],
    ],
)
def test_a_number_is_put_in_digits(number, digits):
    assert numerals().in_digits(number) == digits


@pytest.mark.parametrize(
    "number", ["二三", "十五六", "二三十", "何千", "十数", "万", "万一", "百百", "1,2", "1.2.3万", "."]
)
def test_a_number_with_no_one_value_stays(number):
    assert numerals().in_digits(number) == number


def test_a_very_long_number_is_no_trouble():
    assert numerals().in_digits("9" * 5000 + "万") == "9" * 5000 + "万"


def test_the_written_spellings_name_real_symbols_and_do_not_hide_each_other():
    for symbols, spellings in variants().groups:
        for symbol in symbols.split(","):
            assert symbol in pos_tree()
            assert {variants().written(spelling, symbol) for spelling in spellings} == {spellings[0]}
