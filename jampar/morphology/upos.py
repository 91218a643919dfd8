"""Universal parts of speech, as lexicon/upos.txt gives them."""

from functools import cache

from jampar.errors import DictionaryError
from jampar.morphology.pos import pos_tree
from jampar.support.resources import LEXICON, rows


def upos(symbol: str) -> str:
    return _tags().get(known_symbol(symbol), "X")


def known_symbol(symbol: str) -> str:
    """A packed compound noun has no part of speech, and is taken for a common noun."""
    return symbol if symbol in pos_tree() else pos_tree().first("common")


@cache
def _tags() -> dict[str, str]:
    tags: dict[str, str] = {}
    for (tag, *symbols), location in rows(LEXICON / "upos.txt"):
        for symbol in symbols:
            if symbol not in pos_tree():
                raise DictionaryError(location, f"unknown part of speech {symbol}")
            tags |= dict.fromkeys(pos_tree().symbols_below(symbol), tag)
    return tags
