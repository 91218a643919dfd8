"""The manual's examples run and print what it shows, and its links resolve. manual.py states the convention."""

import re

import pytest
from manual import ENCODER_PAGE, PAGES, ROOT, examples, faults, outputs

import jampar
from jampar.cli.commands import COMMANDS
from jampar.formats import FORMATS
from jampar.morphology.pos import pos_tree

TRANSLATIONS = {
    "README.md": "README.ja.md",
    "docs/guides/tutorial.md": "docs/ja/tutorial.md",
}


def each(paths):
    return pytest.mark.parametrize("path", paths, ids=lambda path: path.relative_to(ROOT).as_posix())


def text_of(name):
    return (ROOT / name).read_text(encoding="utf-8")


def without_blocks(page):
    return re.sub(r"(?ms)^```.*?^```$", "", page)


def links(page):
    return re.findall(r"\]\((?!https?:)([^)\s]+)\)", re.sub(r"`[^`\n]*`", "", without_blocks(page)))


def anchors(page):
    """The anchors that GitHub gives the headings."""
    headings = re.findall(r"(?m)^#+ (.*)", without_blocks(page))
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def broken_links(page, folder):
    def resolves(link):
        name, _, anchor = link.partition("#")
        if name and not (folder / name).exists():
            return False
        return not anchor or anchor in anchors(text_of(folder / name) if name else page)

    return [link for link in links(page) if not resolves(link)]


@each([path for path in PAGES if path != ENCODER_PAGE])
def test_the_examples(path):
    if "import fugashi" in text_of(path):
        pytest.importorskip("fugashi")  # which has no wheel for the newest Python
    found = faults(outputs(text_of(path)))
    assert not found, "\n".join([*found, "`python tests/manual.py` writes today's output into the manual."])


def test_a_wrong_example_is_caught():
    page = """\
```console
$ jmp 梅の花
1/…:梅(NNG)/の(pP21)|…
$ jmp 梅
1/-99999:梅(NNG)
$ echo 梅の花 | jmp -f wakati
梅の 花
$ jmp -i missing.txt
$ ls
```
```pycon
>>> 1 + 1
3
>>> 1 + 1
2
```
"""
    found = [fault.partition("\n")[0] for fault in faults(outputs(page))]
    assert found == ["jmp 梅", "echo 梅の花 | jmp -f wakati", "jmp -i missing.txt", "ls", "1 + 1"]


@each(PAGES)
def test_no_example_is_in_a_block_that_is_not_run(path):
    blocks = re.findall(r"(?ms)^```(\w*)\n(.*?)^```$", text_of(path))
    unrun = [(language, body) for language, body in blocks if not body.startswith(("$ ", ">>> "))]
    assert [body for language, body in unrun if language not in ("sh", "lisp", "")] == []


def test_the_options_that_are_named_exist(command):
    """This covers the commands in `sh` blocks and in running text."""
    helps = {"jmp": command("jmp", "--help")} | {f"jampar {n}": command("jampar", n, "--help") for n in COMMANDS}
    manual = "\n".join(map(text_of, PAGES)).replace("\\\n", "")
    calls = re.findall(r"(?m)(?:^|`)(jmp|jampar \w+) (-[^`\n|#]*|[^`\n|#]* -[^`\n|#]*)", manual)
    named = {(name, option) for name, rest in calls for option in re.findall(r"(?<!\S)--?[a-zA-Z][\w-]*", rest)}
    assert {("jampar diff", "--old-model"), ("jmp", "--pretrained")} <= named
    assert [(name, option) for name, option in named if not re.search(rf"\s{option}[\s,]", helps[name])] == []


def test_every_option_and_format_of_jmp_is_described(command):
    options = set(re.findall(r"(?m)^  (-[\w-]+)", command("jmp", "--help"))) - {"-h"}
    assert options <= set(re.findall(r"`(-[\w-]+)", text_of("docs/reference/command.md")))
    assert set(FORMATS) <= set(re.findall(r"`(\w+)`", text_of("docs/reference/formats.md").partition("\n## ")[0]))


def test_the_tutorial_shows_what_its_text_says():
    """The examples are true, but a new model could refresh them into another story."""
    shown = {example.source.strip(): example.shown for example in examples(text_of("docs/guides/tutorial.md"))}

    def lines(start):
        [output] = [output for source, output in shown.items() if source.startswith(start)]
        return "".join(re.findall(r"(?m)^corpus.txt:(\d)", output))

    assert "1" not in lines("jampar find '@V=はる'")
    assert "読(NNG)" in shown["jmp 先生が本を読まはる。"]
    assert "読(V5M0)/ま(i5M2)/は(V5R0)" in shown["jmp -g kyoto.rules 先生が本を読まはる。"]
    assert (lines("jampar find -g"), lines("jampar find '@N @pP15"), lines("jampar diff")) == ("12", "456", "1245")


@pytest.mark.parametrize("names", TRANSLATIONS.items(), ids=TRANSLATIONS)
def test_a_translation_has_the_same_examples_and_figures(names):
    def facts(page):
        ran = [(e.source, e.shown) for e in examples(page) if not e.source.startswith(("cat ", "import "))]
        return ran, re.findall(r"\| \**([\d.]+)\** (?=\|)", page)

    original, translation = (facts(text_of(name)) for name in names)
    assert translation == original


@each(PAGES)
def test_the_links(path):
    assert broken_links(text_of(path), path.parent) == []


def test_a_broken_link_is_caught():
    page = "# The `a.b` c\n[x](#the-ab-c) [x](#c) [x](README.md#limits) [x](README.md#none) [x](none.md)"
    assert broken_links(page, ROOT) == ["#c", "README.md#none", "none.md"]


def test_the_index_lists_every_page():
    listed = {ROOT / "docs" / link for link in links(text_of("docs/README.md"))}
    assert set(ROOT.glob("docs/**/*.md")) - listed == {ROOT / "docs/README.md"}


def test_the_pages_that_other_files_name_exist():
    folders = "audit", "benchmarks", "examples", "fuzz", "jampar", "lexicon", "rules", "tests"
    files = [
        path for folder in folders for path in (ROOT / folder).rglob("*") if path.suffix in (".py", ".txt", ".rules")
    ]
    named = {name.decode() for path in files for name in re.findall(rb"\bdocs/[\w/-]+\.md", path.read_bytes())}
    assert named
    assert [name for name in named if not (ROOT / name).exists()] == []


def test_the_rules_that_are_shown_load(rules_file):
    blocks = re.findall(r"(?ms)^```lisp\n(.*?)^```$", "\n".join(map(text_of, PAGES)))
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


@each([ROOT / "docs/internals/architecture.md", ROOT / "docs/internals/models.md"])
def test_the_modules_that_are_named_exist(path):
    names = re.findall(r"`([\w/-]+(?:/|\.py|\.rules|\.txt))`", text_of(path))
    assert names
    assert [name for name in names if not ((ROOT / name).exists() or (ROOT / "jampar" / name).exists())] == []
