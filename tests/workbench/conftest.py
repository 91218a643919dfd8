"""Fixtures for the workbench's tests."""

from pathlib import Path

import pytest


@pytest.fixture
def written(command):
    """Writes a file in the command's folder, and returns its name."""

    def write(name, text):
        Path(name).write_text(text, encoding="utf-8")
        return name

    return write
