"""Conjugation tables, and the entries that a word in its dictionary form gives."""

from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

from jampar.errors import DictionaryError
from jampar.morphology.entry import Entry
from jampar.morphology.pos import PartOfSpeech, pos_tree
from jampar.support.resources import LEXICON, rows

FORMS = 10
POTENTIAL_MARK = "from:potential"


class Table(NamedTuple):
    name: str
    dictionary_ending: str
    endings: list[tuple[int, str]]  # (form, ending)


class Derivation(NamedTuple):
    """Form `form` of every word of the classes `sources` is a word of class `result` too."""

    sources: frozenset[str]
    form: int
    result: str


class Conjugation:
    def __init__(self, path: Path) -> None:
        self.tables: dict[str, Table] = {}
        self.nouns: list[Derivation] = []
        self.potentials: list[Derivation] = []
        for (key, *cells), location in rows(path):
            if key == "table" and len(cells) == FORMS + 2:
                name, dictionary_ending, *columns = (cell.replace("-", "") for cell in cells)
                endings = [(form, end) for form, cell in enumerate(columns) for end in cell.split(",") if end != "."]
                self.tables[name] = Table(name, dictionary_ending, endings)
            elif key in ("noun", "potential") and len(cells) == 3:
                derivation = Derivation(pos_tree().symbols_below(cells[0]), int(cells[1]), cells[2])
                (self.nouns if key == "noun" else self.potentials).append(derivation)
            else:
                raise DictionaryError(location, f"a table needs a name, a dictionary ending and {FORMS} forms")

    def table_of(self, entry: Entry) -> Table | None:
        return self.tables.get(entry.mark("table") or pos_tree()[entry.pos].word_class.table)

    def inflect(self, word: Entry) -> list[Entry]:
        """What look-up stores for a dictionary form: its stem, each of its forms, or the word itself.

        A word whose part of speech already names a form is stored as it is.
        Raises ValueError if the word does not end as its table does.
        """
        pos, table = pos_tree()[word.pos], self.table_of(word)
        if not pos.inflects or table is None:
            return [word]
        ending = table.dictionary_ending
        if not word.surface.endswith(ending) or (pos.split and word.surface == ending):
            raise ValueError(f"a word of class {pos.symbol} ({pos.name}) is a stem and then {ending}")
        stem = word._replace(surface=word.surface.removesuffix(ending), reading=word.reading.removesuffix(ending))
        return [stem._replace(pos=pos.symbol + "0")] if pos.split else list(_forms(stem, pos, table))

    def potential_verbs(self, word: Entry) -> Iterator[Entry]:
        """The dictionary forms of the potential verbs that a dictionary form gives."""
        for derivation in self.potentials:
            table = self.table_of(word)
            if word.pos in derivation.sources and table and pos_tree()[word.pos].split:
                old = table.dictionary_ending
                new = next(ending for form, ending in table.endings if form == derivation.form)
                new += self.tables[pos_tree()[derivation.result].table].dictionary_ending
                surface = word.surface.removesuffix(old) + new
                reading = word.reading and word.reading.removesuffix(old) + new
                marks = (*word.marks, POTENTIAL_MARK)
                yield word._replace(surface=surface, pos=derivation.result, reading=reading, lemma=surface, marks=marks)


def _forms(stem: Entry, pos: PartOfSpeech, table: Table) -> Iterator[Entry]:
    for form, ending in table.endings:
        symbol = f"{pos.symbol}{form}"
        if symbol in pos_tree() and stem.surface + ending:
            reading = stem.reading + ending if stem.reading or not stem.surface else ""
            yield stem._replace(surface=stem.surface + ending, pos=symbol, reading=reading)


@cache
def conjugation() -> Conjugation:
    return Conjugation(LEXICON / "conjugation.txt")
