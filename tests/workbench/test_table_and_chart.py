"""`jampar table`, `chart`, `pos` and `lookup`."""

import re

import pytest

from jampar.support.resources import RULES
from jampar.support.width import display_width


def column_of(line, text):
    return display_width(line[: line.index(text)])


def test_the_papers_table_is_aligned(command):
    two, one, offsets = command("jampar", "table", "例文です。").split("\n\n")[0].split("\n")[-3:]
    assert two.split() == ["2", "|", "例文", ".", "です", ".", "."]
    assert one.split() == ["1", "|", "例", "文", "で", "す", "。"]
    assert column_of(two, "です") == column_of(one, "で") == column_of(offsets, "2")
    assert column_of(one, "。") == column_of(offsets, "4")


def test_a_long_table_wraps(command, monkeypatch):
    monkeypatch.setenv("COLUMNS", "40")
    grid = [line for line in command("jampar", "table", "梅の花が咲いた。" * 5).split("\n") if re.match(r" *\+", line)]
    assert [int(offset) for line in grid for offset in line.split()[1:]] == list(range(40))
    assert max(map(display_width, grid)) <= 40


def test_the_table_has_the_callers_offsets_and_marks_guesses(command):
    assert re.search(r"^0-4 +ｸﾞﾇﾎ\?* +.*NN\w*\?", command("jampar", "table", "ｸﾞﾇﾎ花", "--guesses"), re.M)


def edges(command, *options):
    lines = command("jampar", "chart", "花が咲いた。", *options).splitlines()[1:-1]
    return [re.split(r"  +", line.strip()) for line in lines]


def test_edges_come_in_order_and_cite_their_rules(command):
    found = edges(command)
    assert [int(edge[0]) for edge in found] == list(range(1, len(found) + 1))
    assert {(edge[3], "•" in edge[5]) for edge in found} == {("active", True), ("inactive", False)}
    [(file, line)] = {tuple(edge[6].split(":")) for edge in found if edge[5].startswith("~V5K4 → @V5K0 @i5K4")}
    assert (RULES.parent / file).read_text(encoding="utf-8").split("\n")[int(line) - 1].startswith("(~V*=")


def test_chart_filters(command):
    assert {edge[2] for edge in edges(command, "--span", "0-2")} == {"花", "が", "花が"}
    assert {edge[5].split()[0] for edge in edges(command, "--symbol", "B[1E]", "--inactive")} == {"B1", "BE"}
    assert len(edges(command, "--span", "0-2", "--all")) > len(edges(command, "--span", "0-2"))


def test_an_active_edge_shows_what_it_waits_for(command, written):
    rules = written("my.rules", "# one rule\n(BE @NNG @pP11:が (:or @V5K0 @xp1) @i5K4 @xp16 @SP)")
    found = edges(command, "-g", rules, "--without", "all", "--active")
    assert ["BE → @NNG @pP11 • @V5K0|@xp1 @i5K4 @xp16 @SP", "my.rules:2"] in [edge[5:] for edge in found]


def test_pos(command):
    lines = command("jampar", "pos", "@NNP").splitlines()
    assert [line.split()[0] for line in lines] == ["[名詞]", "N", "NN", "NNP", "NNPH", "NNPL", "NNPO"]
    assert lines[4].split()[1:3] == ["人名", "山田"]
    assert "NNPL" in command("jampar", "pos", "地名")
    assert "V5K0" not in command("jampar", "pos")
    assert "V5K0" in command("jampar", "pos", "--forms")


def test_lookup_says_where_each_entry_came_from(command, written):
    found = command(
        "jampar", "lookup", "が", "咲い", "咲", "ぴえんぬ", "-u", written("my.csv", "\nぴえんぬ,NAD,ぴえんぬ\n")
    )
    assert re.search(r"pP11 .* words/particles.txt:\d+", found)
    assert re.search(r"咲/い +V5K0\+i5K4 .* さい +咲く +jumandic", found)
    assert re.search(r"咲/ +V5K0 ", found)
    assert re.search(r"ぴえんぬ +NAD .* my.csv:2", found)
    assert "No dictionary has ぴえんぬ" in command("jampar", "lookup", "ぴえんぬ")


@pytest.mark.parametrize("tool", ["table", "chart", "explain", "lookup"])
def test_control_characters_do_not_reach_the_terminal(command, tool):
    found = command("jampar", tool, "花\x1b[2J\u202e\n")
    assert "\\x1b" in found and "\x1b" not in found and "\u202e" not in found


@pytest.mark.parametrize(
    "arguments, status, complaint",
    [
        (["pos", "NNX"], 1, "did you mean"),
        (["chart", ""], 1, "empty"),
        (["chart", "花" * 401], 1, "one sentence"),
        (["chart", "花" * 30, "--all"], 1, "--span"),
        (["chart", "花", "--span", "3-1"], 2, "two offsets"),
        (["table", "\ud800"], 1, "surrogate"),
    ],
)
def test_bad_input(command, arguments, status, complaint):
    assert complaint in command("jampar", *arguments, status=status)
