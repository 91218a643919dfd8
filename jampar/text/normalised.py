"""Normalised text, with the map back to the caller's offsets.

Each grapheme cluster becomes one character, so no later stage can cut one in two.
"""

import unicodedata
from array import array
from functools import lru_cache

import cython

from jampar.errors import TextError
from jampar.support.prebuilt import Prebuilt
from jampar.support.resources import LEXICON
from jampar.text.characters import characters, may_join_cluster, own_reading, with_combining_marks

if not cython.compiled:
    from jampar.support.arena import ints
    from jampar.support.octets import coded_text

MARGIN = 4  # cells beyond each end of the text, so that features need no bounds check

# A cell holds a normalised character in its low 21 bits, then its class, then these flags.
CODE = 0x1FFFFF
CLASS_SHIFT = 21
CLASS_MASK = 15
NONINITIAL = 1 << 25
STRETCH = 1 << 26
JOINS = 1 << 27
KNOWN = 1 << 28
MEANINGFUL = 1 << 29  # a letter that is neither kana nor ASCII
EDGE = CODE | CLASS_MASK << CLASS_SHIFT

_EDGE_CELL = array("i", [EDGE])
_FIRST_SHARED = 0x3000
_SHARED = tuple(map(chr, range(_FIRST_SHARED, 0x3100)))  # kana and punctuation, as half of all words are


class NormalisedText:
    def __init__(self, source: str) -> None:
        self.source = source
        self.text = source
        self.offsets: list[int] | None = None
        if not self._read(False):
            self._join_clusters()
            self._read(True)

    def _read(self, joined: bool) -> bool:
        """Fill the cells from the text, unless it turns out to need cutting into clusters first."""
        text = self.text
        self.size = len(text)
        self._array = _EDGE_CELL * (self.size + 2 * MARGIN)
        self.cells: array[int] = ints(self._array)
        folded = False
        for index in range(self.size):
            code = ord(text[index])
            cell = cell_of(code)
            if cell & JOINS and not joined:
                return False
            if cell & STRETCH and not self._stretched(index, cell):
                cell &= ~STRETCH
            folded = folded or cell & CODE != code
            self.cells[index + MARGIN] = cell
        if folded:
            plain = _EDGE_CELL * self.size
            codes = ints(plain)
            for index in range(self.size):
                codes[index] = self.code(index)
            self.text = coded_text(codes, 0, self.size)
        return True

    def _stretched(self, index: int, cell: int) -> bool:
        if index == 0:
            return False
        if self.stretches(index - 1):
            return True
        return _stretches(self.code(index - 1), cell & CODE)

    def _join_clusters(self) -> None:
        import regex

        if surrogate := regex.search(r"\p{Cs}", self.source):
            code = ord(surrogate[0])
            raise TextError(f"a lone surrogate (U+{code:04X}) at offset {surrogate.start()} is not text")
        clusters = regex.findall(r"\X", with_combining_marks(self.source))
        fold = characters().fold
        self.text = "".join([fold(cluster) if len(cluster) > 1 else cluster for cluster in clusters])
        self.offsets = [0]
        for cluster in clusters:
            self.offsets.append(self.offsets[len(self.offsets) - 1] + len(cluster))

    def code(self, index: int) -> int:
        return self.cells[index + MARGIN] & CODE

    def character_class(self, index: int) -> int:
        return self.cells[index + MARGIN] >> CLASS_SHIFT & CLASS_MASK

    def stretches(self, index: int) -> bool:
        """Whether the character only lengthens the one before it."""
        return self.cells[index + MARGIN] & STRETCH != 0

    def noninitial(self, index: int) -> bool:
        return self.cells[index + MARGIN] & NONINITIAL != 0

    def offset(self, index: int) -> int:
        """Where a normalised character starts in the caller's text."""
        return index if self.offsets is None else self.offsets[index]

    def written(self, start: int, end: int) -> str:
        """The caller's text between two of its own offsets. A single kana is always the same object."""
        place = ord(self.source[start]) - _FIRST_SHARED if start + 1 == end else -1
        return _SHARED[place] if 0 <= place < len(_SHARED) else self.source[start:end]


@lru_cache(maxsize=4096)
def _stretches(previous: int, code: int) -> bool:
    return characters().stretches(chr(previous), chr(code))


@lru_cache(maxsize=4096)
def _describe(character: str) -> int:
    table = characters()
    plain = table.fold(character)
    return (
        KNOWN
        | ord(plain)
        | table.class_of(plain) << CLASS_SHIFT
        | NONINITIAL * (plain in table.noninitial)
        | STRETCH * table.may_stretch(plain)
        | JOINS * may_join_cluster(character)
        | MEANINGFUL * (plain.isalpha() and not plain.isascii() and not own_reading(plain))
    )


def _assigned_cells() -> "array[int]":
    """A later Python may know more characters."""
    return array("i", [0 if unicodedata.category(c) == "Cn" else _describe(c) for c in map(chr, range(1 << 16))])


PREBUILT_CELLS = Prebuilt("cells", [LEXICON / "characters.txt"], _assigned_cells)
_cells = PREBUILT_CELLS.stored() or array("i", bytes(4 << 16))  # of the Basic Multilingual Plane; 0 until described


def cell_of(code: int) -> int:
    if code > 0xFFFF:
        return _describe(chr(code))
    if _cells[code] == 0:
        _cells[code] = _describe(chr(code))
    return _cells[code]


def normalise(text: str) -> str:
    return NormalisedText(text).text


def plain_spelling(text: str) -> str:
    """Normalised text for people to read.

    A cluster that look-up knows by its base alone is kept whole, and so is ￥, since CP932 lacks its plain form.
    """
    spelling = NormalisedText(text)
    if spelling.text == text:
        return text
    pieces = []
    for index in range(spelling.size):
        cluster, plain = text[spelling.offset(index) : spelling.offset(index + 1)], spelling.text[index]
        is_lost = len(cluster) > 1 and plain == characters().fold(cluster[0])
        pieces.append(cluster if is_lost or (not _fits_cp932(plain) and _fits_cp932(cluster)) else plain)
    return "".join(pieces)


def _fits_cp932(text: str) -> bool:
    return text.isascii() or text.encode("cp932", "ignore") == text.encode("cp932", "replace")
