"""Finds and runs the examples in the manual. `python tests/manual.py` writes today's output into it.

A fenced block that starts with `$ ` holds commands, and one that starts with `>>> ` Python statements,
each followed by what it prints. One page's examples run in order, in one empty folder, with one Python
name space in which `jampar` is imported. Commands that install, download or need a corpus go in `sh`
blocks, which are not run.

- `$ cat FILE` writes the file that it shows, unless an earlier command made it.
- `jmp` and `jampar` are run, with `echo`, `printf` or `cat` before a pipe, `head -N` after one,
  and `> FILE` at the end. Any other command is an error.
- The output must be exactly as shown, costs too. `…` stands for any text, and a command that is
  shown with no output need only succeed.
"""

import io
import os
import re
import shlex
import subprocess
import sys
from contextlib import chdir, redirect_stdout
from importlib import import_module
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent
PAGES = [*sorted(ROOT.glob("README*.md")), *sorted(ROOT.glob("docs/**/*.md"))]
ENCODER_PAGE = ROOT / "docs/guides/accurate.md"  # its examples download the encoder, so `make test-accurate` runs them

_BLOCK = re.compile(r"^```\w*\n((\$ |>>> )?.*?)^```$", re.MULTILINE | re.DOTALL)
_EXAMPLE = {
    "$ ": re.compile(r"^\$ (?P<source>.*\n)(?P<shown>(?:(?!\$ ).*\n)*)", re.MULTILINE),
    ">>> ": re.compile(r"^>>> (?P<source>.*\n(?:\.\.\..*\n)*)(?P<shown>(?:(?!>>> ).*\n)*)", re.MULTILINE),
}
_MODULES = {"jmp": "jampar.cli.jmp", "jampar": "jampar.cli.tools"}


class Example(NamedTuple):
    prompt: str
    source: str
    shown: str
    start: int  # of what is shown, in the page


def examples(page):
    for block in _BLOCK.finditer(page):
        for match in _EXAMPLE[block[2]].finditer(block[1]) if block[2] else ():
            yield Example(block[2], match["source"], match["shown"], block.start(1) + match.start("shown"))


def outputs(page):
    """Each example, with what it prints."""
    names = {"jampar": import_module("jampar")}
    with TemporaryDirectory() as folder, chdir(folder):
        return [(e, _python(e, names) if e.prompt == ">>> " else _console(e)) for e in examples(page)]


def faults(ran):
    """A message for each example that does not print what it shows."""
    wrong = [(example, output) for example, output in ran if not agrees(example.shown, output)]
    return [f"{example.source}shows:\n{example.shown}but prints:\n{output}" for example, output in wrong]


def agrees(shown, output):
    shown, output = (re.sub(r"(?m)[ \t]+$", "", text).strip("\n") for text in (shown, output))
    pattern = ".*".join(map(re.escape, re.split(r"(?m)^[ |]*…$\n?|…", shown)))
    return re.fullmatch(pattern, output, re.DOTALL) is not None


def _python(example, names):
    with redirect_stdout(io.StringIO()) as printed:
        try:
            exec(compile(re.sub(r"(?m)^\.\.\. ?", "", example.source) + "\n", "<manual>", "single"), names)
        except Exception as error:
            kind = f"{type(error).__module__}.{type(error).__name__}".removeprefix("builtins.")
            print(f"Traceback (most recent call last):\n  ...\n{kind}: {error}")
    return printed.getvalue()


def _console(example):
    words, target = shlex.split(example.source, comments=True), None
    if words[-2:-1] == [">"]:
        words, target = words[:-2], Path(words[-1])
    commands = [command.split("\0") for command in "\0".join(words).split("\0|\0")]
    known = {*_MODULES, "cat", "echo", "printf", "head"}
    if any(command[0] not in known or command[:2] == ["jampar", "serve"] for command in commands):
        return "This command cannot be run by the tests.\n"
    if words[0] == "cat" and len(words) == 2 and not Path(words[1]).exists():
        Path(words[1]).write_text(example.shown, encoding="utf-8")
    text = errors = ""
    for name, *arguments in commands:
        text, error = _tool(name, arguments, text) if name in _MODULES else (_utility(name, arguments, text), "")
        errors += error
    if target:
        target.write_text(text, encoding="utf-8")
    return (text if example.shown and not target else "") + errors


def _utility(name, arguments, given):
    if name == "head":
        return "".join(given.splitlines(keepends=True)[: abs(int(arguments[-1].removeprefix("-n")))])
    if name == "cat":
        return "".join(Path(path).read_text(encoding="utf-8") for path in arguments)
    return " ".join(arguments) + "\n" if name == "echo" else arguments[0].replace("\\n", "\n").replace("\\t", "\t")


def _tool(name, arguments, given):
    """What it prints, and its complaint if it fails."""
    folder = Path(import_module("jampar").__file__).parent.parent
    environment = os.environ | {
        "PYTHONPATH": str(folder),
        "PYTHONUTF8": "1",
        "JAMPAR_CACHE": str(Path("cache").resolve()),
    }
    command = [sys.executable, "-c", f"from {_MODULES[name]} import main; raise SystemExit(main())", *arguments]
    done = subprocess.run(command, input=given, env=environment, capture_output=True, encoding="utf-8", timeout=300)
    return done.stdout, (done.stderr or f"exit status {done.returncode}\n") if done.returncode else ""


def refresh(path):
    """Write today's output into a page, and print each change. Returns whether every example now agrees."""
    page, agreed = path.read_text(encoding="utf-8"), True
    for example, output in reversed(outputs(page)):
        for fault in faults([(example, output)]):
            is_cut_short = "…" in example.shown
            print(f"{path.relative_to(ROOT)}: {'EDIT THIS YOURSELF' if is_cut_short else 'updated'}: {fault}")
            if is_cut_short:
                agreed = False
            else:
                page = page[: example.start] + output + page[example.start + len(example.shown) :]
    path.write_text(page, encoding="utf-8", newline="\n")
    return agreed


if __name__ == "__main__":
    sys.path.insert(0, str(ROOT))
    paths = [Path(name).resolve() for name in sys.argv[1:]] or [path for path in PAGES if path != ENCODER_PAGE]
    sys.exit(not all([refresh(path) for path in paths]))
