# cython: boundscheck=True, wraparound=True
"""The inflection and the lemma of a short unit, from its spelling, its tag, and the word of ours that it lies in."""

from collections.abc import Iterable
from functools import cache, lru_cache

import cython

from jampar.dictionary.short_units import Inflected, short_units, unit_table
from jampar.morphology.pos import pos_tree
from jampar.text.normalised import plain_spelling


@cython.no_gc
@cython.cclass
class UnitEntry:
    def __init__(self, lemma: str, upos: str, xpos: str, dictionary_form: str, normal: str, inflection: str) -> None:
        """The lemma is UniDic's headword."""
        self.lemma, self.upos, self.xpos, self.is_copula = lemma, upos, xpos, lemma in _table().copulas
        self.dictionary_form, self.normal, self.inflection = dictionary_form, normal, inflection


class _Table:
    def __init__(self, rows: dict[str, list[list[str]]]) -> None:
        below = pos_tree().symbols_below
        self.inflects = [(tag, upos) for tag, upos in rows["inflects"]]
        self.types = {symbol: tuple(names.split(",")) for symbols, names in rows["type"] for symbol in below(symbols)}
        self.forms = {int(digit): names for digit, *names in rows["form"]}
        self.lemmas: dict[str, list[tuple[str, str]]] = {}
        for tag, *pairs in rows["lemma"]:
            for normal, _, lemma in (pair.partition(":") for pair in pairs):
                self.lemmas.setdefault(normal, []).append((tag, lemma))
        self.auxiliaries = {lemma for row in rows["auxiliaries"] for lemma in row}
        self.usual, self.sure = set(rows["usual"][0]), below(rows["sure"][0][0])
        self.copulas = set(rows["copulas"][0])
        self.own = {symbol: (upos.split(","), xpos) for symbols, upos, xpos in rows["own"] for symbol in below(symbols)}


@cache
def _table() -> _Table:
    return _Table(unit_table())


def own_tags(symbol: str) -> tuple[list[str], str] | None:
    """The universal tags that a user's word of this class may have, and the start of its other tag."""
    return _table().own.get(symbol)


def sure_symbols() -> frozenset[str]:
    """The classes of which our own words have those tags too."""
    return _table().sure


@lru_cache(1 << 16)
def entry_of(surface: str, upos: str, xpos: str, symbol: str, form: int, ours: str, users: str) -> UnitEntry:
    """The lemma and inflection of a tagged short unit.

    `symbol` and `form` are of our word, `ours` is its lemma if it inflects, and `users` a user's normal form.
    """
    table, spelling, plain_upos = _table(), plain_spelling(surface), _plain_upos(xpos)
    base, conjugation, inflection = spelling, "", ""
    if plain_upos:
        base, conjugation, name = _inflected(spelling, xpos, symbol, form, ours)[2:]
        inflection = f"{conjugation};{name}".strip(";")
    normal = users or short_units().normal(base, xpos, conjugation)
    lemma = users or _headword(table.lemmas.get(normal, ()), xpos) or normal
    if not (users or plain_upos) and (spelling.isascii() or upos in ("NUM", "PROPN", "PUNCT", "SYM")):
        lemma = spelling if spelling.isalnum() else surface
    if upos == "AUX" and lemma not in table.auxiliaries:
        upos = plain_upos or "PART"
    return UnitEntry(lemma, upos, f"{xpos}-{conjugation}".strip("-"), base, normal, inflection)


@cache
def _plain_upos(xpos: str) -> str:
    """The universal tag of an inflecting word that is no auxiliary, or none if it does not inflect."""
    return next((plain for start, plain in _table().inflects if xpos.startswith(start)), "")


def _headword(listed: Iterable[tuple[str, str]], xpos: str) -> str:
    for tag, lemma in listed:
        if xpos.startswith(tag):
            return lemma
    return ""


@lru_cache(1 << 12)
def _inflections(spelling: str) -> list[Inflected]:
    return short_units().inflections(spelling)


def _inflected(spelling: str, xpos: str, symbol: str, digit: int, ours: str) -> Inflected:
    """Of the listed words that a spelling is a form of, the one that agrees best with our own word."""
    table = _table()
    types, forms = table.types.get(symbol, ()), table.forms.get(digit, [])

    def misfit(found: Inflected) -> tuple[object, ...]:
        rank = next((at for at, name in enumerate(forms) if found.form.startswith(name)), len(forms))
        agrees = (found.dictionary_form == ours) + found.conjugation.startswith(types) + 1.5 * (found.tag == xpos)
        is_clipped = len(found.dictionary_form) > len(spelling) + 1  # as 受付 may be of 受付ける
        is_unusual = found.dictionary_form not in table.usual
        return found.tag[:2] != xpos[:2], is_clipped, -agrees, is_unusual, rank == len(forms), found.cost, rank

    listed = _inflections(spelling)
    found = min(listed, key=misfit) if len(listed) > 1 else listed[0] if listed else None
    if found is not None and (not ours or not types or found.conjugation.startswith(types) or found.tag == xpos):
        return found
    return Inflected(0, xpos, ours or spelling, types[-1] if types else "", forms[0] if forms else "")
