"""Reads the tokens of a compiled MeCab dictionary: a header, a double array, tokens and feature strings."""

import re
import struct
from collections.abc import Iterable, Iterator
from pathlib import Path

_HEADER_SIZE = 72
_TOKEN = struct.Struct("<6xhI4x")  # cost and feature offset


def read_dictionary(path: Path, forms: Iterable[str]) -> Iterator[tuple[int, str]]:
    """The cost and features of each token whose fourth feature is one of `forms`.

    Surfaces are only in the double array, but a dictionary form is its lemma.
    """
    wanted = re.compile(f"(?:[^,]*+,){{3}}(?:{'|'.join(map(re.escape, forms))}),[^\0]*+".encode()).match
    data = path.read_bytes()
    trie_size, tokens_size = struct.unpack_from("<2I", data, 24)
    tokens = _HEADER_SIZE + trie_size
    features = tokens + tokens_size
    for cost, offset in _TOKEN.iter_unpack(data[tokens:features]):
        if match := wanted(data, features + offset):
            yield cost, match[0].decode(errors="replace")
