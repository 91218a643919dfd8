"""The four checks of `python -m audit`."""

from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent


@pytest.fixture
def audit(python_output, tmp_path):
    def rows(check, lines, *options):
        text = tmp_path / "text.txt"
        text.write_text("\n".join(lines), encoding="utf-8")
        return [row.split("\t") for row in python_output("-m", "audit", check, text, *options, cwd=ROOT).splitlines()]

    return rows


@pytest.fixture
def bad_words(tmp_path):
    """Options that make the parser take 走った for a noun, and ぬ for a word."""
    path = tmp_path / "words.csv"
    path.write_text("surface,pos,cost\n走った,名詞,-5000\nぬ,名詞,-5000\n", encoding="utf-8")
    return "-u", path


def test_words_are_listed_by_count_without_punctuation(audit):
    lines = ["子どもが来た。", "子どもと子どもが走る。"]
    assert audit("words", lines, "-n", "1") == [["子ども", "NNG", "こども", "子供", "3", "[子ども]が来た。"]]
    table = audit("words", lines, "--table")
    assert table[1] == ["が", "pP11", "が", "が"] and len(table) == 5


def test_peers_list_a_verb_that_we_take_for_a_noun(audit, bad_words):
    pytest.importorskip("sudachipy")
    lines = ["犬が走った。", "本を読んだ。"]
    assert [row for row in audit("peers", lines) if len(row) > 1] == []
    rows = audit("peers", lines, *bad_words)
    assert rows[:2] == [["# predicate: 1 of 2 differ"], ["predicate", "走った NNG", "走る", "1", "犬が[走っ]た。"]]
    assert ["function", "走った", "た", "1", "犬が走っ[た]。"] in rows


def test_gaps_are_counted_by_each_neighbour(audit, bad_words):
    rows = audit("gaps", ["猫とぬが来た。", "ぬが見た。", "「ゑぺゅ」だ。"], *bad_words)
    assert [row[1:3] for row in rows if row[0] == "short"] == [["[ぬ]が", "2"], ["と[ぬ]", "1"], ["^[ぬ]", "1"]]
    assert {row[3] for row in rows if row[0] == "unknown"} == {"「[ゑぺゅ]」だ。"}


def test_samples_cover_symbols_features_and_names(audit):
    lines = [f"{count}冊の本を読ませた。" for count in range(1, 31)]
    labels = "--label", "pP12", "--label", "tense", "--label", "使役"
    rows = audit("samples", lines, "-n", "3", *labels)
    kinds = ["feature", "tense=past", "30"], ["node", "使役", "30"], ["symbol", "pP12", "30"]
    assert [row[:3] for row in rows] == [kind for kind in kinds for _ in range(3)]
    assert all("本[を]読" in row[3] for row in rows[6:])
    assert (
        rows
        == audit("samples", lines, "-n", "3", *labels)
        != audit("samples", lines, "-n", "3", "--seed", "1", *labels)
    )


def test_a_missing_file_is_named(python_output):
    assert "missing.txt" in python_output("-m", "audit", "words", "missing.txt", status=1, cwd=ROOT)


def test_labels_mark_what_the_peers_agree_on_but_not_their_shared_slips(audit, tmp_path):
    pytest.importorskip("sudachipy")
    (tmp_path / "words.csv").write_text("surface,pos,cost\n走った,名詞,-600\n", encoding="utf-8")
    [[line]] = audit("labels", ["私も行ったが、目の前で走った。"], "-u", tmp_path / "words.csv")
    assert "{走っ V5|v|T|x =走る}" in line and "{の" not in line and "行う" not in line
