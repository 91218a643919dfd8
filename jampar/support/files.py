"""Reading and writing the user's files."""

import io
import os
from collections.abc import Iterable, Iterator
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
    """Write a file that takes the place of `path` only once it is whole.

    A symbolic link stays, and its target is replaced. A device or a pipe is written to.
    """
    if _is_special(path):
        with reporting(path), open(path, "wb") as stream:
            yield stream
        return
    target = os.path.realpath(path)
    partial = Path(f"{target}.{os.getpid()}.partial")
    try:
        with reporting(path):
            with partial.open("wb") as file:
                yield file
            if os.path.exists(target):
                partial.chmod(os.stat(target).st_mode)
            partial.replace(target)
    finally:
        if os.path.exists(partial):
            partial.unlink()


def _is_special(path: StrPath) -> bool:
    return os.path.exists(path) and not os.path.isfile(path)


def check_writable(path: StrPath) -> None:
    """Refuse now what `replacing` would refuse only after long work."""
    import tempfile

    if os.path.isdir(path):
        raise FileError(f"{os.fspath(path)}: is a folder")
    if not _is_special(path):
        with reporting(path):
            tempfile.TemporaryFile(dir=os.path.dirname(os.path.realpath(path))).close()


def check_apart(output: StrPath | int, inputs: Iterable[StrPath]) -> None:
    """Refuse an output, by path or descriptor, that is one of the input files under any name."""
    for path in inputs if os.path.isfile(output) else ():
        if os.path.isfile(path) and os.path.samestat(os.stat(path), os.stat(output)):
            raise FileError(f"{os.fspath(path)}: this is an input, so it cannot be the output too; name another file")
