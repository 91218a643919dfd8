"""Builds all that ships ready-made. Every build of the package runs `python -m jampar.pipeline.prebuild FOLDER`."""

import sys
from pathlib import Path

from jampar.dictionary.build import build
from jampar.grammar.loading import PREBUILT_GRAMMAR
from jampar.lookup.patterns import PREBUILT_INITIALS
from jampar.lookup.tags import PREBUILT_TAGS
from jampar.text.normalised import PREBUILT_CELLS


def build_tables(folder: Path) -> None:
    PREBUILT_CELLS.save(folder)
    PREBUILT_TAGS.save(folder)
    PREBUILT_GRAMMAR.save(folder)
    PREBUILT_INITIALS.save(folder)


if __name__ == "__main__":
    build_tables(Path(sys.argv[1]))
    build(Path(sys.argv[1]))
