"""The versioned binary container of the compiled lexicon and of models.

    magic (8 bytes) | kind (8) | version, header size, CRC-32 of the rest, 0 (4 each) | JSON header | arrays

Numbers are little-endian and arrays are aligned to 64 bytes, so a file is used where it is mapped.
"""

import json
import mmap
import os
import struct
import sys
import zlib
from array import array
from collections.abc import Mapping
from contextlib import suppress
from typing import Any, Literal, NamedTuple, TypeAlias

from jampar.errors import ModelError
from jampar.support.files import StrPath, open_binary, replacing, reporting

Integers: TypeAlias = "array[int] | memoryview"

MAGIC = b"\x89JAMPAR\n"
_LINE = 64  # of a processor's cache
_HUGE_PAGE = 2 << 20
_PREAMBLE = struct.Struct("<8s8sIII4x")


class Contents(NamedTuple):
    header: dict[str, Any]
    arrays: dict[str, Integers]


def save(path: StrPath, kind: str, version: int, header: Mapping[str, Any], arrays: Mapping[str, Integers]) -> None:
    layout, body = {}, bytearray()
    for name, values in arrays.items():
        view = memoryview(values)
        layout[name] = [view.format, len(body), view.nbytes]
        body += _little_endian(view)
        body += bytes(-len(body) % _LINE)
    text = json.dumps({"header": header, "arrays": layout}, ensure_ascii=False).encode()
    text += b" " * (-(_PREAMBLE.size + len(text)) % _LINE)
    with replacing(path) as file:
        file.write(_PREAMBLE.pack(MAGIC, kind.encode(), version, len(text), zlib.crc32(body, zlib.crc32(text))))
        file.write(text)
        file.write(body)


def load(path: StrPath, kind: str, version: int, *, mapped: bool = False) -> Contents:
    """Read and verify a file of any format up to `version`, or with `mapped`, map one of our own and trust it."""
    name = os.fspath(path)
    with open_binary(path) as file, reporting(path):
        preamble = file.read(_PREAMBLE.size).ljust(_PREAMBLE.size, b"\0")
        magic, found_kind, found_version, header_size, checksum = _PREAMBLE.unpack(preamble)
        if magic != MAGIC or found_kind.rstrip(b"\0") != kind.encode():
            raise ModelError(f"{name}: not a jampar {kind} file")
        if not 1 <= found_version <= version:
            raise ModelError(f"{name}: {kind} format {found_version}, but this jampar reads up to format {version}")
        if mapped:
            data = memoryview(mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ))[_PREAMBLE.size :]
        else:
            data = memoryview(file.read())
    if not mapped and zlib.crc32(data) != checksum:
        raise damaged(name, kind)
    try:
        top = json.loads(bytes(data[:header_size]))
        arrays = {key: _array(data[header_size:], *place) for key, place in top["arrays"].items()}
        return Contents(dict(top["header"]), arrays)
    except (ValueError, TypeError, KeyError, AttributeError, RecursionError):
        raise damaged(name, kind) from None


def roomy(size: int) -> memoryview:
    """Zeroed memory for a table that is read at random, in huge pages where the system has them."""
    if size < _HUGE_PAGE or not hasattr(mmap, "MADV_HUGEPAGE"):
        return memoryview(bytearray(size))
    memory = mmap.mmap(-1, size + -size % _HUGE_PAGE, mmap.MAP_PRIVATE)
    with suppress(OSError):
        memory.madvise(mmap.MADV_HUGEPAGE)
    return memoryview(memory)[:size]


def damaged(name: str, kind: str) -> ModelError:
    return ModelError(f"{name}: the {kind} file is damaged or cut short")


def _array(body: memoryview, code: Literal["B", "i", "q"], start: int, size: int) -> Integers:
    if code not in ("B", "i", "q") or start % 8 or not 0 <= start <= start + size <= len(body):
        raise ValueError(code)
    return _little_endian(body[start : start + size].cast(code))


def _little_endian(view: memoryview) -> memoryview:
    if sys.byteorder == "little":
        return view
    swapped = array(view.format, view)
    swapped.byteswap()
    return memoryview(swapped)
