"""The names that users and other analysers give to parts of speech, as lexicon/user-pos.txt says."""

import re
import unicodedata
from difflib import get_close_matches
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
        self.guessed = {symbol for symbols, _, _ in self._guesses for symbol in symbols}
        self.irregular = {symbol: words for symbol, *words in table["like"]}
        self._fixed = [(wide, symbols.split(",")) for wide, symbols in table["fixed"]]
        self._no_words, self._unread = frozenset(table["no-word"][0]), frozenset(table["unread"][0])
        self.classes = lru_cache(1024)(self._classes)
        self.is_pos = lru_cache(1024)(self._is_pos)

    def is_name(self, text: str) -> bool:
        return text in self._named

    def _is_pos(self, cell: str) -> bool:
        """Whether a cell gives a part of speech, in any of the ways that we know."""
        tag = _plain(cell)
        if tag.removeprefix("@") in pos_tree() or tag.lower() in self._named or tag in self._named:
            return True
        return tag in self._no_words or self.is_name(_BETWEEN_TAGS.split(tag)[0]) or self.is_custom(tag)

    def is_custom(self, tag: str) -> bool:
        return tag not in self._named and any([pattern.search(tag) for _, pattern in self._custom])

    def is_misspelt(self, tag: str) -> bool:
        """Whether a name that we do not know is more likely a slip than the user's own invention."""
        if tag.isascii():
            return len(tag) < 5 or bool(get_close_matches(tag.lower(), list(self._named), cutoff=0.8))
        return bool(self._one_letter_off(tag))

    def _one_letter_off(self, tag: str) -> list[str]:
        return [name for name in self._named if len(name) == len(tag) > 2 and sum(map(str.__ne__, name, tag)) == 1]

    def is_no_word(self, tags: tuple[str, ...]) -> bool:
        return len(tags) == 1 and _plain(tags[0]) in self._no_words

    def is_unread(self, tags: tuple[str, ...]) -> bool:
        return len(tags) == 1 and _plain(tags[0]) in self._unread

    def _classes(self, tags: tuple[str, ...], conjugation: str, made_up: bool) -> list[str]:
        """The symbols that tags stand for. Raises ValueError if there are none, unless they may be `made_up`."""
        if tags and (typed := self._named.get(f"{tags[-1]}.{conjugation}")):
            return typed[1]
        types = [name for name in self._types if conjugation.startswith(name)]
        symbols = self._symbols(list(map(_plain, tags))) if tags else [self._default]
        if not symbols and not made_up:
            raise ValueError(f"unknown part of speech {','.join(tags)[:40]}{self._hint(tags[0][:40])}")
        symbols = symbols or [self._types[max(types, key=len)] if types else self._default]
        if any(pos.is_ending for pos in pos_tree().below(symbols[0])):
            raise ValueError(f"{symbols[0]} is part of a conjugation table; add what follows a form as xz2, xz3 or xz6")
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
        return [symbol for symbol, pattern in self._custom if pattern.search(tags[0])][:1]

    def _hint(self, wrong: str) -> str:
        symbols = [pos.symbol for pos in pos_tree()]
        hint = suggestion(wrong, self._one_letter_off(wrong) or [*symbols, *self._named]) or suggestion(
            wrong.upper(), symbols
        )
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


def _plain(tag: str) -> str:
    """ATOK marks how a word was added with a sign after its part of speech."""
    return unicodedata.normalize("NFKC", tag).rstrip("*$") or tag


@cache
def _narrow_classes(symbol: str) -> list[str]:
    below = pos_tree().below(symbol)
    return [pos.symbol for pos in below if pos.form is None and (pos.inflects or pos.stop == pos.index + 1)] or [symbol]


@cache
def pos_names() -> PosNames:
    return PosNames(keyed_rows(LEXICON / "user-pos.txt"))
