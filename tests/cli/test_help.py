"""What the two commands tell a new user."""

import re
import shlex

import pytest

from jampar.formats import FORMATS


@pytest.fixture
def sections(command):
    """The text under each heading of `jmp --help`."""
    return dict(re.findall(r"(?m)^(\w.*):\n((?:  .*\n)+)", command("jmp", "--help")))


def test_every_format_is_described_once(sections):
    text = "".join(body for heading, body in sections.items() if heading.startswith("formats"))
    assert sorted(re.findall(r"(?m)^  (\w+) +\S+ \S+", text)) == sorted(FORMATS)


@pytest.mark.parametrize(
    ("heading", "options"),
    [
        ("options", "-h --version"),
        ("input", "-i --input-format --column --split --encoding"),
        ("output", "-f -c -t --field --content --units --include -N --names --source"),
        ("several parses (paths) of one text", "-n --distinct --within"),
        ("your own words, rules and model", "-u -g --without --model"),
        ("speed and accuracy", "-j --accurate --pretrained --no-prune"),
    ],
)
def test_the_options_are_grouped(sections, heading, options):
    assert re.findall(r"(?m)^  (-[\w-]+)", sections[heading]) == options.split()


def test_the_examples_run(sections, command, tmp_path):
    files = {"reviews.csv": "本文\n走った", "news.txt": "京都へ", "page.html": "<p>花</p>", "words.csv": "ググる,動詞"}
    for name, text in files.items():
        (tmp_path / name).write_text(text, encoding="utf-8")
    printed = [command(*shlex.split(line)) for line in re.findall(r"(?m)^  (jmp .*)", sections["examples"])]
    wanted = ["花 が 咲いた", "\n3/", "走った,走る", "京都(LOCATION)", "<p><ruby>花", "ググ(V5R0)"]
    assert [part for part, output in zip(wanted, printed, strict=True) if part not in output] == []


@pytest.mark.parametrize("arguments", [["parse"], ["parse", "花"], ["parse", "--help"], ["花が咲く"]])
def test_jampar_points_to_jmp_for_parsing(command, arguments):
    assert "use the command `jmp`" in command("jampar", *arguments, status=2)


def test_another_unknown_command_gets_the_list_of_commands(command):
    assert "explain" in command("jampar", "explian", status=2)
