"""A parse that a linguist writes down, such as くる/まで|まつ。, and the constraint that holds a search to it.

`|` gives every bunsetsu boundary. A bunsetsu with no `/` may be cut in any way. In the others each
piece is one word, though a stem may be parted from its ending and punctuation need not be parted.
"""

import unicodedata
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import pairwise
from typing import NamedTuple

from jampar.corpus import notation
from jampar.errors import SourceError, TextError
from jampar.grammar.matching import matching_pos
from jampar.grammar.syntax import PACKED
from jampar.lattice.constraint import Constraint
from jampar.limits import NEVER
from jampar.lookup.candidate import Candidate
from jampar.results.bunsetsu import Bunsetsu
from jampar.results.morpheme import candidate_of
from jampar.results.parse import Parse
from jampar.text.escaping import excerpt, visible
from jampar.text.normalised import NormalisedText


class ExpectedPiece(NamedTuple):
    """A word of an expected parse, or a stretch that is left uncut. Positions count normalised characters."""

    start: int
    end: int
    pos: str  # as written, or nothing
    free: bool  # whether it may be any number of words


class ExpectedParse:
    def __init__(self, written: str | list[notation.Piece], text: str | None = None, whole_words: bool = False) -> None:
        """Read a parse. `text` is what it should spell, which settles whether a space or a full-width sign is text.

        With `whole_words`, even a bunsetsu of one piece is one word.
        """
        self.written = _read(written, text) if isinstance(written, str) else written
        self.excluded: frozenset[tuple[int, int, str]] = frozenset()  # words, by their span and part of speech
        self.text = "".join(piece.surface for piece in self.written)
        self.normalised = NormalisedText(self.text)
        self.pieces: list[ExpectedPiece] = []
        self.boundaries = [0]
        positions = {self.normalised.offset(index): index for index in range(self.normalised.size + 1)}
        start = offset = 0
        for surface, pos, _, closes, _ in self.written:
            offset += len(surface)
            if offset not in positions:
                raise TextError(f"the expected parse cuts a character in two after {surface!r}")
            alone = closes and start == self.boundaries[-1] and not whole_words
            self.pieces.append(ExpectedPiece(start, positions[offset], pos, pos == PACKED or (alone and not pos)))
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

    def cut(self, start: int, end: int) -> str:
        """The text of a span, with the cuts that were written inside it."""
        cuts = [start, *[piece.end for piece in self.pieces if start < piece.end < end], end]
        return "/".join([excerpt(self.normalised, *span) for span in pairwise(cuts)])

    def is_met_by(self, parse: Parse) -> bool:
        """Whether a parse has these bunsetsu and words."""
        phrases = [[word for word in map(candidate_of, b.morphemes) if word is not None] for b in parse.bunsetsu]
        spans = [(words[0].start, words[-1].end) for words in phrases]
        return spans == self.bunsetsu and all(self.allows(word) for words in phrases for word in words)

    def other_differences(self, parse: Parse) -> Iterator[str]:
        """The readings and heads that were written, and that a parse with the right words does not have."""
        start = index = 0
        for piece in self.written:
            end = start + len(piece.surface)
            found = "".join([m.reading for m in parse.morphemes if start <= m.start < end]) if piece.reading else ""
            if found != piece.reading:
                yield f"{visible(piece.surface)} is read {found or 'in no way'}, and not {piece.reading}."
            if piece.head is not None:
                yield from _wrong_head(parse.bunsetsu, index, piece.head)
            start, index = end, index + piece.closes

    def unfilled(self, words: list[Candidate]) -> list[ExpectedPiece]:
        """The pieces that these words of the table do not fill."""
        allowed = list(filter(self.allows, words))
        return [piece for piece in self.pieces if not _is_filled(piece, allowed)]

    def allows(self, word: Candidate) -> bool:
        piece = self._piece_at[word.start]
        if self.excluded and (word.start, word.end, word.tag.symbol) in self.excluded:
            return False
        if not (self._passes(piece, word.start, word.first.symbol) and self._may_cut(word.end)):
            return False
        if word.end <= piece.end:
            return True
        ending = self._piece_at[word.end - 1]
        parted = word.split == piece.end == ending.start and word.split not in self.boundaries
        return parted and self._passes(ending, word.split, word.last.symbol)

    def _passes(self, piece: ExpectedPiece, start: int, symbol: str) -> bool:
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


def _is_filled(piece: ExpectedPiece, words: list[Candidate]) -> bool:
    reached = {piece.start}
    for word in words:
        if word.start in reached or word.split == piece.start:
            reached |= {word.end, piece.end} if word.split == piece.end else {word.end}
    return piece.end in reached


def _wrong_head(all_bunsetsu: Sequence[Bunsetsu], index: int, wanted: notation.Head) -> Iterator[str]:
    found = all_bunsetsu[index]
    if found.head != wanted.bunsetsu:
        head = "nothing" if found.head is None else all_bunsetsu[found.head].text
        yield visible(f"{found.text} depends on {head}, and not on {all_bunsetsu[wanted.bunsetsu].text}.")
    elif wanted.label not in ("", found.relation):
        yield visible(f"{found.text} has the relation {found.relation}, and not {wanted.label}.")


def _read(written: str, text: str | None) -> list[notation.Piece]:
    with suppress(SourceError):
        pieces = notation.read_pieces(written, "", 1, literal=True)
        if pieces and "".join([piece.surface for piece in pieces]) == text:
            return pieces
    try:
        pieces = notation.read_pieces(written, "", 1)
    except SourceError as error:
        raise TextError(f"cannot read {written!r} at character {error.location.column}: {error.cause}") from None
    if not pieces:
        raise TextError("the expected parse is empty")
    return pieces


class ExpectedConstraint(Constraint):
    """Forbids what is not the expected parse. If `loose`, more bunsetsu boundaries are allowed than it has."""

    def __init__(self, expected: ExpectedParse, loose: bool = False) -> None:
        self.expected = expected
        self.boundaries = frozenset(expected.boundaries)
        self.loose = loose

    def word_cost(self, word: Candidate) -> int:
        return 0 if self.expected.allows(word) else NEVER

    def connection_cost(self, left: Candidate, right: Candidate, across: bool) -> int:
        return 0 if across == (right.start in self.boundaries) or (across and self.loose) else NEVER
