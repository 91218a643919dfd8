"""Texts by spelling, in a hash table that a file can hold as it is.

The spellings are not stored. A key grows a character at a time, so the words of a compound need not be joined
to look it up. Old glyphs have the keys of today's.
"""

from array import array
from collections.abc import Mapping
from functools import cache
from itertools import accumulate, pairwise

import cython

from jampar.dictionary.system import built_file
from jampar.support.resources import LEXICON, rows
from jampar.support.storage import Integers

if not cython.compiled:
    from jampar.support.arena import octets
    from jampar.support.octets import utf16_text

FILE = "spellings.bin"
ARRAYS = {"buckets": "i", "keys": "i", "starts": "i", "text": "B"}
_BASE, _PRIME = 1_299_709, 2**41 - 21  # their product fits 63 bits
_FLAGS = 1 << 12
_KEY_SHIFT = 10  # a bucket's number has at least the bits below


@cache
def glyphs() -> dict[int, int]:
    """Today's glyph for each old one."""
    return {ord(old): ord(new) for cells, _ in rows(LEXICON / "glyphs.txt") for old, new in map(tuple, cells)}


@cache
def _old_glyph_flags() -> bytes:
    """A Bloom filter of the old glyphs."""
    flags = bytearray(_FLAGS)
    for code in glyphs():
        flags[code % _FLAGS] = 1
    return bytes(flags)


def in_todays_glyphs(text: str) -> str:
    """Replace the old glyphs of a text. Few texts have any, and `translate` is slow to find that out."""
    flags: bytes = _old_glyph_flags()
    for character in text:
        if flags[ord(character) % _FLAGS] and ord(character) in glyphs():
            return text.translate(glyphs())
    return text


def extended(key: int, spelling: str) -> int:
    """The key of a spelling after that of `key`, which is 0 at the start. Its glyphs must be today's."""
    for character in spelling:
        key = (key * _BASE + ord(character)) % _PRIME
    return key


class Spellings:
    def __init__(self, arrays: Mapping[str, Integers], prefix: str = "") -> None:
        self.arrays = {name: arrays[prefix + name] for name in ARRAYS}
        self._buckets, self._keys = self.arrays["buckets"], self.arrays["keys"]
        self._starts, self._text = self.arrays["starts"], octets(self.arrays["text"])
        self._mask = len(self._buckets) - 2

    def place(self, key: int) -> int:
        """Where a key's text is, or -1."""
        bucket = key & self._mask
        for at in range(self._buckets[bucket], self._buckets[bucket + 1]):
            if self._keys[at] == key >> _KEY_SHIFT:
                return at
        return -1

    def get(self, key: int) -> str:
        at = self.place(key)
        return "" if at < 0 else utf16_text(self._text, self._starts[at], self._starts[at + 1])

    def find(self, spelling: str) -> str:
        return self.get(extended(0, in_todays_glyphs(spelling)))

    def texts(self) -> dict[int, str]:
        """All of them, by key."""
        places = [(b, at) for b in range(self._mask + 1) for at in range(self._buckets[b], self._buckets[b + 1])]
        keys = [int(self.arrays["keys"][at]) << _KEY_SHIFT | bucket % (1 << _KEY_SHIFT) for bucket, at in places]
        return {key: self.get(key) for key in keys}

    def is_sound(self) -> bool:
        """Whether every index in the arrays stays in bounds."""
        views = {name: memoryview(values) for name, values in self.arrays.items()}
        buckets, starts = views["buckets"].tolist(), views["starts"].tolist()
        return (
            all([views[name].format == code for name, code in ARRAYS.items()])
            and len(buckets) > 1
            and len(starts) == len(views["keys"]) + 1
            and all([0 <= low <= high < len(starts) for low, high in pairwise(buckets)])
            and all([0 <= low <= high <= len(views["text"]) for low, high in pairwise(starts)])
        )


def keyed(texts: Mapping[str, str]) -> dict[int, str]:
    """The spellings must be in today's glyphs."""
    return {extended(0, spelling): text for spelling, text in texts.items()}


def compile_spellings(texts: Mapping[int, str], prefix: str = "") -> dict[str, Integers]:
    size = 1 << max(_KEY_SHIFT, (len(texts) // 4).bit_length())
    records = sorted([(key & size - 1, key, text) for key, text in texts.items()])
    counts = [0] * size
    for record in records:
        counts[record[0]] += 1
    encoded = [record[2].encode("utf-16-le") for record in records]
    return {
        prefix + "buckets": array("i", accumulate(counts, initial=0)),
        prefix + "keys": array("i", [record[1] >> _KEY_SHIFT for record in records]),
        prefix + "starts": array("i", accumulate(map(len, encoded), initial=0)),
        prefix + "text": array("B", b"".join(encoded)),
    }


@cache
def shipped_spellings(name: str) -> Spellings:
    """The `readings` or the `normals` of every source."""
    return Spellings(built_file(FILE, "spelling").arrays, name + "/")
