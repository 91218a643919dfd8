"""Tables of sentences and their kana, as editors and spreadsheets save them. The cells show which column is which."""

import re
from collections.abc import Iterator
from itertools import permutations
from typing import NamedTuple

from jampar.errors import Location, SourceError
from jampar.morphology.sounds import sounds
from jampar.support.resources import LEXICON, keyed_rows
from jampar.text.characters import KANJI, own_reading
from jampar.text.tables import table_rows

_SAMPLE = 50  # lines
_MOST_COLUMNS = 20
_LONGEST_HEADING = 20
_REMARKS = "# ", "```"
_KANJI = re.compile(f"[{KANJI}]")
_OTHER_GOLD = re.compile(r"\w《\w+》|\([$A-Za-z\d]+\)[/|]")


class Layout(NamedTuple):
    delimiter: str
    sentence: int
    kana: int


def layout_of(lines: list[str], name: str) -> Layout | None:
    """The two columns that are most like sentences and their readings, or None if the lines are no such table."""
    sample = [f"{line}\n" for line in lines if line.strip() and not line.startswith(_REMARKS)][:_SAMPLE]
    scores: dict[Layout, tuple[int, int]] = {}
    for delimiter in "\t,;":
        rows = [row.cells for row in table_rows(sample, delimiter, name, lenient=True)]
        if delimiter != "\t" and (
            2 * sum([len(row) > 1 for row in rows]) <= len(rows) or _OTHER_GOLD.search("".join(sample))
        ):
            continue
        for sentence, kana in permutations(range(min(_MOST_COLUMNS, max(map(len, rows), default=0))), 2):
            pairs = [(row[sentence], row[kana]) for row in rows if len(row) > max(sentence, kana)]
            if likeness := [found for pair in pairs if (found := _likeness(*pair))]:
                scores[Layout(delimiter, sentence, kana)] = sum(likeness), -abs(kana - sentence)
    return max(scores, key=scores.__getitem__, default=None)


def _likeness(sentence: str, kana: str) -> int:
    """How much a cell is like a sentence's reading: it is kana, and has the sentence's kana in order and more."""
    written, letters = sounds().letters(sentence), sounds().letters(kana)
    if not own_reading(letters[:1]) or written.isascii() or "|" in kana or kana.startswith(("#", "＃")):
        return 0
    if _KANJI.search(letters):
        return 1  # a faulty row, if no other pair of columns is better
    rest = iter(letters)
    is_faithful = all(letter in rest for letter in written if own_reading(letter))
    return 4 + (len(letters) >= len(written)) + is_faithful * (len(written) + bool(_KANJI.search(written)))


def kana_rows(lines: list[str], layout: Layout, name: str) -> Iterator[tuple[int, str, str]]:
    """The line, sentence and kana of each row. Other columns, a title and a header are passed over."""
    headings = {
        cell for row in keyed_rows(LEXICON / "user-columns.txt")["column"] if row[0] == "reading" for cell in row
    }
    uncommented = ("\n" if line.startswith(_REMARKS) else f"{line}\n" for line in lines)
    has_started = False
    for line, _, cells, _ in table_rows(uncommented, layout.delimiter, name):
        sentence, kana = (cells[at].strip() if at < len(cells) else "" for at in layout[1:])
        letters = sounds().letters(kana)
        is_heading = (
            not letters
            or kana in headings
            or (len(sentence + kana) <= _LONGEST_HEADING and not own_reading(letters[0]))
        )
        if not "".join(cells).strip() or (is_heading and not has_started):
            continue
        has_started = True
        if not sentence or not letters:
            raise SourceError(Location(name, line), "expected a sentence, a tab or a comma, and its reading in kana")
        if unread := _KANJI.search(letters):
            raise SourceError(Location(name, line), f"the reading must be in kana, but it has {unread[0]}")
        yield line, sentence, letters
