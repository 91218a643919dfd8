"""The names that users and other analysers give to parts of speech, as lexicon/user-pos.txt says."""

import re
import unicodedata
from functools import cache, lru_cache
from itertools import combinations

from jampar.errors import suggestion
from jampar.morphology.pos import pos_tree
from jampar.support.resources import LEXICON, keyed_rows

_BETWEEN_TAGS = re.compile(r"[-,./・:\s]+")
_MOST_TAGS = 6


class PosNames:
    def __init__(self, table: dict[str, list[list[str]]]) -> None:
        self._default = table["default"][0][0]
        named = [(pos.name, [pos.symbol]) for pos in pos_tree()]
        named += [(name, symbols.split(",")) for symbols, *names in table["name"] for name in names]
        self._named = {name: (order, symbols) for order, (name, symbols) in enumerate(named)}
        self._custom = [(symbol, re.compile(pattern)) for symbol, pattern in table["custom"]]
        self._types = {name: symbol for symbol, *names in table["type"] for name in names}
        self._guesses = [
            (symbols.split(","), re.compile(f"(?:{spelling})$"), re.compile(f"(?:{''.join(reading)})$"))
            for symbols, spelling, *reading in table["guess"]
        ]
        self.irregular = {symbol: words for symbol, *words in table["like"]}
        self._fixed = [(wide, symbols.split(",")) for wide, symbols in table["fixed"]]
        self.classes = lru_cache(1024)(self._classes)

    def is_name(self, text: str) -> bool:
        return text in self._named

    def _classes(self, tags: tuple[str, ...], conjugation: str) -> list[str]:
        """The symbols that a row's tags stand for. Raises ValueError if there are none."""
        if tags and (typed := self._named.get(f"{tags[-1]}.{conjugation}")):
            return typed[1]
        symbols = self._symbols([unicodedata.normalize("NFKC", tag) for tag in tags]) if tags else [self._default]
        if any(pos.is_ending for pos in pos_tree().below(symbols[0])):
            raise ValueError(f"{symbols[0]} is part of a conjugation table; add what follows a form as xz2, xz3 or xz6")
        types = [name for name in self._types if conjugation.startswith(name)]
        if types and any(pos.split for pos in pos_tree().below(symbols[0])):
            return [self._types[max(types, key=len)]]
        return symbols

    def _symbols(self, tags: list[str]) -> list[str]:
        if len(tags) == 1:
            if (symbol := tags[0].removeprefix("@")) in pos_tree():
                return [symbol]
            if found := self._named.get(tags[0]) or self._named.get(tags[0].lower()):
                return found[1]
        parts = [part for tag in tags for part in _BETWEEN_TAGS.split(tag)][:_MOST_TAGS]
        fits = [
            (places[-1], size, *found)
            for size in (1, 2)
            for places in combinations(range(len(parts)), size)
            if (found := self._named.get(".".join([parts[at] for at in places])))
        ]
        if fits:
            return max(fits)[3]
        for symbol, pattern in self._custom:
            if pattern.search(tags[0]):
                return [symbol]
        raise ValueError(f"unknown part of speech {','.join(tags)[:40]}{self._hint(tags[0][:40])}")

    def _hint(self, wrong: str) -> str:
        symbols = [pos.symbol for pos in pos_tree()]
        hint = suggestion(wrong, [*symbols, *self._named]) or suggestion(wrong.upper(), symbols)
        return hint or "; a row is surface,POS,reading,lemma,cost"

    def guesses(self, symbol: str | None, surface: str, reading: str) -> list[str]:
        """The classes below a symbol that a word's spelling suggests, the likeliest first."""
        for symbols, spelling, spoken in self._guesses:
            below = [narrow for narrow in symbols if narrow.startswith(symbol or "")]
            if below and spelling.search(surface) and spoken.search(reading):
                return below
        return []

    def fixed(self, symbol: str) -> list[str]:
        """What a form is offered as if its word cannot be conjugated."""
        return next((symbols for wide, symbols in self._fixed if symbol.startswith(wide)), [])

    def narrowed(self, symbol: str, surface: str, reading: str) -> list[str]:
        """Rules name narrow classes, so a word of a wide one would match none of them."""
        narrow = _narrow_classes(symbol)
        if len(narrow) == 1 or symbol == self._default:
            return [symbol if symbol == self._default else narrow[0]]
        if not pos_tree()[narrow[0]].split:
            name = pos_tree()[symbol].name
            named = self._named[name][1]
            return named if all(other != symbol and other.startswith(symbol) for other in named) else narrow[:1]
        if found := self.guesses(symbol, surface, reading):
            return found
        raise ValueError(f"{surface} does not end as a {pos_tree()[symbol].name} does; give its dictionary form")


@cache
def _narrow_classes(symbol: str) -> list[str]:
    below = pos_tree().below(symbol)
    return [pos.symbol for pos in below if pos.form is None and (pos.inflects or pos.stop == pos.index + 1)] or [symbol]


@cache
def pos_names() -> PosNames:
    return PosNames(keyed_rows(LEXICON / "user-pos.txt"))
