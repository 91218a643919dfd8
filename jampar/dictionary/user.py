"""A user's dictionary, compiled as it is read. docs/dictionaries.md describes it."""

import re
import unicodedata
from collections.abc import Iterator

from jampar.dictionary.entry import Entry
from jampar.dictionary.user_forms import dictionary_form, stored_entries
from jampar.dictionary.user_layouts import Row, read_rows
from jampar.dictionary.user_pos import pos_names
from jampar.dictionary.volume import Volume, compile_volume
from jampar.errors import DictionaryError, Location
from jampar.limits import MAX_COST
from jampar.normalise.characters import own_reading
from jampar.normalise.spelling import normalised

MAX_WORD_CHARACTERS = 255
_SECOND_GUESS_COST = 200  # of each class after the first, where a row leaves the class open
_COST = re.compile(r"([-+]?(?:\d{1,9}|\d{1,3}(?:[, ]\d{3}){1,2}))(?:\.00?)?")
_BETWEEN_KANA = re.compile(r"[\s・=゠]")


def read_user_words(name: str, text: str) -> Volume:
    """Compile the text of a dictionary file called `name`. The first bad row raises DictionaryError."""
    label = name.encode(errors="backslashreplace").decode()
    entries: dict[tuple[str, ...], Entry] = {}
    for row in read_rows(name, text):
        try:
            for entry in _entries(row, f"{label}:{row.line}"):
                entries.setdefault(entry[:4], entry)
        except ValueError as error:
            raise DictionaryError(Location(name, row.line), str(error)) from None
    return compile_volume(label, entries.values())


def _entries(row: Row, origin: str) -> Iterator[Entry]:
    classes = pos_names().classes(row.tags, row.conjugation)
    # Another analyser's costs are on another scale.
    reading, cost = _reading(row), 0 if row.foreign else _cost(row.cost)
    for spelling in row.spellings:
        surface = _surface(spelling)
        word = Entry(surface, "", reading or own_reading(surface), row.lemma, (), 0, cost, origin)
        if row.inflected:
            word = dictionary_form(word, classes[0])
        symbols = [symbol for wide in classes for symbol in pos_names().narrowed(wide, word.surface, word.reading)]
        for place, symbol in enumerate(symbols):
            guess_cost = min(cost + _SECOND_GUESS_COST, MAX_COST) if place else cost
            yield from stored_entries(word._replace(pos=symbol, cost=guess_cost), lenient=row.foreign)


def _surface(spelling: str) -> str:
    if not spelling:
        raise ValueError("the surface is empty")
    if "\n" in spelling:
        raise ValueError("the surface has a line break in it; is a quotation mark left open?")
    surface = normalised(spelling)
    if len(surface) > MAX_WORD_CHARACTERS:
        raise ValueError(f"the surface has {len(surface):,} characters, and the limit is {MAX_WORD_CHARACTERS}")
    return surface


def _reading(row: Row) -> str:
    reading = own_reading(_BETWEEN_KANA.sub("", unicodedata.normalize("NFKC", row.reading)))
    if row.reading and not reading and not row.foreign:
        raise ValueError(f"the reading must be in kana, not {row.reading[:40]!r}")
    return reading


def _cost(cell: str) -> int:
    if not cell:
        return 0
    match = _COST.fullmatch(unicodedata.normalize("NFKC", cell).replace("\N{MINUS SIGN}", "-"))
    if not match or abs(cost := int(re.sub("[, ]", "", match[1]))) > MAX_COST:
        raise ValueError(f"the cost must be a whole number from -{MAX_COST} to {MAX_COST}, not {cell[:40]!r}")
    return cost
