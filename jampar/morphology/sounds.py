"""How sounds change where words meet, and which kana sound alike, as lexicon/readings.txt gives it."""

import re
import unicodedata
from functools import cache

from jampar.morphology.pos import pos_tree
from jampar.support.resources import LEXICON, keyed_rows
from jampar.text.characters import hiragana


@cache
def reading_table() -> dict[str, list[list[str]]]:
    return keyed_rows(LEXICON / "readings.txt")


@cache
def symbols_of_kind(name: str) -> frozenset[str]:
    return pos_tree().symbols_below(next(symbols for kind, symbols in reading_table()["kind"] if kind == name))


class Sounds:
    def __init__(self, table: dict[str, list[list[str]]]) -> None:
        self.voicing: dict[str, str] = dict(zip(*table["voice"][0], strict=True))
        self.unvoicing = {new: old for plain, voiced in reversed(table["voice"]) for old, new in zip(plain, voiced)}  # noqa: B905
        self.has_voiced = re.compile(f"[{table['voice'][0][1]}]").search
        self.bound = table["bound"][0][0]
        self.kanji_mark, self._marks, self._voiced_marks = table["repeat"][0]
        self.kana_marks = self._marks + self._voiced_marks
        self._half_voicing: dict[str, str] = dict(zip(*table["voice"][1], strict=True))
        self.shifts = {ending: str.maketrans(old, new) for ending, old, new in table["shift"]}
        self._doubles = table["double"]
        self._half_voiced, self._doubled = set(self._half_voicing.values()), {row[1] for row in self._doubles}
        self._spellings = table["spelling"]
        self._same = str.maketrans(*table["sound"][0])
        self._long = table["long"][0][0]
        self._lengtheners = {kana: after for row, after in table["vowel"] for kana in row}
        self._alike = {
            *zip(*table["sound"][0], strict=True),
            *((self._long, kana) for _, row in table["vowel"] for kana in row),
        }
        self._alike |= {(wanted, kana) for kana, wanted in self._alike}
        self._alike |= {
            (new[0] + end, old[0]) for old, new in self._spellings if len(new) > 1 for end in (new[1], self._long)
        }
        self._unsure = {kana[0] for kana, _ in self._alike}

    def voiced(self, reading: str) -> str:
        return self.voicing.get(reading[:1], reading[:1]) + reading[1:]

    def unvoiced(self, reading: str) -> str:
        return self.unvoicing.get(reading[:1], reading[:1]) + reading[1:]

    def is_changed(self, reading: str) -> bool:
        """Whether it has a sound at either end that only a neighbour brings about: はっ, ぴょう."""
        return reading[0] in self._half_voiced or reading[-1] in self._doubled

    def joined(self, left: str, right: str) -> str:
        """Two Chinese readings as one word: はつ and ひょう are はっぴょう."""
        for ends, sound, following in self._doubles:
            if len(left) > 1 and right and left[-1] in ends and right[0] in following:
                return left[:-1] + sound + self._half_voicing.get(right[0], right[0]) + right[1:]
        return left + right

    def repeated(self, before: str, kana: str) -> str:
        """Hiragana with their iteration marks spelt out. `before` is the character before them."""
        spelt = before = hiragana(before)
        for character in kana:
            if spelt and character in self._marks:
                character = self.unvoiced(spelt[-1])
            elif spelt and character in self._voiced_marks:
                character = self.voiced(spelt[-1])
            spelt += character
        return spelt[len(before) :]

    def letters(self, text: str) -> str:
        """A text in hiragana, without its punctuation."""
        text = hiragana(unicodedata.normalize("NFKC", text)).lower()
        return "".join([character for character in text if unicodedata.category(character)[0] in "LN"])

    def heard(self, text: str) -> str:
        """A text as it sounds, so that とうきょうは and トーキョーワ are equal."""
        text = self.letters(text)
        for old, new in self._spellings:
            text = text.replace(old, new)
        heard, lengtheners = "", ""
        for character in text.translate(self._same):
            if character == self._long or character in lengtheners:
                heard += self._long
            else:
                heard, lengtheners = heard + character, self._lengtheners.get(character, "")
        return heard

    def says(self, kana: str, at: int, reading: str) -> bool:
        """Whether `kana`, from `at` on, is a way to write a reading. Both are `letters`."""
        if kana.startswith(reading, at):
            return True
        if at + len(reading) > len(kana) or (kana[at] != reading[0] and kana[at] not in self._unsure):
            return False
        return all(
            kana[place] == wanted
            or (kana[place], wanted) in self._alike
            or (kana[place : place + 2], wanted) in self._alike
            for place, wanted in enumerate(reading, at)
        )

    def spelt(self, said: str) -> str:
        """A kanji word's reading as it is most often spelt: きょー is きょう."""
        spelt = ""
        for character in said:
            after = self._lengtheners.get(spelt[-1:].translate(self._same), "")
            spelt += after[-1] if character == self._long and after else character
        return spelt


@cache
def sounds() -> Sounds:
    return Sounds(reading_table())
