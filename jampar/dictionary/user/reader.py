"""A user's dictionary, compiled as it is read. docs/guides/dictionaries.md describes it."""

import re
import unicodedata
from collections.abc import Iterator

from jampar.dictionary.lexicon import Lexicon, compile_lexicon
from jampar.dictionary.user.forms import dictionary_form, stored_entries, with_ending
from jampar.dictionary.user.headerless import as_reading
from jampar.dictionary.user.layouts import Row, read_rows
from jampar.dictionary.user.pos_names import pos_names
from jampar.errors import DictionaryError, Location
from jampar.limits import MAX_COST
from jampar.morphology.entry import ANY_CASE, Entry
from jampar.text.characters import own_reading
from jampar.text.normalised import normalise, plain_spelling

MAX_WORD_CHARACTERS = 255
_SECOND_GUESS_COST = 200  # of each class after the first, where a row leaves the class open
# As a spreadsheet may write it. 1.000 is left out, as it may be one or a thousand.
_COST = re.compile(r"[-+]?(?:(?:\d+|\d{1,3}(?:[, ]\d{3})+)(?:\.00?)?|\d(?:\.\d+)?[Ee]\+?\d\d?)")
_CONTROL = re.compile(r"[\0-\x08\x0b-\x1f\x7f]")


def read_user_words(name: str, text: str) -> Lexicon:
    """Compile the text of a dictionary file called `name`. The first bad row raises DictionaryError."""
    label = name.encode(errors="backslashreplace").decode()
    entries: dict[tuple[str, ...], Entry] = {}
    for row in read_rows(name, text):
        try:
            for entry in _entries(row, f"{label}:{row.line}"):
                entries.setdefault(entry[:4], entry)
        except ValueError as error:
            raise DictionaryError(Location(name, row.line), str(error)) from None
    return compile_lexicon(label, entries.values())


def _entries(row: Row, origin: str) -> Iterator[Entry]:
    # Janome's short rows may make up a part of speech too, and always have a reading.
    made_up = row.foreign or bool(row.reading and row.tags and not pos_names().is_misspelt(row.tags[0]))
    classes = pos_names().classes(row.tags, row.conjugation, made_up)
    # Another analyser's costs are on another scale.
    reading, cost = _reading(row), 0 if row.foreign else _cost(row.cost)
    for spelling in row.spellings:
        surface = _surface(spelling)
        lemma = _composed(row.lemma) or (surface if len(surface) == len(spelling) else plain_spelling(spelling))
        marks = (ANY_CASE,) if row.any_case and surface.islower() else ()
        word = Entry(surface, "", reading or own_reading(surface), lemma, marks, 0, cost, origin)
        if row.from_ime:
            word = with_ending(word, classes[0])
        try:
            yield from _conjugated(word, classes, row)
        except ValueError:
            if not (row.foreign and (fixed := pos_names().fixed(classes[0]))):
                raise
            yield from [word._replace(pos=symbol) for symbol in fixed]


def _composed(lemma: str) -> str:
    """As it was written, unless it has separate dakuten or the like."""
    return lemma if len(normalise(lemma)) == len(lemma) else plain_spelling(lemma)


def _conjugated(word: Entry, classes: list[str], row: Row) -> list[Entry]:
    if row.inflected and row.lemma:
        word = dictionary_form(word, classes[0], row.base or row.lemma)
    symbols = [symbol for wide in classes for symbol in pos_names().narrowed(wide, word.surface, word.reading)]
    entries = stored_entries(word._replace(pos=symbols[0]), lenient=row.foreign)
    for symbol in symbols[1:]:
        cost = min(word.cost + _SECOND_GUESS_COST, MAX_COST)
        entries += stored_entries(word._replace(pos=symbol, cost=cost), lenient=row.foreign)
    return entries


def _surface(spelling: str) -> str:
    if not spelling:
        raise ValueError("the surface is empty")
    if "\n" in spelling:
        raise ValueError("the surface has a line break in it; is a quotation mark left open?")
    if control := _CONTROL.search(spelling):
        raise ValueError(f"the surface has the control character U+{ord(control[0]):04X} in it")
    surface = normalise(spelling)
    if len(surface) > MAX_WORD_CHARACTERS:
        raise ValueError(f"the surface has {len(surface):,} characters, and the limit is {MAX_WORD_CHARACTERS}")
    return surface


def _reading(row: Row) -> str:
    reading = as_reading(row.reading)
    if row.reading and not reading and not row.foreign and not _is_janomes(row):
        raise ValueError(f"the reading must be in kana, not {row.reading[:40]!r}")
    return reading


def _is_janomes(row: Row) -> bool:
    """Janome wants a reading, so its users repeat the word, or spell it in Latin letters."""
    repeats = normalise(row.reading).casefold() == normalise(row.spellings[0]).casefold()
    return repeats or any(map(pos_names().is_custom, row.tags))


def _cost(cell: str) -> int:
    if not cell:
        return 0
    written = unicodedata.normalize("NFKC", cell).replace("\N{MINUS SIGN}", "-")
    cost = float(re.sub("[, ]", "", written)) if _COST.fullmatch(written) else None
    if cost is None or abs(cost) > MAX_COST or not cost.is_integer():
        raise ValueError(f"the cost must be a whole number from -{MAX_COST} to {MAX_COST}, not {cell[:40]!r}")
    return int(cost)
