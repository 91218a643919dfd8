"""A parse as a linguist writes it down, saying only what matters: まだ>1|読ん(V,よん)/どる/。

`|` parts bunsetsu and `/` words. After a word, parentheses may hold its part of speech, its reading or both. After a
bunsetsu, `>` may give the index of its head, and then the kind of the dependency.
"""

import re
from functools import cache
from typing import NamedTuple

from jampar.corpus.typed_lines import as_meant
from jampar.errors import Location, SourceError, suggestion
from jampar.grammar.syntax import LABELS, PACKED
from jampar.morphology.pos import pos_tree
from jampar.results.path_line import RANK_AND_COST, SURFACE, unescaped
from jampar.text.characters import own_reading

_PIECE = re.compile(
    rf"(?P<surface>(?:\\.|[^\\/|()])+?)(?:\((?P<notes>[^()]+)\))?"
    rf"(?:>(?P<head>[0-9]{{1,5}})(?P<label>[{''.join(LABELS)}])?(?=\||\Z))?(?:(?P<cut>[/|])(?=.)|\Z)",
    re.DOTALL,
)
_WORD = re.compile(rf"{SURFACE}(?:\([^()]+\))?")
_SYNTAX = r"write word/word(POS)|word, with a backslash before any of / | ( ) \ in a word"


class Head(NamedTuple):
    bunsetsu: int  # its index, from 0
    label: str = ""  # or nothing, if it is left open


class Piece(NamedTuple):
    surface: str
    pos: str  # or nothing, as with the reading
    reading: str
    closes: bool  # whether a bunsetsu ends with it
    head: Head | None


def read_pieces(written: str, file: str, line: int, literal: bool = False) -> list[Piece]:
    """The pieces of a line. If `literal`, every full-width sign and every space is part of its text."""

    def fault(at: int, cause: str) -> SourceError:
        return SourceError(Location(file, line, at + 1, written), cause)

    pieces, places = [], []
    at = prefix.end() if (prefix := RANK_AND_COST.match(written)) else 0
    written = written if literal else written[:at] + as_meant(written[at:], _are_notes)
    while at < len(written):
        match = _PIECE.match(written, at)
        if match is None:
            raise fault(word.end() if (word := _WORD.match(written, at)) else at, _SYNTAX)
        try:
            pos, reading = _notes(match["notes"]) if match["notes"] else ("", "")
        except ValueError as error:
            raise fault(match.start("notes"), str(error)) from None
        head = Head(int(match["head"]), match["label"] or "") if match["head"] else None
        pieces.append(Piece(unescaped(match["surface"]), pos, reading, match["cut"] != "/", head))
        if pieces[-1].closes:
            places.append((head, match.start("head")))
        at = match.end()
    for index, (head, at) in enumerate(places):
        if head is not None and not index < head.bunsetsu < len(places):
            cause = f"a head is a later bunsetsu, counted from 0: this one is {index}, and the last {len(places) - 1}"
            raise fault(at, f"{cause}; for the sign itself, write \\>")
    return pieces


def _notes(notes: str) -> tuple[str, str]:
    pos = reading = ""
    for note in map(str.strip, re.split("[,，、]", notes)):
        if (kana := own_reading(note)) and not reading:
            reading = kana
        elif pos:
            raise ValueError("after a word, write (POS), (reading in kana) or (POS,reading)")
        elif not (pos := _symbols().get(note.removeprefix("@"), "")):
            hint = suggestion(note, list(_symbols())) or ("" if note.isascii() else r"; for text, write \( and \)")
            raise ValueError(f"unknown part of speech {note}{hint}")
    return pos, reading


def _are_notes(notes: str) -> bool:
    try:
        return any(_notes(notes))
    except ValueError:
        return False


@cache
def _symbols() -> dict[str, str]:
    """A part of speech may be written by its Japanese name too."""
    names = {pos.name: pos.symbol for pos in pos_tree().nodes[::-1]}
    return names | {pos.symbol: pos.symbol for pos in pos_tree()} | {PACKED: PACKED}
