"""The lexicons that ship with the package."""

import zlib
from functools import cache
from pathlib import Path

from jampar.dictionary.lexicon import Lexicon, compile_lexicon
from jampar.errors import ModelError
from jampar.support import storage
from jampar.support.files import snapshot
from jampar.support.resources import LEXICON

FORMAT_VERSION = 1
# A model is only good with the sources that it was trained with. Each choice of them is one trie.
FIRST_SOURCES, ALL_SOURCES = ("jumandic",), ("jumandic", "sudachi")
MERGED_FILE, LISTED_FILE = "merged.bin", "words.bin"
_LISTED_TABLES = "characters.txt", "conjugation.txt", "pos.txt"  # what the word lists are compiled with


def save_lexicon(path: Path, lexicon: Lexicon, checksum: int = 0) -> None:
    header = {"name": lexicon.name, "kinds": lexicon.entry_classes, "checksum": checksum}
    storage.save(path, "lexicon", FORMAT_VERSION, header, lexicon.arrays)


def built_file(name: str, kind: str = "lexicon") -> storage.Contents:
    if not (LEXICON / name).exists():
        raise ModelError(f"{LEXICON / name}: the lexicon is not built; run `make` or `pip install .` in the checkout")
    return storage.load(LEXICON / name, kind, FORMAT_VERSION, mapped=True)


def listed_checksum() -> int:
    """Of the word lists and all that goes into them."""
    checksum = 0
    for path in [*(LEXICON / name for name in _LISTED_TABLES), *sorted((LEXICON / "words").glob("*.txt"))]:
        checksum = zlib.crc32(path.name.encode() + snapshot(path).data, checksum)
    return checksum


def compile_listed() -> Lexicon:
    from jampar.dictionary.sources.wordlist import listed_entries

    return compile_lexicon("words", listed_entries())


@cache
def _listed_lexicon() -> Lexicon:
    """The word lists as they were built, or if they were edited since, compiled now so that the edit shows at once."""
    if (LEXICON / LISTED_FILE).exists():
        header, arrays = built_file(LISTED_FILE)
        if header["checksum"] == listed_checksum():
            return Lexicon(header["name"], header["kinds"], arrays)
    return compile_listed()


@cache
def _open_lexicon(sources: tuple[str, ...]) -> Lexicon:
    if sources == FIRST_SOURCES:
        from jampar.dictionary.first_source import without_supplement

        return without_supplement(_open_lexicon(ALL_SOURCES))
    header, arrays = built_file(MERGED_FILE)
    return Lexicon(header["name"], header["kinds"], arrays)


def shipped_lexicons(sources: tuple[str, ...] = ALL_SOURCES) -> tuple[Lexicon, Lexicon]:
    """Our own word lists, and the open-class words of a model's sources."""
    return _listed_lexicon(), _open_lexicon(sources)
