"""How places are read in addresses, worked out from the whole addresses that SudachiDict lists.

町 is まち in 葉山町 and ちょう in 北谷町. 三田 is みた after 港区, and さんだ before 市.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable
from functools import cache
from itertools import pairwise

from jampar.dictionary.kinds import PLACE
from jampar.dictionary.listings import Listings
from jampar.dictionary.sources.sudachi import SudachiRow
from jampar.dictionary.spellings import glyphs
from jampar.morphology.sounds import reading_table, symbols_of_kind

_USUAL_COST, _OTHER_COST = 0, 16  # below that of any name in the dictionary, so that a model can tell them
_LEAD = 2  # in cost, beyond which a name needs no neighbour to tell how it is read

_Unit = tuple[str, str]  # a spelling and its reading


class _Divider:
    """Divides an address after each prefecture, district and municipality."""

    def __init__(self, listings: Listings) -> None:
        self._known = listings.by_spelling
        self._suffixes = {suffix: readings for suffix, *readings in reading_table()["address"]}
        self._find_suffixes = re.compile(f"(?<=.)[{''.join(self._suffixes)}]").finditer
        self._ways = cache(self._readings)

    def _readings(self, unit: str) -> list[str]:
        return [name + end for name in self._known.get(unit[:-1], ()) for end in self._suffixes[unit[-1]]]

    def units(self, spelling: str, reading: str) -> list[_Unit]:
        units, start, said = [], 0, 0
        for match in self._find_suffixes(spelling):
            unit = spelling[start : match.end()]
            for way in self._ways(unit):
                if reading.startswith(way, said):
                    units.append((unit, way))
                    start, said = match.end(), said + len(way)
                    break
        if (start == len(spelling)) != (said == len(reading)):
            return []
        return [*units, (spelling[start:], reading[said:])] if units and start < len(spelling) else units


def add_addresses(listings: Listings, rows: Iterable[SudachiRow]) -> None:
    """List each unit of an address, and each two in a row whose second may well be read in another way."""
    divider, places, today = _Divider(listings), symbols_of_kind("place"), glyphs()
    prefectures = reading_table()["prefecture"][0]
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    pairs: dict[tuple[_Unit, _Unit], None] = {}
    for row in rows:
        if row.pos in places and not row.whole:
            units = divider.units(row.surface.translate(today), row.reading)
            if len(units) > 2 or units and units[0][0][-1] not in prefectures:  # 県 and a town alone is no address
                pairs.update(dict.fromkeys(pairwise(units)))
            for spelling, reading in units[:-1]:
                counts[spelling][reading] += 1
    for spelling, found in counts.items():
        for rank, (reading, _) in enumerate(found.most_common()):
            listings.add(spelling, reading, PLACE, _OTHER_COST if rank else _USUAL_COST)
    for (first, first_reading), (second, reading) in pairs:
        known = listings.by_spelling.get(second, {})
        lead = _OTHER_COST if second in counts else _LEAD
        costs = {other: listing[2] for other, listing in known.items()}
        if reading not in costs or any(
            [cost <= costs[reading] + lead for other, cost in costs.items() if other != reading]
        ):
            listings.add(first + second, first_reading + reading, PLACE, _USUAL_COST)
