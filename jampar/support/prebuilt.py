"""Tables that are built with the package, and again on loading if their sources were edited since."""

import pickle
import zlib
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Generic, TypeVar

from jampar.support import storage
from jampar.support.resources import LEXICON

T = TypeVar("T")

FORMAT_VERSION = 1


class Prebuilt(Generic[T]):
    def __init__(self, name: str, sources: Sequence[Path], make: Callable[[], T]) -> None:
        self._name, self._sources, self._make = f"{name}.bin", sources, make

    def _key(self) -> list[int]:
        return [zlib.crc32(path.read_bytes(), zlib.crc32(path.name.encode())) for path in self._sources]

    def stored(self) -> T | None:
        """The tables as they were built, or None if they are missing or out of date."""
        if (LEXICON / self._name).exists():
            header, arrays = storage.load(LEXICON / self._name, "tables", FORMAT_VERSION, mapped=True)
            if header["key"] == self._key():
                tables: T = pickle.loads(arrays["pickle"])
                return tables
        return None

    def load(self) -> T:
        tables = self.stored()
        return self._make() if tables is None else tables

    def save(self, folder: Path) -> None:
        arrays = {"pickle": memoryview(pickle.dumps(self._make()))}
        storage.save(folder / self._name, "tables", FORMAT_VERSION, {"key": self._key()}, arrays)
