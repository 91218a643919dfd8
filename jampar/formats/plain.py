"""The formats that people read: one line a path, with or without its tree."""

from collections.abc import Iterator, Sequence

from jampar.results.parse import Parse
from jampar.results.path_line import LINE_ENDS

_BUNSETSU_ESCAPES = str.maketrans({"|": "\\|", "\\": "\\\\"} | LINE_ENDS)


def path(parses: Sequence[Parse], number: int) -> Iterator[str]:
    return (f"{parse}\n" for parse in parses)


def tree(parses: Sequence[Parse], number: int) -> Iterator[str]:
    return (f"{parse}\n{parse.tree}\n" for parse in parses)


def derivation(parses: Sequence[Parse], number: int) -> Iterator[str]:
    return (f"{parse}\n{parse.derivation}\n" for parse in parses)


def bunsetsu(parses: Sequence[Parse], number: int) -> Iterator[str]:
    return ("|".join([b.text.translate(_BUNSETSU_ESCAPES) for b in parse.bunsetsu]) + "\n" for parse in parses)


def wakati(parses: Sequence[Parse], number: int) -> Iterator[str]:
    """Morphemes with a space between them. The text's own spaces stay, each a morpheme."""
    return (one_line(" ".join([morpheme.surface for morpheme in parse.morphemes])) for parse in parses)


def reading(parses: Sequence[Parse], number: int) -> Iterator[str]:
    """The text in hiragana. What has no reading stands for itself."""
    return (one_line("".join([m.reading or m.surface for m in parse.morphemes])) for parse in parses)


def romaji(parses: Sequence[Parse], number: int) -> Iterator[str]:
    from jampar.results.romaji import romanised

    return (one_line(romanised(parse.morphemes)) for parse in parses)


def one_line(text: str) -> str:
    return escaped_line_ends(text) + "\n"


def escaped_line_ends(text: str) -> str:
    for end, written in LINE_ENDS.items():
        text = text.replace(end, written)
    return text
