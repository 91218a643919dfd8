"""Character classes and spelling variants, as lexicon/characters.txt gives them."""

import re
import unicodedata
from functools import cache, lru_cache
from typing import NamedTuple

from jampar.support.resources import LEXICON, keyed_rows

MAX_CLASSES = 16
KANJI = "\u3005-\u3007\u3400-\u9fff\uf900-\ufaff\U00020000-\U0003ffff"  # for a class of a regular expression
_KATAKANA_TO_HIRAGANA = {code: code - 0x60 for code in range(0x30A1, 0x30F7)}
_HIRAGANA = re.compile("[\u3041-\u309e\u30fc]*")
_SPACING_VOICED = re.compile(".[\u309b\u309c]")


class UnknownWords(NamedTuple):
    """Words to offer where characters of one class stand. `lengths` is a range, `run` or `same`."""

    character_class: int
    lengths: str
    symbols: list[str]


class Characters:
    def __init__(self, table: dict[str, list[list[str]]]) -> None:
        self.names = [name for name, *_ in table["class"]]
        self._members = [[_member(cell) for cell in cells] for _, *cells in table["class"]]
        self._folds = {source: target for source, target in table.get("fold", [])}
        self._stretches = {character: after for character, after in table.get("stretch", [])}
        self.stretch_marks = "".join(self._stretches)
        self.noninitial = {character for row in table.get("noninitial", []) for character in row}
        self.particles, self.unguessed, self.letters = (
            {cell for row in table.get(key, []) for cell in row} for key in ("particle", "unguessed", "letters")
        )
        self.class_of = lru_cache(8192)(self._class_of)
        self.unknown = [
            UnknownWords(self.names.index(name), lengths, symbols) for name, lengths, *symbols in table["unknown"]
        ]

    def fold(self, cluster: str) -> str:
        """The one character that stands for a grapheme cluster: its plain form, or else its base."""
        for spelling in (cluster, cluster[0]):
            plain = self._folds.get(spelling) or unicodedata.normalize("NFKC", spelling)
            if len(plain) == 1:
                return self._folds.get(plain, plain)
        return cluster[0]

    def _class_of(self, character: str) -> int:
        code, category = ord(character), unicodedata.category(character)
        for index in reversed(range(len(self.names))):
            for member in self._members[index]:
                if category.startswith(member) if isinstance(member, str) else code in member:
                    return index
        return 0

    def may_stretch(self, character: str) -> bool:
        return character in self._stretches

    def stretches(self, previous: str, character: str) -> bool:
        after = self._stretches[character]
        return self.names[self.class_of(previous)] == after if after in self.names else previous in after


def _member(cell: str) -> str | range:
    if cell.startswith("\\"):
        return cell[1:]
    if cell.startswith("U+"):
        ends = [int(end[2:], 16) for end in cell.split("-")]
        return range(ends[0], ends[-1] + 1)
    return range(ord(cell), ord(cell) + 1)


@cache
def characters() -> Characters:
    return Characters(keyed_rows(LEXICON / "characters.txt"))


def hiragana(text: str) -> str:
    return text.translate(_KATAKANA_TO_HIRAGANA)


def lower_case(text: str) -> str:
    """The text in lower case, at the same length."""
    return "".join([character.lower()[0] for character in text])


def is_hiragana(text: str) -> bool:
    return bool(_HIRAGANA.fullmatch(text))


def own_reading(spelling: str) -> str:
    """The reading of a word that is written in kana, and nothing for any other."""
    reading = hiragana(spelling)
    return reading if _HIRAGANA.fullmatch(reading) else ""


def common_prefix(one: str, other: str) -> str:
    return one[: next((at for at, (a, b) in enumerate(zip(one, other, strict=False)) if a != b), len(other))]


def with_combining_marks(text: str) -> str:
    """The text, at the same length, with each spacing ゛ or ゜ that voices a kana made a combining one."""

    def combined(match: re.Match[str]) -> str:
        pair = match[0][0] + chr(ord(match[0][1]) - 2)
        return pair if len(unicodedata.normalize("NFKC", pair)) == 1 else match[0]

    return _SPACING_VOICED.sub(combined, text)


@lru_cache(maxsize=4096)
def may_join_cluster(character: str) -> bool:
    """Whether a character can share a grapheme cluster with a neighbour. It errs towards yes."""
    code = ord(character)
    return (
        code > 0xFFFF
        or unicodedata.category(character) in ("Mn", "Mc", "Me", "Cf", "Cs", "Cn")
        or code in (0x0D, 0x0D4E, 0x0E33, 0x0EB3, 0x309B, 0x309C, 0xFF9E, 0xFF9F)
        or unicodedata.name(character, "").startswith(("HANGUL CHOSEONG", "HANGUL JUNGSEONG", "HANGUL JONGSEONG"))
    )
