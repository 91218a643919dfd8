"""The spoken reading of a number and its counter, as lexicon/numerals.txt gives it."""

import re
from functools import cache

from jampar.support.resources import LEXICON, keyed_rows
from jampar.text.characters import own_reading

_MYRIAD = 4  # Japanese groups digits by four


class Numerals:
    def __init__(self, table: dict[str, list[list[str]]]) -> None:
        self.symbols = set(table["symbol"][0])
        self.counter_symbols = set(table["counters"][0])
        self._values = {character: value for value, _, *characters in table["digit"] for character in characters}
        self._readings = {value: reading for value, reading, *_ in table["digit"]} | {a: b for a, b in table["vague"]}
        self._units = {character: (int(power), reading) for character, power, reading in table["unit"]}
        self._by_power = {power: character for character, (power, _) in self._units.items()}
        self._signs = {sign: reading for sign, reading in table["sign"]}
        self._changes = table["change"]
        self._before_loans = table["loan"][0]
        self._counters = {word: reading for word, reading in table["counter"]}
        self._native = {
            word: (reading, dict(cell.split("=") for cell in cells)) for word, reading, *cells in table["native"]
        }

    def spoken(self, number: str, counter: str = "", reading: str = "") -> tuple[str, str] | None:
        """The readings of a normalised number and of the counter after it, if the number can be read."""
        said = self._number(number)
        if not said or not counter:
            return (said, "") if said else None
        native_reading, native = self._native.get(counter, ("", {}))
        for value, native_number in native.items():
            if self._number(value) == said:
                return native_number, native_reading
        return self._join(said, counter, self._counters.get(counter, reading))

    def counts(self, word: str) -> bool:
        return word in self._counters

    def _join(self, said: str, word: str, reading: str) -> tuple[str, str]:
        loan = word.isascii() or word != own_reading(word) != "" and len(word) > 1
        for end, new_end, initials, new_initials, *words in self._changes:
            at = 0 if initials == "-" else initials.find(reading[:1] or " ")
            if at < 0 or not said.endswith(end) or (words and word not in words):
                continue
            if loan and (end not in self._before_loans or new_initials != "-"):
                continue
            said = said if new_end == "-" else said.removesuffix(end) + new_end
            return said, reading if new_initials == "-" else new_initials[at] + reading[1:]
        return said, reading

    def _number(self, number: str) -> str:
        number = "".join(self._values.get(character, character) for character in number.replace(",", ""))
        said, fraction = "", False
        tokens = re.findall("|".join([*map(re.escape, self._signs), "[0-9]+", "."]), number)
        for token, following in zip(tokens, [*tokens[1:], ""], strict=True):
            if token in self._signs:
                said += self._signs[token]
            elif token in self._units:
                said = "".join(self._join(said, token, self._units[token][1]) if self._multiplies(said, token) else
                               (said, self._units[token][1]))  # fmt: skip
            elif token.isascii() and token.isdigit():
                silent = token == "1" and self._units.get(following, (_MYRIAD, ""))[0] < _MYRIAD - 1
                said += "" if silent else self._digits(token, fraction)
            elif token in self._readings:
                said += self._readings[token]
            else:
                return ""
            fraction = token == "."
        return said

    def _multiplies(self, said: str, unit: str) -> bool:
        """Whether what was said last counts the unit, and is not a larger unit before it (一万千)."""
        power = self._units[unit][0]
        return not any(said.endswith(reading) for other, reading in self._units.values() if other > power)

    def _digits(self, digits: str, one_by_one: bool) -> str:
        if one_by_one or digits[0] == "0" or len(digits) > max(self._by_power) + _MYRIAD:
            return "".join(self._readings[digit] for digit in digits)
        said = ""
        for power in range(len(digits) - 1, -1, -1):
            digit, small = digits[-1 - power], power % _MYRIAD
            if digit != "0":
                multiplier = "" if digit == "1" and small else self._readings[digit]
                said += self._with_unit(multiplier, small) if small else multiplier
            if power and not small and digits[max(0, len(digits) - power - _MYRIAD) : -power].strip("0"):
                said = self._with_unit(said, power)
        return said

    def _with_unit(self, said: str, power: int) -> str:
        unit = self._by_power[power]
        return "".join(self._join(said, unit, self._units[unit][1]))


@cache
def numerals() -> Numerals:
    return Numerals(keyed_rows(LEXICON / "numerals.txt"))
