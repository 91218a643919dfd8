"""`jampar find --sort` and `--collocates`."""

import json

import pytest

DIARY = "私は本を読んだ。雨だ。\n新聞を、読む人。\n弟が本を読みます。\n"


@pytest.fixture
def find(command, written):
    return lambda *options, status=0: command(
        "jampar", "find", "@V=読む", written("diary.txt", DIARY), *options, status=status
    )


@pytest.mark.parametrize(("by", "lines"), [("left", [2, 3, 1]), ("match", [3, 2, 1]), ("right", [1, 3, 2])])
def test_sorting_reads_each_context_outwards_and_loses_nothing(find, by, lines):
    rows = find("--sort", by, "-f", "jsonl", "--context", "0").splitlines()
    assert [json.loads(row)["line"] for row in rows] == lines
    assert sorted(find("--sort", by).splitlines()) == find().splitlines()


def test_collocates_are_counted_on_each_side_within_the_sentence(find):
    assert [line.split() for line in find("--collocates", "--window", "2").splitlines()] == [
        ["total", "left", "right", "lemma"],
        ["3", "3", "0", "を", "助詞"],
        ["2", "2", "0", "本", "名詞"],
        ["1", "1", "0", "新聞", "名詞"],
        ["1", "0", "1", "人", "名詞"],
        ["1", "0", "1", "ます", "接尾辞"],
    ]


def test_collocates_as_data(find):
    options = "--collocates", "--content"
    assert find(*options, "-f", "csv").startswith("\ufefflemma,pos,total,left,right\n本,名詞,2,2,0\n")
    assert [json.loads(row)["lemma"] for row in find(*options, "-f", "jsonl").splitlines()] == ["本", "新聞", "人"]


@pytest.mark.parametrize("options", [["--sort", "left", "-f", "csv"], ["--collocates"]])
def test_two_processes_print_the_same(find, options):
    assert find(*options, "-j", "2") == find(*options)


@pytest.mark.parametrize("options", [["--sort", "left", "--count"], ["--collocates", "--count"], ["--window", "2"]])
def test_options_that_do_not_go_together(find, options):
    assert "--collocates" in find(*options, status=2)
