"""What lexicon/normals.txt says about the spellings of a word."""

import re
from functools import cache

from jampar.morphology.pos import pos_tree
from jampar.support.resources import LEXICON, keyed_rows

ANY_CLASS = "*"
NAME, NUMBER = "name", "number"  # the classes that take nothing from the dictionaries


class Variants:
    def __init__(self, table: dict[str, list[list[str]]]) -> None:
        below = pos_tree().symbols_below
        self.classes = {symbol: name for name, symbols in table["class"] for symbol in below(symbols)}
        self.open_classes = frozenset(table["open"][0])
        self.groups = [(symbols, group.split("/")) for symbols, *groups in table["same"] for group in groups]
        self._written: dict[str, list[tuple[tuple[str, ...], str]]] = {}
        for symbols, spellings in self.groups:
            for spelling in spellings:
                self._written.setdefault(spelling, []).append((tuple(symbols.split(",")), spellings[0]))
        self.respellings = [(re.compile(old), new) for old, new in table["respell"]]
        self.may_respell = re.compile("|".join([old for old, _ in table["respell"]])).search
        [(ending, self.long_mark)] = table["long"]
        self.short_form = re.compile(f"(.*{ending}){self.long_mark}?").fullmatch
        self.is_cased = re.compile(table["cased"][0][0]).search

    def written(self, spelling: str, symbol: str) -> str:
        """The normal form that a `same` line gives a word, if any does."""
        for ancestors, normal in self._written.get(spelling, ()):
            if symbol.startswith(ancestors):
                return normal
        return ""


@cache
def variants() -> Variants:
    return Variants(keyed_rows(LEXICON / "normals.txt"))
