"""Shares the reading of a compound among its words: 日本/橋 is にほん/ばし."""

from jampar.morphology.sounds import sounds
from jampar.readings.lexeme import Lexeme
from jampar.text.characters import own_reading

_STRANGE = 100  # for a share that is like none of its word's readings


def shared(reading: str, lexemes: list[Lexeme]) -> tuple[str, ...]:
    """Divide a reading among some words. It must have a kana for each."""
    best: dict[int, tuple[int, tuple[str, ...]]] = {0: (0, ())}
    for at, lexeme in enumerate(lexemes):
        known = [option.reading for option in lexeme.options or ()] or [lexeme.reading]
        reached: dict[int, tuple[int, tuple[str, ...]]] = {}
        for start, (cost, parts) in best.items():
            for stop in range(start + 1 if at + 1 < len(lexemes) else max(start + 1, len(reading)), len(reading) + 1):
                part = reading[start:stop]
                total = cost + _strangeness(part, known, lexeme)
                if stop not in reached or total < reached[stop][0]:
                    reached[stop] = total, (*parts, part)
        best = reached
    return best[len(reading)][1]


def _strangeness(part: str, known: list[str], lexeme: Lexeme) -> int:
    if part in known:
        return 0
    if part[0] in sounds().bound:
        return 4 * _STRANGE
    if own_reading(lexeme.key):
        return 3 * _STRANGE + len(part)
    plain = sounds().unvoiced(part)
    if any(plain == other or (len(plain) == len(other) > 1 and plain[:-1] == other[:-1]) for other in known):
        return 1
    return _STRANGE + (len(part) - 2 * len(lexeme.key)) ** 2
