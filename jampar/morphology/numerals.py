"""The value of a number, and its spoken reading with its counter, as lexicon/numerals.txt gives it."""

import re
from functools import cache, lru_cache
from typing import TYPE_CHECKING

from jampar.support.resources import LEXICON, keyed_rows
from jampar.text.characters import own_reading

if TYPE_CHECKING:
    from fractions import Fraction

_MYRIAD = 4  # Japanese groups digits by four
_LONGEST = 40  # characters, of a number with units
_SEPARATOR = re.compile(r"(?<=[0-9]),(?=[0-9]{3}(?![0-9]))")
_DECIMAL = re.compile(r"[0-9]+(\.[0-9]+)?")


class Numerals:
    def __init__(self, table: dict[str, list[list[str]]]) -> None:
        self.symbols = set(table["symbol"][0])
        self.counter_symbols = set(table["counters"][0])
        self._values = {character: value for value, _, *characters in table["digit"] for character in characters}
        self._readings = {value: reading for value, reading, *_ in table["digit"]} | {a: b for a, b in table["vague"]}
        self._to_ascii, digit = str.maketrans(self._values), f"[{''.join(self._values)}]"
        ranges = dict(cell.split("=") for cell in table["range"][0])
        self._range = re.compile(f"(?<!{digit})({'|'.join(ranges)})(?!{digit})")
        self._readings |= ranges
        self._units = {character: (int(power), reading) for character, power, reading in table["unit"]}
        self._by_power = {power: character for character, (power, _) in self._units.items()}
        self._signs = {sign: reading for sign, reading in table["sign"]}
        self._changes: dict[str, list[tuple[str, str, str, str, list[str]]]] = {}  # by the last kana of their ends
        for end, new_end, initials, new_initials, *words in table["change"]:
            self._changes.setdefault(end[-1], []).append((end, new_end, initials, new_initials, words))
        self._longest_end = max(len(row[0]) for row in table["change"])
        self._kept_changes, self.said = lru_cache(4096)(self._changed), lru_cache(4096)(self._said)
        self._tokens = re.compile("|".join([*map(re.escape, self._signs), *ranges, "[0-9]+", "."]))
        self._before_loans = table["loan"][0]
        self._counters = dict(cell.split("=") for row in table["counter"] for cell in row)
        self._native = {word: (reading, self._by_said(cells)) for word, reading, *cells in table["native"]}
        self._natives = self._by_said(table["natives"][0])
        self._unless = {word: following for word, *following in table["unless"]}
        self._dates = table["date"]
        self._numbers = re.compile(f"[{''.join([*self._values, *self._units, *self._readings])}.,]+")
        self._kanji = [characters[1] for _, _, *characters in table["digit"]]
        # The characters beside which a number may be read in another way
        self.before = "".join([row[2] for row in self._dates])
        self.after = "".join([character for following in self._unless.values() for character in following])

    def _by_said(self, cells: list[str]) -> dict[str, str]:
        return {self.said(value): reading for value, _, reading in (cell.partition("=") for cell in cells)}

    def spoken(self, said: str, counter: str, reading: str, before: str = "", after: str = "") -> tuple[str, str]:
        """The usual readings of a number that is said so alone, and of its counter, between two characters."""
        for word, value, previous, number, own in self._dates:
            if word == counter and before == previous and said == self.said(value):
                return number, own
        own, natives = self._native.get(counter, ("", {}))
        if said in natives and after not in self._unless.get(counter, ()):
            return natives[said], own
        return self.joined(said, counter, self._counters.get(counter, reading))

    def one_by_one(self, digits: str) -> str:
        """The reading of ASCII digits that stand for no quantity."""
        return self._digits(digits, True)

    def native(self, said: str) -> str:
        """The native number that may stand before any native word, if there is one."""
        return self._natives.get(said, "")

    def counts(self, word: str) -> bool:
        return word in self._counters or word in self._native

    def in_kanji(self, number: str) -> str:
        """A number below 100 as dictionaries spell it, and any other as it is."""
        if not (number.isascii() and number.isdigit() and len(number) < 3 and number[0] != "0"):
            return number
        tens, ones = divmod(int(number), 10)
        return self._kanji[tens] * (tens > 1) + self._by_power[1] * (tens > 0) + self._kanji[ones] * (ones > 0)

    def in_digits(self, text: str) -> str:
        """Put each number of a normalised text in plain digits: 千五百 and 1,500 are 1500."""
        return self._numbers.sub(lambda match: self._in_digits(match[0]), text)

    def _in_digits(self, number: str) -> str:
        """A number in plain digits, or as it is if it has no one value: 数百, 二三, 1,2."""
        digits = _SEPARATOR.sub("", number).translate(self._to_ascii)
        if self._range.search(number):
            return number
        if _DECIMAL.fullmatch(digits):
            return digits
        value = self._value(digits) if len(digits) < _LONGEST else None
        return str(value) if value and value.denominator == 1 else number

    def _value(self, number: str) -> "Fraction | None":
        """The value of ASCII digits and units, worked out from the largest unit."""
        from fractions import Fraction  # its import would be a fiftieth of every start

        if not number or _DECIMAL.fullmatch(number):
            return Fraction(number or 0)
        power = max([power for power, unit in self._by_power.items() if unit in number], default=0)
        if not power:
            return None
        before, _, after = number.partition(self._by_power[power])
        count, rest = self._value(before or "1" * (power < _MYRIAD)), self._value(after)
        return count * Fraction(10) ** power + rest if count and rest is not None and rest < 10**power else None

    def joined(self, said: str, word: str, reading: str) -> tuple[str, str]:
        """A number and the word after it, with the changes of sound between them."""
        end, reading = self._kept_changes(said[-self._longest_end :], word, reading)
        return said[: -self._longest_end] + end, reading

    def _changed(self, said: str, word: str, reading: str) -> tuple[str, str]:
        for end, new_end, initials, new_initials, words in self._changes.get(said[-1:], ()):
            at = 0 if initials == "-" else initials.find(reading[:1] or " ")
            if at < 0 or not said.endswith(end) or (words and word not in words):
                continue
            if (end not in self._before_loans or new_initials != "-") and _is_loan(word):
                continue
            said = said if new_end == "-" else said.removesuffix(end) + new_end
            return said, reading if new_initials == "-" else new_initials[at] + reading[1:]
        return said, reading

    def _said(self, number: str) -> str:
        """The reading of a normalised number, or nothing if it has none."""
        pieces = self._range.split(number.replace(",", ""))  # the odd ones are ranges
        number = "".join([piece if at % 2 else piece.translate(self._to_ascii) for at, piece in enumerate(pieces)])
        said, fraction = "", False
        tokens = self._tokens.findall(number)
        for token, following in zip(tokens, [*tokens[1:], ""], strict=True):
            if token in self._signs:
                said += self._signs[token]
            elif token in self._units:
                said = "".join(self.joined(said, token, self._units[token][1]) if self._multiplies(said, token) else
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
        return "".join(self.joined(said, unit, self._units[unit][1]))


def _is_loan(word: str) -> bool:
    return word.isascii() or len(word) > 1 and word != own_reading(word) != ""


@cache
def numerals() -> Numerals:
    return Numerals(keyed_rows(LEXICON / "numerals.txt"))
