"""The manual's examples run and print what it shows. manual.py states the convention."""

import re

import pytest
from manual import PAGES, PAGES_WITH_OWN_TESTS, ROOT, agrees, outputs

import jampar
from jampar.morphology.pos import pos_tree


def text_of(name):
    return (ROOT / name).read_text(encoding="utf-8")


def faults(page):
    found = [(example, output) for example, output in outputs(page) if not agrees(example.shown, output)]
    return [f"{example.source}shows:\n{example.shown}but prints:\n{output}" for example, output in found]


@pytest.mark.parametrize("path", [p for p in PAGES if p.name not in PAGES_WITH_OWN_TESTS], ids=lambda path: path.name)
def test_the_examples(path):
    if "import fugashi" in text_of(path):
        pytest.importorskip("fugashi")  # which has no wheel for the newest Python
    found = faults(text_of(path))
    assert not found, "\n".join(found)


@pytest.mark.parametrize("path", PAGES, ids=lambda path: path.name)
def test_the_links(path):
    prose = re.sub(r"(?s)```.*?```|`[^`\n]*`", "", text_of(path))
    targets = re.findall(r"\]\((?!https?:|#)([^)#\s]+)", prose)
    assert [target for target in targets if not (path.parent / target).exists()] == []


def test_a_wrong_example_is_caught_but_not_another_cost():
    page = """\
```console
$ jmp 梅の花
1/-5:梅(NNG)/の(pP21)|…
$ echo 梅の花 | jmp -f wakati
梅の 花
$ jmp -i missing.txt
```
```pycon
>>> 1 + 1
3
>>> 1 + 1
2
```
"""
    assert [fault.split()[0] for fault in faults(page)] == ["echo", "jmp", "1"]


def test_the_rules_that_are_shown_load(rules_file):
    blocks = re.findall(r"(?ms)^```lisp\n(.*?)^```$", text_of("docs/reference/rules.md"))
    assert blocks
    assert all(jampar.Parser(grammars=[rules_file(block)]).parse("花") for block in blocks)


def test_every_public_name_is_described():
    assert [
        name for name in jampar.__all__ if not re.search(rf"`(jampar\.)?{name}\b", text_of("docs/reference/api.md"))
    ] == []


def test_the_parts_of_speech_that_are_shown_exist():
    rows = re.findall(r"(?m)^\| (`.*?) \|", text_of("docs/reference/parts-of-speech.md"))
    symbols = {symbol for row in rows for symbol in re.findall(r"`(\w+)`", row)}
    assert {pos.symbol for pos in pos_tree() if pos.depth == 0} <= symbols
    assert [symbol for symbol in symbols if symbol not in pos_tree()] == []


def test_the_files_on_the_architecture_page_exist():
    paths = re.findall(r"`([\w/-]+(?:/|\.py|\.rules|\.txt))`", text_of("docs/internals/architecture.md"))
    assert paths
    assert [path for path in paths if not ((ROOT / path).exists() or (ROOT / "jampar" / path).exists())] == []
