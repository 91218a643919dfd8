"""The text of a user's file, whatever its encoding."""

import io
from contextlib import suppress

from jampar.charset.lines import Lines
from jampar.support.files import StrPath, snapshot


def read_text(path: StrPath, fallback: str | None = None) -> str:
    name, data = snapshot(path)
    return decode(data, name, fallback)


def decode(data: bytes, name: str, fallback: str | None = None) -> str:
    """A file's text, with its line ends as \\n. `fallback` is the encoding if the bytes leave it open."""
    if b"\0" not in data and b"\x1b" not in data:
        with suppress(UnicodeDecodeError):
            return data.decode("utf-8-sig").replace("\r\n", "\n").replace("\r", "\n")
    return "".join([f"{line}\n" for line in Lines(io.BytesIO(data).read, name, fallback=fallback)])
