"""Features by named templates.

A layer writes what it knows of its items into a `Sheet`, an item a row. A template joins some of those values:

    word               the column `word` of the item
    word-1 tag+1       that column of the item before, with `tag` of the item after
    lemma other.lemma  `lemma` of the item, with that of the other item of a pair
    pair.distance      a value of the pair itself

A feature is a hash of its template's text and its values, so templates can be added or removed without harm to a model.
"""

import re
from array import array

import cython

from jampar.support.sparse import key_of

if not cython.compiled:
    from jampar.support.arena import ints
    from jampar.support.sparse import mixed

NOTHING = -1  # a template that reads this value gives no feature
_MARGIN = 3  # rows of zeros beyond each end
_OWN, _OTHER, _PAIR = 0, 1, 2
_TERM = re.compile(r"(other\.|pair\.)?([a-z_0-9]+)([+-][1-3])?")
_ZERO = array("i", [0])


def zeros(size: int) -> "array[int]":
    return _ZERO * size


class Templates:
    def __init__(self, columns: str, templates: str, pair_columns: str = "") -> None:
        """The columns are separated by spaces, and the templates by commas or lines."""
        self.columns, self.pair_columns = columns.split(), pair_columns.split()
        self.names = [" ".join(name.split()) for name in re.split("[,\n]", templates) if name.strip()]
        self.count, self.width = len(self.names), len(self.columns)
        program: list[int] = []  # for each template: its seed, how many terms it has, and the source and place of each
        for name in self.names:
            terms = [self._term(term) for term in name.split()]
            program += [key_of(name), len(terms), *[field for term in terms for field in term]]
        self._stored = array("i", program)
        self.program = ints(self._stored)

    def _term(self, term: str) -> tuple[int, int]:
        match = _TERM.fullmatch(term)
        assert match is not None, term
        if match[1] == "pair.":
            return _PAIR, self.pair_columns.index(match[2])
        return _OTHER if match[1] else _OWN, int(match[3] or 0) * self.width + self.columns.index(match[2])


class Sheet:
    """The values of some items. They are written in the order of the templates' columns, row after row."""

    def __init__(self, templates: Templates, rows: int) -> None:
        self._width, self._origin = templates.width, len(templates.pair_columns) + _MARGIN * templates.width
        self._stored = zeros(self._origin + (rows + _MARGIN) * self._width)
        self.cells, self._next, self._next_of_pair = ints(self._stored), self._origin, 0

    def put(self, value: int) -> None:
        self.cells[self._next] = value
        self._next += 1

    def put_of_pair(self, value: int) -> None:
        """Write the next value of the pair whose features are taken next."""
        self.cells[self._next_of_pair] = value
        self._next_of_pair += 1


class Features:
    """The keys of some items' features, an item a row and a template a column."""

    def __init__(self, templates: Templates, room: int) -> None:
        self.templates, self.rows = templates, 0
        self._stored = zeros(room * templates.count + 1)
        self.keys = ints(self._stored)

    def add(self, sheet: Sheet, own: int, other: int) -> None:
        """Add the features of a row of a sheet, or of a pair of rows."""
        program, cells, at = self.templates.program, sheet.cells, 0
        own, other = sheet._origin + own * sheet._width, sheet._origin + other * sheet._width
        for place in range(self.rows * self.templates.count, (self.rows + 1) * self.templates.count):
            key, stop, present = program[at], at + 2 + 2 * program[at + 1], 0
            at += 2
            while at < stop:
                source = program[at]
                value = cells[(own if source == _OWN else other if source == _OTHER else 0) + program[at + 1]]
                key, present = mixed(key, value), present | value
                at += 2
            self.keys[place] = -1 if present < 0 else key
        self.rows += 1
        sheet._next_of_pair = 0

    def stored(self) -> "array[int]":
        return self._stored[: self.rows * self.templates.count]


def features_of_rows(templates: Templates, sheet: Sheet, rows: int) -> Features:
    features = Features(templates, rows)
    for row in range(rows):
        features.add(sheet, row, row)
    return features
