"""Fixtures that several test files share."""

import os
import shutil
import subprocess
import sys
from itertools import count
from pathlib import Path

import pytest

import jampar
from jampar.cli import jmp, tools
from jampar.model.model import blank_model, save_model

_BROWSER_FLAGS = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]


def pytest_configure():
    """The tests leave nothing in the user's cache, and compile each grammar unless they ask otherwise."""
    os.environ["JAMPAR_CACHE"] = ""


@pytest.fixture(scope="session")
def blank_model_file(tmp_path_factory):
    path = tmp_path_factory.mktemp("model") / "blank.model"
    save_model(path, blank_model())
    return path


@pytest.fixture
def rules_file(tmp_path):
    """Writes rules to a new file."""
    numbers = count()

    def write(rules):
        path = tmp_path / f"{next(numbers)}.rules"
        path.write_text(rules, encoding="utf-8")
        return path

    return write


@pytest.fixture
def toy_parser(rules_file, blank_model_file):
    """Makes a parser that has only the given rules, and only the costs written in them."""

    def make(rules, prune=False):
        return jampar.Parser(grammars=[rules_file(rules)], model=blank_model_file, without="all", prune=prune)

    return make


@pytest.fixture(scope="session")
def python_output():
    """Runs Python on the jampar under test, installed or not, and returns what it printed."""
    folders = [str(Path(jampar.__file__).parent.parent), *filter(None, [os.environ.get("PYTHONPATH")])]
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(folders), "PYTHONUTF8": "1"}

    def run(*arguments, status=0, **options):
        command = [sys.executable, *map(str, arguments)]
        done = subprocess.run(command, env=environment, capture_output=True, encoding="utf-8", timeout=600, **options)
        assert done.returncode == status, done.stderr
        return done.stdout if status == 0 else done.stderr

    return run


@pytest.fixture
def command(capsys, tmp_path, monkeypatch):
    """Runs `jmp` or `jampar` in an empty folder. Returns its output, or its complaint if it has no output."""
    monkeypatch.chdir(tmp_path)

    def run(program, *arguments, status=0):
        try:
            ended = {"jmp": jmp, "jampar": tools}[program].main(arguments)
        except SystemExit as exit:
            ended = exit.code
        out, err = capsys.readouterr()
        assert ended == status, out + err
        return out or err

    return run


@pytest.fixture(scope="module")
def chromium():
    path = next(filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), None)
    if path is None:
        stop = pytest.fail if os.environ.get("JAMPAR_REQUIRE_BROWSER") else pytest.skip
        stop("the browser tests need `chromium` on the PATH")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=path, args=_BROWSER_FLAGS)
        yield browser
        browser.close()
