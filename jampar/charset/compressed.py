"""Unpacks gzip, xz and bzip2 as they are read. They are known by their first bytes, and not by a file's name."""

import io
import re
from collections.abc import Callable
from importlib import import_module
from typing import Any

from jampar.errors import FileError

Read = Callable[[int], bytes]

_MAGIC = re.compile(rb"(?P<gzip>\x1f\x8b)|(?P<lzma>\xfd7zXZ\0)|(?P<bz2>BZh[1-9](?:1AY&SY|\x17rE8P))")


class _Stream(io.RawIOBase):
    def __init__(self, start: bytes, read: Read) -> None:
        self._start, self._read = io.BytesIO(start), read

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        data = self._start.read(len(buffer)) or self._read(len(buffer))
        buffer[: len(data)] = data
        return len(data)


def unpacking(start: bytes, read: Read, name: str) -> Read | None:
    """What reads the content of a stream whose `start` has been read, or None if it is not compressed."""
    magic = _MAGIC.match(start)
    if magic is None:
        return None
    import zlib

    try:
        module = import_module(str(magic.lastgroup))
    except ImportError:
        raise FileError(f"{name}: this Python was built without {magic.lastgroup}; unpack the file first") from None
    file = module.open(io.BufferedReader(_Stream(start, read)))
    faults = OSError, EOFError, getattr(module, "LZMAError", zlib.error)

    def unpacked(size: int) -> bytes:
        try:
            return bytes(file.read1(size))
        except BrokenPipeError:  # reading flushes the output
            raise
        except faults:
            raise FileError(f"{name}: the compressed data is damaged or cut short") from None

    return unpacked
