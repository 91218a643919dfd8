"""The output formats. Each turns the parses of one unit into text that ends in a newline."""

from collections.abc import Callable, Sequence
from functools import cache
from importlib import import_module

from jampar.results.parse import Parse

# The parses of a unit, best first, and the unit's number, from 1.
Formatter = Callable[[Sequence[Parse], int], str]

# Each format's module and function. A module is imported only when its format is wanted.
FORMATS = {
    "path": ("plain", "path"),
    "tree": ("plain", "tree"),
    "bunsetsu": ("plain", "bunsetsu"),
    "wakati": ("plain", "wakati"),
    "jsonl": ("jsonl", "jsonl"),
    "knp": ("knp", "knp"),
    "conllu": ("conllu", "conllu"),
    "dot": ("dot", "dot"),
    "svg": ("svg", "svg"),
    "html": ("html", "html"),
}


@cache
def formatter(name: str) -> Formatter:
    module, function = FORMATS[name]
    found: Formatter = getattr(import_module(f"{__name__}.{module}"), function)
    return found


def framing(name: str) -> tuple[str, str]:
    """What a format prints before the first unit and after the last. Its module's `framing()` says, if it has one."""
    module = import_module(f"{__name__}.{FORMATS[name][0]}")
    found: tuple[str, str] = module.framing() if hasattr(module, "framing") else ("", "")
    return found
