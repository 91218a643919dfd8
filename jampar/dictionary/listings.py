"""The readings that are listed for one spelling, as a text that `Spellings` can hold.

A line is a reading: a character for its kinds, one for its cost as a word, one for that as a name, and its kana.
A word with endings is listed by its stem and then its symbol.
"""

from jampar.dictionary.kinds import NAMES

OFFSET = 0x20  # of those three characters, to keep them clear of the line break
NO_COST = 255


class Listings:
    def __init__(self) -> None:
        self.by_spelling: dict[str, dict[str, list[int]]] = {}

    def add(self, spelling: str, reading: str, kinds: int, cost: int = NO_COST) -> None:
        listing = self.by_spelling.setdefault(spelling, {}).setdefault(reading, [0, NO_COST, NO_COST])
        listing[0] |= kinds
        at = 2 if kinds & NAMES else 1
        if cost < listing[at]:
            listing[at] = cost

    def texts(self) -> dict[str, str]:
        """The cheapest reading comes first."""
        return {
            spelling: "\n".join(
                [
                    f"{chr(OFFSET + kinds)}{chr(OFFSET + cost)}{chr(OFFSET + name_cost)}{reading}"
                    for reading, (kinds, cost, name_cost) in sorted(readings.items(), key=lambda item: item[1][1:])
                ]
            )
            for spelling, readings in self.by_spelling.items()
        }
