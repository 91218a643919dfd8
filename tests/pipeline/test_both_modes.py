"""Compiled and interpreted runs agree exactly, ties included."""

import os
from pathlib import Path

import pytest

from jampar.cli.running import version

SCRIPT = Path(__file__).with_name("print_parses.py")


def test_compiled_and_interpreted_runs_agree(python_output):
    if "interpreted" in version() and os.environ.get("JAMPAR_COMPILE") != "on":
        pytest.skip("the engine is not compiled")
    compiled, *answers = python_output(SCRIPT).splitlines()
    interpreted, *expected = python_output(SCRIPT, "--interpreted").splitlines()
    assert "compiled" in compiled
    assert "interpreted" in interpreted
    assert len(answers) > 1000
    assert answers == expected
