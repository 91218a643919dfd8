"""The readings that are listed for one spelling, as a text that `Spellings` can hold.

A line is a reading: a character for its kinds, one for its cost as a word, one for that as a name, and its kana.
The high bytes of the two costs hold its uses in compounds. A word with endings is listed by its stem and its symbol.
"""

from jampar.dictionary.kinds import NAMES

OFFSET = 0x20  # of those three characters, to keep them clear of the line break
NO_COST = 255
# Its uses have three bits for each role in a compound, at these shifts: how usual it is there, or 0 if unknown.
FIRST, LAST, AFTER_NAME = 0, 3, 6


class Listings:
    def __init__(self) -> None:
        self.by_spelling: dict[str, dict[str, list[int]]] = {}

    def add(self, spelling: str, reading: str, kinds: int, cost: int = NO_COST) -> None:
        listing = self.by_spelling.setdefault(spelling, {}).setdefault(reading, [0, NO_COST, NO_COST, 0])
        listing[0] |= kinds
        at = 2 if kinds & NAMES else 1
        if cost < listing[at]:
            listing[at] = cost

    def texts(self) -> dict[str, str]:
        """The cheapest reading comes first."""
        return {
            spelling: "\n".join(
                [_line(kana, *listing) for kana, listing in sorted(readings.items(), key=lambda item: item[1][1:3])]
            )
            for spelling, readings in self.by_spelling.items()
        }


def _line(kana: str, kinds: int, cost: int, name_cost: int, uses: int) -> str:
    cost, name_cost = cost | uses >> AFTER_NAME << 8, name_cost | uses % (1 << AFTER_NAME) << 8
    return f"{chr(OFFSET + kinds)}{chr(OFFSET + cost)}{chr(OFFSET + name_cost)}{kana}"
