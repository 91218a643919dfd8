"""A reading that a linguist writes down, such as くる/まで|まつ。, and the constraint that holds a search to it.

`|` gives every bunsetsu boundary. A bunsetsu with no `/` may be cut in any way. In the others each
piece is one word, though a stem may be parted from its ending and punctuation need not be parted.
"""

import re
import unicodedata
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from jampar.errors import TextError, suggestion
from jampar.grammar.matching import matching_pos
from jampar.grammar.syntax import PACKED
from jampar.lattice.constraint import Constraint
from jampar.limits import NEVER
from jampar.lookup.candidate import Candidate
from jampar.morphology.pos import pos_tree
from jampar.results.path_line import RANK_AND_COST, SURFACE, unescaped
from jampar.text.normalised import NormalisedText
from jampar.workbench.words import excerpt

_PIECE = re.compile(rf"(?P<surface>{SURFACE})(?:\((?P<pos>[^()]+)\))?(?P<cut>[/|](?=.))?", re.DOTALL)


class Piece(NamedTuple):
    """Positions count normalised characters."""

    start: int
    end: int
    pos: str  # as written, or nothing
    free: bool  # whether it may be any number of words


class ExpectedParse:
    def __init__(self, written: str) -> None:
        parts = list(_parts(RANK_AND_COST.sub("", written)))
        self.text = "".join(surface for surface, _, _ in parts)
        self.normalised = NormalisedText(self.text)
        self.pieces: list[Piece] = []
        self.boundaries = [0]
        positions = {self.normalised.offset(index): index for index in range(self.normalised.size + 1)}
        start = offset = 0
        for surface, pos, closes in parts:
            offset += len(surface)
            if offset not in positions:
                raise TextError(f"the reading cuts a character in two after {surface!r}")
            alone = closes and start == self.boundaries[-1]
            self.pieces.append(Piece(start, positions[offset], pos, pos == PACKED or (alone and not pos)))
            start = positions[offset]
            if closes:
                self.boundaries.append(start)
        self._piece_at = [piece for piece in self.pieces for _ in range(piece.start, piece.end)]

    @property
    def bunsetsu(self) -> list[tuple[int, int]]:
        return list(pairwise(self.boundaries))

    def trimmed(self, start: int, end: int) -> tuple[int, int]:
        """A span without the punctuation at its ends, unless that is all it has."""
        letters = [position for position in range(start, end) if not self._is_punctuation(position)]
        return (letters[0], letters[-1] + 1) if letters else (start, end)

    def bare(self, start: int, end: int) -> str:
        """The text of that span, for a message."""
        return excerpt(self.normalised, *self.trimmed(start, end))

    def allows(self, word: Candidate) -> bool:
        piece = self._piece_at[word.start]
        if not (self._passes(piece, word.start, word.first.symbol) and self._may_cut(word.end)):
            return False
        if word.end <= piece.end:
            return True
        ending = self._piece_at[word.end - 1]
        parted = word.split == piece.end == ending.start and word.split not in self.boundaries
        return parted and self._passes(ending, word.split, word.last.symbol)

    def _passes(self, piece: Piece, start: int, symbol: str) -> bool:
        if piece.pos == PACKED:
            return symbol in matching_pos(PACKED) or self._is_punctuation(start)
        return not piece.pos or symbol in matching_pos("@" + piece.pos)

    def _may_cut(self, position: int) -> bool:
        piece = self._piece_at[position - 1]
        if piece.free or position == piece.end:
            return True
        sides = range(piece.start, position), range(position, piece.end)
        return not piece.pos and any(all(map(self._is_punctuation, side)) for side in sides)

    def _is_punctuation(self, position: int) -> bool:
        return unicodedata.category(self.normalised.text[position])[0] in "PSZ"


def _parts(written: str) -> Iterator[tuple[str, str, bool]]:
    """Each piece's surface and part of speech, and whether a bunsetsu ends with it."""
    if not written:
        raise TextError("the reading is empty")
    at = 0
    while at < len(written):
        match = _PIECE.match(written, at)
        if match is None:
            raise TextError(
                f"cannot read {written!r} at character {at + 1}: write word/word(POS)|word, "
                "with a backslash before any of / | ( ) \\ in a word"
            )
        at, pos = match.end(), (match["pos"] or "").removeprefix("@")
        if pos and pos != PACKED and pos not in pos_tree():
            raise TextError(f"unknown part of speech {pos}{suggestion(pos, [node.symbol for node in pos_tree()])}")
        yield unescaped(match["surface"]), pos, match["cut"] == "|" or at == len(written)


class ExpectedConstraint(Constraint):
    """Forbids what is not the reading. If `loose`, more bunsetsu boundaries are allowed than it has."""

    def __init__(self, expected: ExpectedParse, loose: bool = False) -> None:
        self.expected = expected
        self.boundaries = frozenset(expected.boundaries)
        self.loose = loose

    def word_cost(self, word: Candidate) -> int:
        return 0 if self.expected.allows(word) else NEVER

    def connection_cost(self, left: Candidate, right: Candidate, across: bool) -> int:
        return 0 if across == (right.start in self.boundaries) or (across and self.loose) else NEVER
