"""What SudachiDict says of a spelling in UniDic's terms: its tags, its short units, its inflection and normal form."""

from functools import cache, cached_property
from typing import NamedTuple

from jampar.dictionary.spellings import Spellings, extended
from jampar.dictionary.system import built_file
from jampar.support.resources import LEXICON, keyed_rows
from jampar.support.sparse import SparseTable, key_of, mixed
from jampar.text.normalised import normalise

FILE = "short-units.bin"
# The row of a spelling has the number of its tags as its column. Its value is its rarity, from 0 to 7, and this flag.
WHOLE = 8
CUTS, CONJUGATING = 1, 2  # these extend a spelling's key to those of its other rows
_LONGEST_ENDING = 8


class Inflected(NamedTuple):
    cost: int
    tag: str
    dictionary_form: str
    conjugation: str
    form: str


@cache
def unit_table() -> dict[str, list[list[str]]]:
    return keyed_rows(LEXICON / "short-units.txt")


def folded_key(spelling: str) -> int:
    return key_of(normalise(spelling).lower())


class ShortUnits:
    def __init__(self) -> None:
        self._header, self._arrays = built_file(FILE, "units")
        self.table = SparseTable(self._arrays)
        self.types: list[list[str]] = self._header["types"]  # each a tag and a type of conjugation
        self.classes: list[list[str]] = self._header["classes"]  # the tags of a spelling, the likeliest first

    @cached_property
    def _normals(self) -> Spellings:
        return Spellings(self._arrays, "normals/")

    def inflections(self, surface: str) -> list[Inflected]:
        """The forms of listed words that a spelling can be."""
        found = []
        for stem in range(len(surface), max(-1, len(surface) - _LONGEST_ENDING), -1):
            for ending, forms in self._header["endings"].get(surface[stem:], {}).items():
                lemma = surface[:stem] + ending
                for number, cost in self.table.row(mixed(key_of(lemma), CONJUGATING)).items():
                    tag, kind = self.types[number % len(self.types)]
                    found += [Inflected(cost, tag, lemma, kind, form) for form in forms.get(kind, ())]
        return found

    def normal(self, dictionary_form: str, tag: str, conjugation: str) -> str:
        text = self._normals.get(extended(0, dictionary_form))
        if "\n" not in text:
            return text or dictionary_form
        normals = {name: normal for name, _, normal in (line.partition(" ") for line in text.split("\n"))}
        near = (normal for name, normal in normals.items() if name[:2] == tag[:2] and name.endswith(conjugation))
        return normals.get(tag + conjugation) or next(near, dictionary_form)


@cache
def short_units() -> ShortUnits:
    return ShortUnits()
