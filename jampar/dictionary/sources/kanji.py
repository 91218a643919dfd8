"""The readings of single kanji, worked out from the words that are spelt with them."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator

from jampar.dictionary.kinds import CHARACTER, NAMES, SINO
from jampar.dictionary.listings import NO_COST, Listings
from jampar.dictionary.sources.sudachi import script_pattern
from jampar.morphology.sounds import reading_table, sounds

_MOST = 2  # readings of each sort for one kanji
_LEAST_SHARE = 0.1
_RANK_COST = 8  # by which each is costlier than the one before; the first costs as a rare word does
_FIRST_COST = 48

_Counts = dict[str, Counter[str]]
_is_pair = script_pattern(r"\K\K").fullmatch
_with_kana = script_pattern(r"(\K)(\H*)([A-Z]\w*)?").fullmatch
_is_kanji = script_pattern(r"\K+").fullmatch


def _pairs(listings: Listings, names: bool) -> Iterator[tuple[str, str]]:
    for spelling, readings in listings.by_spelling.items():
        if len(spelling) == 2 and _is_pair(spelling):
            yield from ((spelling, reading) for reading, (kinds, *_) in readings.items() if names or kinds & ~NAMES)


def _sino_counts(listings: Listings) -> _Counts:
    """From the words of two kanji whose reading falls into two Chinese ones in just one way."""
    is_sino = re.compile(reading_table()["sino"][0][0]).fullmatch
    counts: _Counts = defaultdict(Counter)
    for spelling, reading in _pairs(listings, False):
        cuts = [at for at in range(1, len(reading)) if is_sino(reading[:at]) and is_sino(reading[at:])]
        if len(cuts) == 1:
            counts[spelling[0]][reading[: cuts[0]]] += 1
            counts[spelling[1]][reading[cuts[0] :]] += 1
    return counts


def _stem_counts(listings: Listings) -> _Counts:
    """From the words of one kanji and then kana or an ending."""
    counts: _Counts = defaultdict(Counter)
    for spelling, readings in listings.by_spelling.items():
        if len(spelling) > 1 and (match := _with_kana(spelling)):
            for reading, (kinds, *_) in readings.items():
                if kinds & ~NAMES and reading.endswith(match[2]) and reading != match[2]:
                    counts[match[1]][reading.removesuffix(match[2])] += 1
    return counts


def _remainders(listings: Listings) -> _Counts:
    """For a kanji that has no reading yet, what is left of a word's when that of the other kanji is taken away."""
    known = listings.by_spelling
    counts: _Counts = defaultdict(Counter)
    for (left, right), reading in ((tuple(spelling), reading) for spelling, reading in _pairs(listings, True)):
        if left not in known:
            counts[left].update(reading.removesuffix(end) for end in known.get(right, ()) if reading[1:].endswith(end))
        if right not in known:
            starts = [start for start in known.get(left, ()) if reading[:-1].startswith(start)]
            counts[right].update(reading.removeprefix(start) for start in starts)
    return counts


def _add(listings: Listings, counts: _Counts, kinds: int) -> None:
    for kanji, found in counts.items():
        # A sound that only a neighbour brings about (はっ, ぴょう) counts last.
        whole = [pair for pair in found.most_common() if pair[0][0] not in sounds().bound]
        whole.sort(key=lambda pair: sounds().is_changed(pair[0]))
        for rank, (reading, count) in enumerate(whole[:_MOST]):
            if kanji != sounds().kanji_mark and (rank == 0 or count >= _LEAST_SHARE * found.total()):
                is_new = listings.by_spelling.get(kanji, {}).get(reading, [0, NO_COST])[1] == NO_COST
                listings.add(kanji, reading, kinds, _FIRST_COST + rank * _RANK_COST if is_new else NO_COST)


def add_kanji(listings: Listings, native: set[tuple[str, str]]) -> None:
    """List each kanji's own readings, and mark the Chinese ones. Those in `native` are known not to be."""
    sino = _sino_counts(listings)
    for kanji, reading in native:
        sino[kanji].pop(reading, 0)
    _add(listings, sino, CHARACTER | SINO)
    _add(listings, _stem_counts(listings), CHARACTER)
    _add(listings, _remainders(listings), CHARACTER)
    shape = reading_table()["sino"][0][0]
    shapes = [re.compile(f"(?:{shape}){{{length}}}").fullmatch for length in range(5)]
    for spelling, readings in listings.by_spelling.items():
        if len(spelling) < len(shapes) and _is_kanji(spelling):
            for reading, listing in readings.items():
                if sino[spelling][reading] > 1 if len(spelling) == 1 else shapes[len(spelling)](reading):
                    listing[0] |= SINO
