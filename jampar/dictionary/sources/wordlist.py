"""The word lists in lexicon/words/. A line is `POS[,MARK…] SURFACE[/READING[/LEMMA]]…`."""

from collections.abc import Iterator
from pathlib import Path

from jampar.errors import DictionaryError, Location
from jampar.morphology.conjugation import conjugation
from jampar.morphology.entry import Entry
from jampar.morphology.pos import pos_tree
from jampar.support.resources import LEXICON, rows
from jampar.text.characters import own_reading
from jampar.text.normalised import normalise


def listed_words() -> Iterator[tuple[Entry, Location]]:
    """Every word of the shipped lists, in its dictionary form."""
    for path in sorted((LEXICON / "words").glob("*.txt")):
        yield from _read(path)


def listed_entries() -> Iterator[Entry]:
    for word, location in listed_words():
        try:
            yield from conjugation().inflect(word)
        except ValueError as error:
            raise DictionaryError(location, f"{word.surface}: {error}") from None


def _read(path: Path) -> Iterator[tuple[Entry, Location]]:
    for (heading, *words), location in rows(path):
        pos, *marks = heading.split(",")
        if pos not in pos_tree():
            raise DictionaryError(location, f"unknown part of speech {pos}")
        origin = f"words/{path.name}:{location.line}"
        for word in words:
            surface, reading, lemma, *_ = *word.split("/"), "", ""
            surface = normalise(surface)
            reading = reading or own_reading(surface)
            yield Entry(surface, pos, reading, lemma or surface, tuple(marks), origin=origin), location
