"""Reads the tokens of a compiled MeCab dictionary: a header, a double array, tokens and feature strings."""

import struct
from collections.abc import Iterator
from pathlib import Path

_HEADER_SIZE = 72
_TOKEN = struct.Struct("<6xhI4x")  # cost and feature offset


def read_dictionary(path: Path) -> Iterator[tuple[int, str]]:
    """Each token's cost and features. Surfaces are only in the double array, but a dictionary form is its lemma."""
    data = path.read_bytes()
    trie_size, tokens_size = struct.unpack_from("<2I", data, 24)
    tokens = _HEADER_SIZE + trie_size
    features = tokens + tokens_size
    for cost, offset in _TOKEN.iter_unpack(data[tokens:features]):
        start = features + offset
        yield cost, data[start : data.index(0, start)].decode(errors="replace")
