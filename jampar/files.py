"""Reading and writing the user's files."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from jampar.errors import FileError

StrPath = str | os.PathLike[str]


@contextmanager
def reporting(path: StrPath) -> Iterator[None]:
    """Turn the system's complaints about a file into our own error."""
    try:
        yield
    except OSError as error:
        raise FileError(f"{os.fspath(path)}: {error.strerror or error}") from None


def read_text(path: StrPath) -> str:
    with reporting(path):
        return Path(path).read_text(encoding="utf-8-sig")


@contextmanager
def replacing(path: StrPath) -> Iterator[BinaryIO]:
    """Write a file that takes the place of `path` only once it is whole."""
    partial = Path(f"{os.fspath(path)}.{os.getpid()}.partial")
    try:
        with reporting(path):
            with partial.open("wb") as file:
                yield file
            partial.replace(path)
    finally:
        if os.path.exists(partial):
            partial.unlink()


def decode(data: bytes, name: str) -> str:
    """A file's text, with its line ends as \\n."""
    return data.decode("utf-8-sig").replace("\r\n", "\n")


def check_writable(path: StrPath) -> None:
    """Refuse now what `replacing` would refuse only after long work."""
    import tempfile

    if os.path.isdir(path):
        raise FileError(f"{os.fspath(path)}: is a folder")
    with reporting(path):
        tempfile.TemporaryFile(dir=os.path.dirname(path) or ".").close()
