"""A Bloom filter of the pairs of words that stand in a row in a listed compound."""

from array import array
from collections.abc import Iterable, Sequence
from itertools import pairwise

import cython

from jampar.dictionary.lexicon import text_hash

if not cython.compiled:
    from jampar.support.arena import Ints

PAIRS = "pairs"  # its name among the arrays of a lexicon
_CELLS = 1 << 18


def compile_pairs(compounds: Iterable[Sequence[str]]) -> "array[int]":
    cells = array("i", bytes(4 * _CELLS))
    for parts in compounds:
        for left, right in pairwise(map(text_hash, parts)):
            key = _key(left, right)
            cells[key & _CELLS - 1] |= _bits(key)
    return cells


def has_pair(cells: Ints, left: int, right: int) -> bool:
    """By the hashes of two surfaces. It says so of about one in 500 that were never listed."""
    key = _key(left, right)
    found: int = cells[key & _CELLS - 1] & _bits(key)
    return found == _bits(key)


def _key(left: int, right: int) -> int:
    return left * 0x2545F491 + right * 0x1B873593 >> 13


def _bits(key: int) -> int:
    return 1 << (key >> 18) % 31 | 1 << (key >> 25) % 31 | 1 << (key >> 32) % 31
