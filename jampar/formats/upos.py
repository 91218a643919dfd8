"""Universal parts of speech, as lexicon/upos.txt gives them."""

from functools import cache

from jampar.errors import DictionaryError
from jampar.grammar.syntax import PACKED
from jampar.morphology.pos import pos_tree
from jampar.support.resources import LEXICON, rows


def upos(symbol: str) -> str:
    return _tags().get(symbol, "X")


@cache
def _tags() -> dict[str, str]:
    tags = {PACKED: "NOUN"}
    for (tag, *symbols), location in rows(LEXICON / "upos.txt"):
        for symbol in symbols:
            if symbol not in pos_tree():
                raise DictionaryError(location, f"unknown part of speech {symbol}")
            tags |= dict.fromkeys(pos_tree().symbols_below(symbol), tag)
    return tags
