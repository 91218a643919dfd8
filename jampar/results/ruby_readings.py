"""Gives morphemes the readings that a text's ruby states. The two need not have the same boundaries."""

import re
import unicodedata
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Sequence

from jampar.results.morpheme import Morpheme, give_reading
from jampar.results.parse import Parse
from jampar.results.ruby import Ruby, RubyText
from jampar.text.characters import characters, own_reading
from jampar.text.normalised import normalise

Reader = Callable[[str], str]  # the reading of a text by itself, or nothing


def with_ruby(parses: list[Parse], text: RubyText, parse: Callable[[str], Sequence[Parse]]) -> list[Parse]:
    """Give the new parses of a text the readings of its ruby. `parse` reads the rest of a word."""

    def read(part: str) -> str:
        readings = [morpheme.reading for morpheme in parse(part)[0].morphemes]
        return "".join(readings) if all(readings) else ""

    if text.ruby:
        for found in reversed(parses):  # they share morphemes, and the best has the last word
            _apply(found.morphemes, text.ruby, read)
    return parses


def _apply(morphemes: Sequence[Morpheme], ruby: Sequence[Ruby], read: Reader) -> None:
    starts = [morpheme.start for morpheme in morphemes]
    stated: dict[int, list[Ruby]] = {}  # by morpheme
    for start, end, reading in ruby:
        covered = range(bisect_right(starts, start) - 1, bisect_left(starts, end))
        spans = {at: (max(start, starts[at]), min(end, morphemes[at].end)) for at in covered}
        spans = {at: span for at, span in spans.items() if any(map(str.isalnum, _text(morphemes[at], *span)))} or spans
        guesses = [_guess(morphemes[at], *span) for at, span in spans.items()]
        shares = shared_reading(reading, guesses, [b - a for a, b in spans.values()])
        for (at, span), share in zip(spans.items(), shares, strict=False):
            stated.setdefault(at, []).append(Ruby(*span, share))
    for at, parts in stated.items():
        if reading := _completed(morphemes[at], parts, read):
            give_reading(morphemes[at], reading)


def _text(morpheme: Morpheme, start: int, end: int) -> str:
    return morpheme.surface[start - morpheme.start : end - morpheme.start]


def _kana(text: str) -> str:
    return own_reading(normalise(text))


def _guess(morpheme: Morpheme, start: int, end: int) -> str:
    """How a part of a morpheme is read without ruby, if that is known."""
    if (start, end) == (morpheme.start, morpheme.end):
        return morpheme.reading
    return morpheme.reading.removesuffix(_kana(_text(morpheme, end, morpheme.end))) if start == morpheme.start else ""


def _unvoiced(kana: str) -> str:
    return "".join([unicodedata.normalize("NFD", character)[0] for character in kana])


def shared_reading(reading: str, guesses: list[str], lengths: list[int]) -> list[str]:
    """Divide one ruby among morphemes: by their own readings from both ends, and what is left by length."""
    if not 0 < len(guesses) <= len(reading):
        return []
    first, last, start, end = 0, len(guesses) - 1, 0, len(reading)
    plain, cuts = _unvoiced(reading), {0: 0, len(guesses): len(reading)}  # where each share starts
    while first < last and guesses[first] and plain.startswith(_unvoiced(guesses[first]), start, end - last + first):
        start, first = start + len(guesses[first]), first + 1
        cuts[first] = start
    while first < last and guesses[last] and plain.endswith(_unvoiced(guesses[last]), start + last - first, end):
        cuts[last] = end = end - len(guesses[last])
        last -= 1
    left = sum(lengths[first : last + 1])
    for at in range(first, last):
        latest = end - (last - at)
        start = min(latest, start + max(1, round((end - start) * lengths[at] / left)))
        while start < latest and reading[start] in characters().noninitial:
            start += 1
        cuts[at + 1], left = start, left - lengths[at]
    return [reading[cuts[at] : cuts[at + 1]] for at in range(len(guesses))]


def _completed(morpheme: Morpheme, parts: list[Ruby], read: Reader) -> str:
    """The reading of a morpheme, given that of some parts of it."""
    pieces: list[tuple[str, str]] = []  # each a text and its reading, if that is known
    reached = morpheme.start
    for start, end, reading in [*parts, Ruby(morpheme.end, morpheme.end, "")]:
        gap = _text(morpheme, reached, start)
        pieces += [(gap, _kana(gap))] * bool(gap) + [("", reading)] * bool(reading)
        reached = end
    if re.fullmatch("".join([re.escape(reading) or ".+" for _, reading in pieces]), morpheme.reading):
        return morpheme.reading
    readings = [reading or read(text) for text, reading in pieces]
    return "".join(readings) if all(readings) else ""
