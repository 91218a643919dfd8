"""Reading and writing the user's files."""

import io
import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO, NamedTuple

from jampar.errors import FileError

StrPath = str | os.PathLike[str]
STANDARD_INPUT = "standard input"  # its name in messages


class Snapshot(NamedTuple):
    """A file as it once was. The readers here take it for a path, and leave the disk alone."""

    name: str
    data: bytes

    def __fspath__(self) -> str:
        return self.name


@contextmanager
def reporting(path: StrPath) -> Iterator[None]:
    """Turn the system's complaints about a file into our own error."""
    try:
        yield
    except OSError as error:
        cause = "is a folder" if os.path.isdir(path) else error.strerror or error
        raise FileError(f"{os.fspath(path)}: {cause}") from None


def open_binary(path: StrPath) -> io.BufferedIOBase:
    if isinstance(path, Snapshot):
        return io.BytesIO(path.data)
    name = os.fspath(path) if isinstance(path, os.PathLike) else path
    if not isinstance(name, str) or not name or "\0" in name:
        raise FileError(f"{name!r} is not the name of a file")
    with reporting(name):
        try:
            return open(name, "rb")
        except UnicodeEncodeError:  # the locale cannot spell the name
            return open(name.encode(errors="surrogatepass"), "rb")


def snapshot(path: StrPath) -> Snapshot:
    with open_binary(path) as file, reporting(path):
        return Snapshot(os.fspath(path), file.read())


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


def check_writable(path: StrPath) -> None:
    """Refuse now what `replacing` would refuse only after long work."""
    import tempfile

    if os.path.isdir(path):
        raise FileError(f"{os.fspath(path)}: is a folder")
    with reporting(path):
        tempfile.TemporaryFile(dir=os.path.dirname(path) or ".").close()
