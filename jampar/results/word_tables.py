"""The tables of lexicon/ that say how words are spoken, and which are content words."""

from functools import cache

from jampar.morphology.pos import pos_tree
from jampar.support.resources import LEXICON, keyed_rows


@cache
def rows_of(table: str, key: str) -> list[list[str]]:
    return keyed_rows(LEXICON / f"{table}.txt")[key]


@cache
def cells_of(table: str, key: str) -> frozenset[str]:
    return frozenset([cell for row in rows_of(table, key) for cell in row])


@cache
def pairs_of(table: str, key: str) -> dict[str, str]:
    """Cells that are written FROM=TO."""
    return {cell[0] + rest: to for cell in cells_of(table, key) for rest, _, to in [cell[1:].partition("=")]}


@cache
def symbols_of(table: str, key: str) -> frozenset[str]:
    """The parts of speech that are listed, with all below them."""
    return pos_tree().symbols_below(",".join(cells_of(table, key)))
