"""Where the shipped rules and lexicon are, and how the lexicon's tables are read."""

from collections.abc import Iterator
from pathlib import Path

from jampar.errors import DictionaryError, Location
from jampar.support.files import snapshot

_PACKAGE = Path(__file__).resolve().parent.parent
# Both folders are inside the package once installed, and beside it in a checkout.
_ROOT = _PACKAGE if (_PACKAGE / "rules").is_dir() else _PACKAGE.parent

RULES = _ROOT / "rules"
LEXICON = _ROOT / "lexicon"
DEFAULT_MODEL = LEXICON / "default.model"


def _utf8_text(path: Path) -> str:
    """Telling other encodings apart needs the lexicon, so the lexicon's own files cannot be in one."""
    data = snapshot(path).data
    try:
        text = data.decode("utf-8-sig")
    except UnicodeDecodeError as error:
        location = Location(str(path), data.count(b"\n", 0, error.start) + 1)
        raise DictionaryError(location, "the files of lexicon/ must be UTF-8; save this one as UTF-8") from None
    return text.replace("\r\n", "\n").replace("\r", "\n")


def rows(path: Path) -> Iterator[tuple[list[str], Location]]:
    """The cells of each line of a table that is neither blank nor a comment."""
    name = str(path)
    for number, line in enumerate(_utf8_text(path).split("\n"), 1):
        cells = line.split()
        if cells and not cells[0].startswith("#"):
            yield cells, Location(name, number)


def keyed_rows(path: Path) -> dict[str, list[list[str]]]:
    """A table's rows, grouped by their first cell."""
    groups: dict[str, list[list[str]]] = {}
    for (key, *cells), _ in rows(path):
        groups.setdefault(key, []).append(cells)
    return groups
