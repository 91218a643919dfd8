"""Runs the commands of docs/guides/tutorial.md, and looks for the output that it shows.

Numbers depend on the model and on the layout of our files, so any number matches, and `…` matches any
text. In a block marked `console varies` the output is the model's guess, and is not compared.
"""

import re
import shlex
from pathlib import Path

TUTORIAL = Path(__file__).parents[2] / "docs" / "guides" / "tutorial.md"
BLOCK = re.compile(r"^```(\w+) ?(\S*)\n(.*?)^```", re.M | re.S)


def plain(line):
    return re.sub(r"(?<!\w)-?\d+(?!\w)", "0", " ".join(line.split()))


def shows(output, line):
    pattern = ".*".join(map(re.escape, plain(line).split("…")))
    return any(re.fullmatch(pattern, plain(printed)) for printed in output.split("\n"))


def test_the_tutorial(command, written):
    ran = []
    for language, label, body in BLOCK.findall(TUTORIAL.read_text(encoding="utf-8")):
        if language != "console":
            written(label, body)
            continue
        for step in re.split(r"^\$ ", body, flags=re.M)[1:]:
            typed, *shown = step.splitlines()
            output = command(*shlex.split(typed))
            ran.append((typed, output))
            for line in shown if label != "varies" else ():
                assert shows(output, line), f"{typed}\nlacks {line}\nin {output}"
    before, after = [output for typed, output in ran if typed.startswith("jmp")][:2]
    assert "ま(i5M2)/は(V5R0)" not in before and "ま(i5M2)/は(V5R0)" in after
    [changes] = [output for typed, output in ran if typed.startswith("jampar diff")]
    assert re.findall(r"^corpus.txt:(\d)", changes, re.M) == ["1", "2", "4", "5"]
