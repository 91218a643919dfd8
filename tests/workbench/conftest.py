"""Fixtures for the workbench's tests."""

import os
import shutil
from pathlib import Path

import pytest

from jampar.cli import jmp, tools

_BROWSER_FLAGS = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]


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


@pytest.fixture
def written(command):
    """Writes a file in the command's folder, and returns its name."""

    def write(name, text):
        Path(name).write_text(text, encoding="utf-8")
        return name

    return write


@pytest.fixture(scope="module")
def chromium():
    path = shutil.which("chromium") or shutil.which("chromium-browser")
    if path is None:
        stop = pytest.fail if os.environ.get("JAMPAR_REQUIRE_BROWSER") else pytest.skip
        stop("the browser tests need `chromium` on the PATH")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=path, args=_BROWSER_FLAGS)
        yield browser
        browser.close()
