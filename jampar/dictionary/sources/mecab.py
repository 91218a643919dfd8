"""Reads a compiled MeCab dictionary: a header, a Darts double array, tokens and feature strings."""

import struct
from array import array
from collections.abc import Iterator
from pathlib import Path

_HEADER_SIZE = 72
_TOKEN = struct.Struct("<6xhI4x")  # cost and feature offset


def read_dictionary(path: Path) -> Iterator[tuple[str, int, str]]:
    """Each token's surface, cost and features."""
    data = path.read_bytes()
    trie_size, tokens_size = struct.unpack_from("<2I", data, 24)
    tokens = _HEADER_SIZE + trie_size
    features = tokens + tokens_size
    for key, value in _walk(data[_HEADER_SIZE:tokens]):
        first, count = divmod(value, 256)
        for token in range(first, first + count):
            cost, offset = _TOKEN.unpack_from(data, tokens + token * _TOKEN.size)
            start = features + offset
            yield key.decode(errors="replace"), cost, data[start : data.index(0, start)].decode(errors="replace")


def _walk(trie: bytes) -> Iterator[tuple[bytes, int]]:
    units = array("i", struct.unpack(f"<{len(trie) // 4}i", trie))
    bases = units[0::2]
    children: dict[int, list[int]] = {}
    for unit, check in enumerate(units[1::2]):
        if check > 0:
            children.setdefault(check, []).append(unit)
    stack = [(bases[0], b"")]
    while stack:
        base, key = stack.pop()
        for unit in children.get(base, ()):
            if unit == base:
                yield key, -bases[unit] - 1
            else:
                stack.append((bases[unit], key + bytes([unit - base - 1])))
