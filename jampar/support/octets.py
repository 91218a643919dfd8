"""Reads and writes a stretch of bytes. Compiled, these make no object on the way, and check no bounds."""

from jampar.support.arena import Ints, Octets


def utf8_text(octets: Octets, start: int, stop: int) -> str:
    return bytes(octets[start:stop]).decode("utf-8", "replace")


def utf16_text(octets: Octets, start: int, stop: int) -> str:
    return bytes(octets[start:stop]).decode("utf-16-le", "replace")


def coded_text(codes: Ints, start: int, stop: int) -> str:
    return "".join(map(chr, codes[start:stop]))


def copy_octets(target: Octets, at: int, source: bytes) -> None:
    target[at : at + len(source)] = source
