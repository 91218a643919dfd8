"""Latin letters and digits that are read one by one, as lexicon/readings.txt says."""

import re
from functools import cache

from jampar.morphology.sounds import reading_table

_REACH = 16  # characters to each side of a group of digits, which hold the whole of its number


class Letters:
    def __init__(self, table: dict[str, list[list[str]]]) -> None:
        self._names = str.maketrans(dict(cell.split("=") for row in table["letters"] for cell in row))
        self._words = {word for row in table["said"] for word in row}
        self._initials = re.compile(table["initials"][0][0])
        self._dashes = {ord(dash): "-" for dash in table["dash"][0][0]}
        self._codes = re.compile("|".join([pattern for [pattern] in table["code"]]))

    def named(self, text: str) -> str:
        """Spell out each group of initials in a text, in kana: T字路 is てぃー字路."""
        return self._initials.sub(self._spelt, text)

    def initials_at(self, text: str, start: int, end: int) -> str:
        """The reading of a word of a text, if it is initials there."""
        match = self._initials.match(text, start)
        is_whole = match and match.end() == end and match[0] not in self._words
        return text[start:end].translate(self._names) if is_whole else ""

    def _spelt(self, match: re.Match[str]) -> str:
        return match[0] if match[0] in self._words else match[0].translate(self._names)

    def is_in_code(self, text: str, start: int) -> bool:
        """Whether the digits that start there are a part of a telephone number or a postcode."""
        first = max(0, start - _REACH)
        found = self._codes.finditer(text[first : start + _REACH].translate(self._dashes))
        return any(match.start() <= start - first < match.end() for match in found)


@cache
def letters() -> Letters:
    return Letters(reading_table())
