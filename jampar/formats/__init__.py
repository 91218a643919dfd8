"""The output formats. Each turns the parses of one unit into text, a piece at a time."""

from collections.abc import Callable, Iterable, Sequence
from functools import cache
from importlib import import_module

from jampar.results.parse import Parse

Piece = str | bytes  # the compiled formats give UTF-8, and never cut a character

# Both take the parses of a unit, best first, and the unit's number, from 1.
Printer = Callable[[Sequence[Parse], int], Iterable[Piece]]
Formatter = Callable[[Sequence[Parse], int], str]

# Each format's module and function. A module is imported only when its format is wanted.
FORMATS = {
    "path": ("plain", "path"),
    "tree": ("plain", "tree"),
    "derivation": ("plain", "derivation"),
    "deps": ("deps", "deps"),
    "bunsetsu": ("plain", "bunsetsu"),
    "wakati": ("plain", "wakati"),
    "words": ("mecab", "words"),
    "reading": ("plain", "reading"),
    "entities": ("semantics", "entities"),
    "roles": ("semantics", "roles"),
    "furigana": ("furigana", "furigana"),
    "romaji": ("plain", "romaji"),
    "mecab": ("mecab", "mecab"),
    "csv": ("csv", "csv"),
    "jsonl": ("jsonl", "jsonl"),
    "knp": ("knp", "knp"),
    "conllu": ("conllu", "conllu"),
    "dot": ("dot", "dot"),
    "svg": ("svg", "svg"),
    "html": ("html", "html"),
}
NAMED_FORMATS = "path", "tree", "derivation", "svg"  # `names` has these too, with Japanese names for the symbols
FIELDS = "surface", "lemma", "normal", "reading", "pronunciation"  # that `words` can print
INCLUDES = "entities", "predicates", "confidence"  # what `--include` can add
INCLUDING_FORMATS = "jsonl", "knp", "conllu"  # their printers take those names as `include`
WORD_FORMATS = "words", "mecab"  # that read only `Parse.words`
SHORT_FORMATS = "words", "conllu", "jsonl"  # that can have short units


@cache
def printer(name: str, named: bool = False) -> Printer:
    """A thousand paths can be hundreds of megabytes, so they are never held at once."""
    module, function = ("names", name) if named else FORMATS[name]
    found: Printer = getattr(import_module(f"{__name__}.{module}"), function)
    return found


def formatter(name: str) -> Formatter:
    return lambda parses, number: text_of(printer(name)(parses, number))


def text_of(pieces: Iterable[Piece]) -> str:
    return "".join([piece if isinstance(piece, str) else piece.decode() for piece in pieces])


def framing(name: str, **options: bool) -> tuple[str, str]:
    """What a format prints before the first unit and after the last. Its module's `framing()` says, if it has one."""
    module = import_module(f"{__name__}.{FORMATS[name][0]}")
    found: tuple[str, str] = module.framing(**options) if hasattr(module, "framing") else ("", "")
    return found
