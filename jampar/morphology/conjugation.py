"""Conjugation tables, and the entries that a word in its dictionary form gives."""

import re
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


class ConjugationTable(NamedTuple):
    name: str
    dictionary_ending: str
    endings: list[tuple[int, str]]  # (form, ending)
    after_stems: frozenset[tuple[int, str]] = frozenset()  # those that only a stem takes, and no word stored whole


class DerivedClass(NamedTuple):
    """Form `form` of every word of the classes `sources` is a word of class `result` too."""

    sources: frozenset[str]
    form: int
    result: str


class Fusion(NamedTuple):
    """A word of the classes `sources` gives one of class `result` when the last sound of its stem changes."""

    sources: frozenset[str]
    result: str
    sounds: dict[str, str]


class Conjugation:
    def __init__(self, path: Path) -> None:
        self.tables: dict[str, ConjugationTable] = {}
        self.nouns: list[DerivedClass] = []
        self.potentials: list[DerivedClass] = []
        self.fusions: list[Fusion] = []
        self._respellings: list[tuple[frozenset[str], str, str]] = []
        self._spellings: list[tuple[frozenset[str], str, str]] = []
        for (key, *cells), location in rows(path):
            if key == "table" and len(cells) == FORMS + 2:
                name, dictionary_ending, *columns = (cell.replace("-", "") for cell in cells)
                endings = [(form, end) for form, cell in enumerate(columns) for end in cell.split(",") if end != "."]
                after_stems = frozenset((form, end[1:]) for form, end in endings if end.startswith("+"))
                endings = [(form, end.removeprefix("+")) for form, end in endings]
                self.tables[name] = ConjugationTable(name, dictionary_ending, endings, after_stems)
            elif key in ("noun", "potential") and len(cells) == 3:
                derivation = DerivedClass(pos_tree().symbols_below(cells[0]), int(cells[1]), cells[2])
                (self.nouns if key == "noun" else self.potentials).append(derivation)
            elif key == "fuse" and len(cells) > 2:
                sounds = {pair[0]: pair[-1] for pair in cells[2:]}
                self.fusions.append(Fusion(pos_tree().symbols_below(cells[0]), cells[1], sounds))
            elif key in ("spelling", "respell") and len(cells) == 3:
                kept = self._spellings if key == "spelling" else self._respellings
                kept.append((pos_tree().symbols_below(cells[0]), cells[1], cells[2]))
            else:
                raise DictionaryError(location, f"a table needs a name, a dictionary ending and {FORMS} forms")

    def table_of(self, entry: Entry) -> ConjugationTable | None:
        return self.tables.get(entry.mark("table") or pos_tree()[entry.pos].word_class.table)

    def inflect(self, word: Entry) -> list[Entry]:
        """What look-up stores for a dictionary form: its stem, each of its forms, or the word itself.

        A word whose part of speech already names a form is stored as it is.
        Raises ValueError if the word does not end as its table does.
        """
        pos, table = pos_tree()[word.pos], self.table_of(word)
        for classes, mark, pattern in self._spellings:
            if word.pos in classes and mark not in word.marks and re.search(pattern, word.surface):
                word = word._replace(marks=(*word.marks, mark))
        if not pos.inflects or table is None:
            return [word]
        ending = table.dictionary_ending
        if not word.surface.endswith(ending) or (pos.split and word.surface == ending):
            raise ValueError(f"a word of class {pos.symbol} ({pos.name}) is a stem and then {ending}")
        stem = word._replace(surface=word.surface.removesuffix(ending), reading=word.reading.removesuffix(ending))
        return [stem._replace(pos=pos.symbol + "0")] if pos.split else list(_forms(stem, pos, table))

    def derived_words(self, word: Entry) -> list[Entry]:
        """The dictionary forms of the other words that a dictionary form gives."""
        return [*self.potential_verbs(word), *self._fused_adjectives(word), *self._respelt(word)]

    def _respelt(self, word: Entry) -> Iterator[Entry]:
        for classes, pattern, text in self._respellings:
            if word.pos in classes and (surface := re.sub(pattern, text, word.surface)) != word.surface:
                yield word._replace(surface=surface)

    def _fused_adjectives(self, word: Entry) -> Iterator[Entry]:
        for fusion in self.fusions:
            if word.pos not in fusion.sources:
                continue
            old, new = self.tables[pos_tree()[word.pos].table], self.tables[pos_tree()[fusion.result].table]
            stem, reading = (text.removesuffix(old.dictionary_ending) for text in (word.surface, word.reading))
            sound, ending = fusion.sounds.get(reading[-1:]), new.dictionary_ending
            if sound and stem[-1:] == reading[-1]:
                stem = stem[:-1] + sound
            elif not sound or ending in [text for _, text in old.endings]:  # it would be spelt as the plain word is
                continue
            yield word._replace(surface=stem + ending, pos=fusion.result, reading=reading[:-1] + sound + ending)

    def potential_verbs(self, word: Entry) -> Iterator[Entry]:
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


def _forms(stem: Entry, pos: PartOfSpeech, table: ConjugationTable) -> Iterator[Entry]:
    for form, ending in table.endings:
        symbol = f"{pos.symbol}{form}"
        if symbol in pos_tree() and stem.surface + ending and (form, ending) not in table.after_stems:
            reading = stem.reading + ending if stem.reading or not stem.surface else ""
            yield stem._replace(surface=stem.surface + ending, pos=symbol, reading=reading)


@cache
def conjugation() -> Conjugation:
    return Conjugation(LEXICON / "conjugation.txt")
