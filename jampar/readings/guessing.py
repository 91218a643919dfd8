"""Reads a word that no dictionary has from its characters, and from the listed words inside it."""

from collections.abc import Callable

from jampar.dictionary.kinds import CHARACTER, NAMES, SINO, WORDS
from jampar.dictionary.listings import LAST
from jampar.morphology.letters import letters
from jampar.morphology.sounds import sounds
from jampar.readings.lexeme import Option, has_kanji
from jampar.text.characters import own_reading

_LONGEST = 4  # of a word inside another
_Lookup = Callable[[str], list[Option]]


def guesses(lookup: _Lookup, spelling: str, is_stem: bool) -> list[tuple[str, int]]:
    """Guess a Chinese reading and a native one, each with its kinds; or none, if a character cannot be read."""
    if (named := letters().named(spelling)) != spelling:
        reading = "".join([_as_suffix(piece, options) or " " for piece, options in _pieces(lookup, named)])
        return [(reading, 0)] if own_reading(reading) else []
    pieces = _pieces(lookup, spelling)
    found = {_read(pieces, is_stem, sino): SINO * sino for sino in (True, False)}
    return [(reading, kinds) for reading, kinds in found.items() if reading]


def _pieces(lookup: _Lookup, spelling: str) -> list[tuple[str, list[Option]]]:
    """The longest listed words from the left, and single characters between them."""
    pieces, at = [], 0
    while at < len(spelling):
        for length in range(min(_LONGEST, len(spelling) - max(at, 1)) or 1, 0, -1):
            piece = spelling[at : at + length]
            options = [option for option in lookup(piece) if length == 1 or option.kinds & WORDS]
            if options or length == 1:
                pieces.append((piece, options))
                at += length
                break
    return pieces


def _as_suffix(piece: str, options: list[Option]) -> str:
    """Read what follows a letter as it most often ends a compound: O/型, T/字/路."""
    if not has_kanji(piece):
        return own_reading(piece)
    usual = max(options, key=lambda option: (option.uses >> LAST & 7, bool(option.kinds & WORDS)), default=None)
    return "" if usual is None else usual.reading


def _read(pieces: list[tuple[str, list[Option]]], is_stem: bool, sino: bool) -> str:
    reading = last = ""
    for at, (piece, options) in enumerate(pieces):
        if piece == sounds().kanji_mark:
            last = last if sino or sounds().has_voiced(last) else sounds().voiced(last)
        elif not has_kanji(piece):
            last = sounds().repeated(reading[-1:], own_reading(piece))
        elif options:
            has_ending = not has_kanji(pieces[at + 1][0]) if at + 1 < len(pieces) else is_stem
            last = min(options, key=lambda option: _rank(option, sino, has_ending)).reading
        else:
            return ""
        if not last:
            return ""
        reading = sounds().joined(reading, last) if sino and len(piece) == 1 and has_kanji(piece) else reading + last
    return reading


def _rank(option: Option, sino: bool, has_ending: bool) -> tuple[bool, ...]:
    kinds = option.kinds
    wanted = CHARACTER if sino or has_ending else WORDS
    return bool(kinds & SINO) != sino, not kinds & wanted, sounds().is_changed(option.reading), not kinds & ~NAMES
