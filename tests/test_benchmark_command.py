"""The benchmark command reports each of its rows. No figure is judged."""

import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
SMALL = ["--rounds", "1", "--length", "30", "--longest", "500", "--megabytes", "0.002", "--peer", "Janome"]


def test_every_section_reports_on_raw_text(python_output, tmp_path):
    text = tmp_path / "text.txt"
    text.write_text("梅の花が咲きました。\n\nテレビを見た。\n", encoding="utf-8")
    report = python_output("-m", "benchmarks", text, *SMALL, cwd=ROOT)
    assert "text.txt: 2 lines, 17 characters" in report
    for row in (
        "Words, jampar",
        "10-best against",
        "With about.rules",
        "With heads",
        "Tokens with their heads, jampar",
        "With entities and predicates",
        "A sentence of 300 against 30, with tokens",
        "parse_many",
        "jampar find",
        "Start to exit, jmp",
        "Peak memory, jampar",
        "Peak memory, a line of 500, jmp",
        "-j 2 against",
    ):
        assert f"\n| {row}" in report
    assert report.count("| A line of 300 against 30,") == 6


def test_the_figures_against_fugashi_are_medians_of_several_passes(python_output, tmp_path):
    pytest.importorskip("fugashi")
    (tmp_path / "text.txt").write_text("花が咲く。\n", encoding="utf-8")
    options = "-s", "words", "-s", "formats", "--rounds", "2", "--peer", "fugashi"
    report = python_output("-m", "benchmarks", tmp_path / "text.txt", *options, cwd=ROOT)
    for row in ("Words with lemmas and readings", "jmp -f mecab", "jmp -f knp", "jmp -f jsonl"):
        assert report.count(f"\n| {row}, against fugashi | ") == 1


def test_gold_gives_its_text_and_the_cost_of_pruning(python_output, tmp_path):
    gold = tmp_path / "gold.knp"
    gold.write_text("# S-ID:1\n* -1D\n+ -1D\n花 はな 花 名詞 6 普通名詞 1 * 0 * 0 NIL\nEOS\n", encoding="utf-8")
    report = python_output("-m", "benchmarks", gold, "-s", "pruning", *SMALL, cwd=ROOT)
    assert "gold.knp: 1 lines, 1 characters" in report
    assert "pruning costs" in report
    assert "Words, jampar" not in report


def test_a_python_without_ginza_is_named(python_output, tmp_path):
    (tmp_path / "text.txt").write_text("花が咲く。\n", encoding="utf-8")
    options = tmp_path / "text.txt", "-s", "tokens", "--ginza", sys.executable
    assert "install `ja-ginza`" in python_output("-m", "benchmarks", *options, status=1, cwd=ROOT)


def test_a_missing_file_is_named(python_output):
    assert "missing.txt" in python_output("-m", "benchmarks", "missing.txt", status=1, cwd=ROOT)
