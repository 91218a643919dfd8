"""A user's grammar is compiled once, and the cache never changes an answer."""

import os

import pytest

import jampar
from jampar.grammar import cache, flattening, reader
from jampar.grammar.taught import Corrections, TaughtPair
from jampar.model.model import TAUGHT, save_parts

RULE = "(B1 NP (Compound @pP13 @V=関する @i @xp13) :cost {})"
TEXT = "税に関して話す。"


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("JAMPAR_CACHE", str(tmp_path / "kept"))
    return tmp_path / "kept"


@pytest.fixture
def answer(tmp_path, blank_model_file):
    def parse(cost):
        path = tmp_path / "my.rules"
        path.write_text(f"(B1 (:some @any) :cost {cost})", encoding="utf-8")
        return jampar.Parser(grammars=[path], model=blank_model_file, without="all").parse("雨だ")[0].cost

    return parse


def test_a_second_parser_compiles_nothing_and_answers_alike(folder, rules_file, monkeypatch):
    path = rules_file(RULE.format(-1000))
    first = jampar.Parser(grammars=[path])
    monkeypatch.setattr(flattening, "flattened", None)
    second = jampar.Parser(grammars=[path])
    for text in (TEXT, "雨が降る。"):
        assert second.parse(text, 3) == first.parse(text, 3)
        assert str(second.parse(text)[0].derivation) == str(first.parse(text)[0].derivation)
    assert second.parse(TEXT)[0].bunsetsu[0].text == "税に関して"


def test_an_edited_file_is_compiled_again(folder, answer):
    assert answer(9) - answer(2) == 7 and len(list(folder.iterdir())) == 2


@pytest.mark.parametrize("damage", [lambda data: b"", lambda data: data[:-70], lambda data: data[:-200] + b"\1" * 200])
def test_a_damaged_file_is_replaced(folder, answer, damage):
    cost = answer(5)
    [path] = folder.iterdir()
    path.write_bytes(damage(path.read_bytes()))
    assert cache.load(path) is None and answer(5) == cost and cache.load(path) is not None


def test_the_tables_of_another_grammar_are_not_taken(folder, answer):
    cost = answer(5)
    [path] = folder.iterdir()
    answer(8)
    [other] = set(folder.iterdir()) - {path}
    other.replace(path)
    assert answer(5) == cost


@pytest.mark.skipif(os.name == "nt", reason="Windows has no such modes")
def test_a_file_that_others_can_write_is_not_read(folder, answer):
    answer(5)
    [path] = folder.iterdir()
    path.chmod(0o666)
    assert cache.load(path) is None


def test_a_cache_that_cannot_be_written_is_done_without(folder, answer):
    folder.write_text("a file where the folder should be")
    assert answer(9) - answer(2) == 7


def test_old_grammars_are_dropped(folder, answer, monkeypatch):
    monkeypatch.setattr(cache, "_KEPT", 2)
    for cost in range(4):
        answer(cost)
    assert len(list(folder.iterdir())) == 2


def test_a_model_s_corrections_are_compiled_once_and_kept_apart(folder, tmp_path, monkeypatch):
    def corrected(cost):
        pair = TaughtPair(False, "@any", "雨", "@any", "が")
        save_parts(tmp_path / "my.model", {TAUGHT: Corrections({pair: cost}, {}, {}).part()})
        return jampar.Parser(model=tmp_path / "my.model").parse("雨が降る。")[0].cost

    usual = jampar.parse("雨が降る。")[0].cost
    assert (corrected(-7), corrected(-9)) == (usual - 7, usual - 9)
    monkeypatch.setattr(flattening, "flattened", None)
    monkeypatch.setattr(reader, "read_rules", None)
    assert corrected(-7) == usual - 7
