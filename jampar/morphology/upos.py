"""Universal parts of speech, as lexicon/upos.txt gives them."""

from functools import cache

from jampar.errors import DictionaryError
from jampar.morphology.pos import pos_tree
from jampar.support.resources import LEXICON, rows

_BEFORE = "before"


def upos(symbol: str, before: str = "") -> str:
    """The tag of a class, before a word of another if that is given."""
    symbol = known_symbol(symbol)
    return _tags().get((symbol, before)) or _tags().get((symbol, ""), "X")


def telling_followers(symbol: str) -> list[frozenset[str]]:
    """The classes before which one has another tag than its usual: a set for each such tag."""
    return [frozenset(followers) for followers in _followers().get(symbol, {}).values()]


@cache
def _followers() -> dict[str, dict[str, set[str]]]:
    found: dict[str, dict[str, set[str]]] = {}
    for (symbol, before), tag in _tags().items():
        if before:
            found.setdefault(symbol, {}).setdefault(tag, set()).add(before)
    return found


def known_symbol(symbol: str) -> str:
    """The symbol, or that of a common noun if it is a packed compound, which has none."""
    return symbol if symbol in pos_tree() else pos_tree().first("common")


@cache
def _tags() -> dict[tuple[str, str], str]:
    tags: dict[tuple[str, str], str] = {}
    for (tag, *symbols), location in rows(LEXICON / "upos.txt"):
        for symbol in symbols:
            if symbol not in pos_tree() and symbol != _BEFORE:
                raise DictionaryError(location, f"unknown part of speech {symbol}")
        own, _, following = ",".join(symbols).partition(f",{_BEFORE},")
        befores = pos_tree().symbols_below(following) if following else [""]
        tags |= {(symbol, before): tag for symbol in pos_tree().symbols_below(own) for before in befores}
    return tags
