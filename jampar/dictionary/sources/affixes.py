"""How each word is read inside the listed compounds, which tells how to read it in new ones: 就職/先 and 進学/先."""

from bisect import bisect
from collections import Counter, defaultdict

from jampar.dictionary.kinds import NAME, NAMES, PLACE, SINO, WORDS
from jampar.dictionary.listings import AFTER_NAME, FIRST, LAST, Listings
from jampar.morphology.sounds import sounds

_SHARES = 0.05, 0.15, 0.35, 0.65, 0.85, 0.95  # between the steps from 1 to 7
_SHORTEST_HOST = 2  # two single kanji make a word, and not a compound
_LEAST_VOICED = 2  # compounds, for a voiced reading that no source lists

_Counts = dict[tuple[str, int], Counter[str]]  # by spelling and role


def add_affixes(listings: Listings) -> None:
    """Note each reading's share of its word's uses in each role."""
    for (spelling, role), counts in _counts(listings.by_spelling).items():
        readings = listings.by_spelling[spelling]
        for reading, count in counts.items():
            if reading not in readings and count >= _LEAST_VOICED:
                listings.add(spelling, reading, readings[sounds().unvoiced(reading)][0] & SINO)
        for reading, listing in readings.items():
            listing[3] |= 1 + bisect(_SHARES, (counts[reading] + 0.5) / (counts.total() + 1)) << role


def _counts(known: dict[str, dict[str, list[int]]]) -> _Counts:
    counts: _Counts = defaultdict(Counter)
    unvoiced = sounds().unvoiced
    for spelling, readings in known.items():
        for cut in range(1, len(spelling)) if len(spelling) > _SHORTEST_HOST else ():
            left, right = spelling[:cut], spelling[cut:]
            if left not in known and right not in known:
                continue
            for reading, listing in readings.items():
                role = LAST if listing[0] & WORDS else AFTER_NAME if listing[0] & (NAME | PLACE) else None
                if role is not None and cut >= _SHORTEST_HOST and right in known:
                    for start, host in known.get(left, {}).items():
                        if host[0] & (WORDS if role == LAST else NAMES) and reading.startswith(start):
                            own = reading[len(start) :]
                            if own in known[right] or unvoiced(own) in known[right]:
                                counts[right, role][own] += 1
                if role == LAST and len(right) >= _SHORTEST_HOST and left in known and not right.isascii():
                    for end, host in known.get(right, {}).items():
                        if host[0] & WORDS and reading.endswith(end) and reading[: -len(end)] in known[left]:
                            counts[left, FIRST][reading[: -len(end)]] += 1
    return counts
