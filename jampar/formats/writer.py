"""Gathers a format's output as UTF-8, with no string for each field on the way."""

from collections.abc import Callable

import cython

if not cython.compiled:
    from jampar.support.arena import Octets, octets
    from jampar.support.octets import copy_octets

_MOST_DIGITS = 20


class Writer:
    size: int
    _buffer: bytearray
    _octets: Octets
    _room: int

    def __init__(self, room: int) -> None:
        self.size, self._room, self._buffer = 0, room + 1, bytearray(room + 1)
        self._octets = octets(self._buffer)

    def _reserve(self, size: int) -> None:
        if self.size + size > self._room:
            self._grow(self._room + size)

    def _grow(self, size: int) -> None:
        self._buffer = self._buffer + bytes(size)
        self._octets, self._room = octets(self._buffer), self._room + size

    def raw(self, data: bytes) -> None:
        self._reserve(len(data))
        copy_octets(self._octets, self.size, data)
        self.size += len(data)

    def text(self, text: str, escaped: Callable[[str], str]) -> None:
        """Write a text. `escaped` is only asked about one with a rare character or with ASCII punctuation."""
        self._reserve(3 * len(text))
        target, at = self._octets, self.size
        for character in text:
            code = ord(character)
            if 0x2070 <= code < 0xD800 or 0xE000 <= code <= 0xFFFF or 0x800 <= code < 0x2028:
                target[at] = 0xE0 | code >> 12
                target[at + 1] = 0x80 | code >> 6 & 0x3F
                target[at + 2] = 0x80 | code & 0x3F
                at += 3
            elif 0x2D <= code < 0x7F and code != 0x5C:
                target[at], at = code, at + 1
            else:
                self.raw(encoded(escaped(text)))
                break
        else:
            self.size = at

    def number(self, value: int) -> None:
        self._reserve(_MOST_DIGITS)
        if value < 0:
            self.raw(b"-")
        rest, stop = abs(value), self.size + 1
        while rest >= 10:
            rest, stop = rest // 10, stop + 1
        rest = abs(value)
        for at in range(stop - 1, self.size - 1, -1):
            self._octets[at], rest = 0x30 + rest % 10, rest // 10
        self.size = stop

    def taken(self) -> bytes:
        """Hand over what has been written, and start again."""
        size, self.size = self.size, 0
        return bytes(self._octets[:size])


def encoded(text: str) -> bytes:
    """Encode a text as standard output would."""
    return text.encode("utf-8", "backslashreplace")
