"""Keeps the compiled tables of users' grammars between runs, under a hash of all that they were made from.

The cache only saves time. Where it is stale, damaged or cannot be written, the grammar is compiled as usual.
"""

import hashlib
import os
import pickle
import sys
from collections.abc import Iterable, Sequence
from contextlib import suppress
from pathlib import Path

from jampar.errors import JamparError
from jampar.grammar.sexp import Source
from jampar.grammar.tables import GrammarTables
from jampar.support import storage
from jampar.support.resources import LEXICON

FORMAT_VERSION = 1
_KIND, _SUFFIX = "grammar", ".tables"
_KEPT = 32  # grammars
_LEXICON_TABLES = "characters.txt", "conjugation.txt", "pos.txt"

Compiled = tuple[GrammarTables, GrammarTables | None]  # with the added rules, and without them


def folder() -> Path | None:
    """Where the tables are kept. None if JAMPAR_CACHE is set to nothing, or the user has no home."""
    if (chosen := os.environ.get("JAMPAR_CACHE")) is not None:
        return Path(chosen) if chosen else None
    if base := os.environ.get("LOCALAPPDATA" if os.name == "nt" else "XDG_CACHE_HOME"):
        return Path(base, "jampar")
    try:
        return Path.home() / ("Library/Caches" if sys.platform == "darwin" else ".cache") / "jampar"
    except RuntimeError:
        return None


def path_of(shipped: Sequence[Source], added: Sequence[Source], corrections: str = "") -> Path | None:
    """The file for a grammar. Its name changes with the rules, with the code that compiles them, and with Python."""
    if (kept := folder()) is None:
        return None
    files = [*sorted(Path(__file__).parent.glob("*.py")), *(LEXICON / name for name in _LEXICON_TABLES)]
    texts = [
        sys.version,
        corrections,
        str(len(shipped)),
        *(text for source in (*shipped, *added) for text in (source.name, source.text)),
    ]
    return kept / (_hash([*map(Path.read_bytes, files), *(t.encode(errors="surrogatepass") for t in texts)]) + _SUFFIX)


def _hash(parts: Iterable[bytes]) -> str:
    return hashlib.sha256(b"".join(hashlib.sha256(part).digest() for part in parts)).hexdigest()[:32]


def load(path: Path) -> Compiled | None:
    with suppress(JamparError, OSError, KeyError):
        if _is_own(path):
            header, arrays = storage.load(path, _KIND, FORMAT_VERSION)
            if header["name"] == path.name:
                compiled: Compiled = pickle.loads(arrays["pickle"])
                return compiled
    return None


def _is_own(path: Path) -> bool:
    """Whether it is a plain file that no other user could have written. Unpickling can run code."""
    status = path.stat()
    return path.is_file() and (os.name == "nt" or (status.st_uid == os.getuid() and not status.st_mode & 0o022))


def save(path: Path, compiled: Compiled) -> None:
    """Store a grammar's tables, and drop those of the oldest grammars."""
    with suppress(JamparError, OSError):
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        path.unlink(missing_ok=True)
        storage.save(path, _KIND, FORMAT_VERSION, {"name": path.name}, {"pickle": memoryview(pickle.dumps(compiled))})
        path.chmod(0o600)
        for old in sorted(path.parent.glob(f"*{_SUFFIX}"), key=os.path.getmtime)[:-_KEPT]:
            old.unlink()
