"""The formats that people read: one line a path, with or without its tree."""

from collections.abc import Sequence

from jampar.results.parse import Parse
from jampar.results.path_line import LINE_ENDS

_BUNSETSU_ESCAPES = str.maketrans({"|": "\\|", "\\": "\\\\"} | LINE_ENDS)
_WAKATI_ESCAPES = str.maketrans(LINE_ENDS)


def path(parses: Sequence[Parse], number: int) -> str:
    return "".join([f"{parse}\n" for parse in parses])


def tree(parses: Sequence[Parse], number: int) -> str:
    return "".join([f"{parse}\n{parse.tree}\n" for parse in parses])


def bunsetsu(parses: Sequence[Parse], number: int) -> str:
    return "".join(["|".join([b.text.translate(_BUNSETSU_ESCAPES) for b in parse.bunsetsu]) + "\n" for parse in parses])


def wakati(parses: Sequence[Parse], number: int) -> str:
    """Morphemes with a space between them. The text's own spaces stay, each a morpheme."""
    return "".join(
        [" ".join([m.surface for m in parse.morphemes]).translate(_WAKATI_ESCAPES) + "\n" for parse in parses]
    )
