"""What is read a character at a time, and the parts of an address."""

from pathlib import Path

import pytest

import jampar
from jampar.corpus.kana import read_readings
from jampar.dictionary.kinds import PLACE
from jampar.dictionary.listings import Listings
from jampar.dictionary.sources.addresses import add_addresses
from jampar.dictionary.sources.sudachi import SudachiRow
from jampar.support.resources import LEXICON


def kana(text):
    return "".join(morpheme.reading or morpheme.surface for morpheme in jampar.parse(text)[0].morphemes)


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("Ｏ型の", "おーがたの"),
        ("Y字路の", "わいじろの"),
        ("B級の", "びーきゅうの"),
        ("USB端子の", "ゆーえすびーたんしの"),
        ("ビタミンC", "びたみんしー"),
        ("ZOP端子", "ZOPたんし"),
        ("GO端子", "GOたんし"),
        ("100Qの", "ひゃくQの"),
        ("(^O^)", "(^O^)"),
    ],
)
def test_capitals_beside_japanese_are_read_by_their_names_unless_they_may_be_a_word_or_a_unit(text, wanted):
    assert kana(text) == wanted


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("03-1234-5670へ", "ぜろさん-いちにさんよん-ごろくななぜろへ"),
        ("０１２０ー１２ー３４５６", "ぜろいちにぜろーいちにーさんよんごろく"),
        ("〒150-1200", "〒いちごぜろ-いちにぜろぜろ"),
        ("150-1200円", "ひゃくごじゅう-せんにひゃくえん"),
        ("2000-10-20", "にせん-じゅう-にじゅう"),
    ],
)
def test_only_a_telephone_number_or_a_postcode_is_read_a_digit_at_a_time(text, wanted):
    assert kana(text) == wanted


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("十五六の", "じゅうごろくの"),
        ("二三十人", "にさんじゅうにん"),
        ("二か国", "にかこく"),
        ("高うございます", "たこうございます"),
    ],
)
def test_ranges_counters_in_kana_and_a_stem_that_changes_its_vowel(text, wanted):
    assert kana(text) == wanted


def test_an_address_lists_its_units_and_the_pairs_that_settle_a_reading():
    listings = Listings()
    for spelling, reading, cost in ("青", "あお", 30), ("森", "もり", 30), ("中", "なか", 30), ("中", "あたり", 40):
        listings.add(spelling, reading, PLACE, cost)
    addresses = {"青郡森町中": "あおぐんもりまちあたり", "森市中": "もりしなか", "青市中": "せいしなか"}
    add_addresses(listings, [SudachiRow(text, "NNPL", (), said, text, 0, False) for text, said in addresses.items()])
    added = {spelling: list(readings) for spelling, readings in listings.by_spelling.items() if len(spelling) > 1}
    assert added == {"青郡": ["あおぐん"], "森町": ["もりまち"], "森市": ["もりし"], "森町中": ["もりまちあたり"]}


def test_no_case_is_among_the_sentences_that_the_model_is_trained_on():
    trained = {row.text for row in read_readings(LEXICON / "readings.tsv")}
    cases = (Path(__file__).parents[1] / "cases" / "readings.tsv").read_text(encoding="utf-8").splitlines()
    assert len(trained) > 1000
    assert not trained & {row.split("\t")[0].replace("[", "").replace("]", "") for row in cases}
