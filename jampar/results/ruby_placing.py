"""Puts ruby over the kanji of a parse."""

from collections.abc import Iterator, Sequence

from jampar.morphology.numerals import numerals
from jampar.results.morpheme import Morpheme
from jampar.results.parse import Parse
from jampar.results.ruby import Ruby
from jampar.results.ruby_alignment import aligned, has_kanji, trimmed
from jampar.results.word_tables import symbols_of


def placed_ruby(parse: Parse, own: Sequence[Ruby] = ()) -> list[Ruby]:
    """The ruby that a text has of its own, and what its other kanji need, in order."""
    taken = {at for start, end, _ in own for at in range(start, end)}
    found = list(own)
    for bunsetsu in parse.bunsetsu:
        for group in _groups(bunsetsu.morphemes):
            whole = _ruby(group)
            if len(group) > 1 and not (whole and taken.isdisjoint(range(group[0].start, group[-1].end))):
                whole = [ruby for morpheme in group for ruby in _ruby([morpheme])]
            found += [ruby for ruby in whole if taken.isdisjoint(range(ruby.start, ruby.end))]
    return sorted(found)


def is_counted(number: Morpheme, following: Morpheme) -> bool:
    """Whether two morphemes are a number and its counter, or more of the number."""
    numbers, table = symbols_of("speech", "number"), numerals()
    if number.pos not in numbers:
        return False
    return following.pos in numbers or following.pos in table.counter_symbols or table.counts(following.surface)


def _groups(morphemes: Sequence[Morpheme]) -> Iterator[Sequence[Morpheme]]:
    """Each morpheme alone, but a number with its counter, since neither has its usual sound in 20歳."""
    start = 0
    for stop in range(1, len(morphemes) + 1):
        if stop == len(morphemes) or not is_counted(morphemes[stop - 1], morphemes[stop]):
            yield morphemes[start:stop]
            start = stop


def _ruby(group: Sequence[Morpheme]) -> list[Ruby]:
    surface, at = "".join([morpheme.surface for morpheme in group]), group[0].start
    if not has_kanji(surface) or not all(readings := [morpheme.reading for morpheme in group]):
        return []
    found = aligned(surface, readings[0]) if len(group) == 1 else [trimmed(surface, "".join(readings))]
    return [Ruby(at + start, at + end, kana) for start, end, kana in found if has_kanji(surface[start:end])]
