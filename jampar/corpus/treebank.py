"""Gold sentences of Universal Dependencies, read from CoNLL-U."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from jampar.errors import Location, SourceError

_WORD_LINE = re.compile(r"\d+(?:\t[^\t]*){9}")
_TEXT = re.compile(r"#\s*text\s*=\s?(.*)")


class GoldToken(NamedTuple):
    start: int
    end: int
    lemma: str
    upos: str
    xpos: str
    head: int | None  # an index; None for the root
    deprel: str


class TreebankSentence(NamedTuple):
    name: str
    text: str
    tokens: list[GoldToken]


def is_conllu(lines: list[str]) -> bool:
    return any(_WORD_LINE.fullmatch(line) or _TEXT.match(line) for line in lines[:50])


def read_conllu(lines: Iterable[str], name: str) -> Iterator[TreebankSentence]:
    rows: list[tuple[list[str], Location]] = []
    text = None
    for number, line in enumerate([*lines, ""], 1):
        cells = line.split("\t")
        if not line.strip():
            if rows:
                yield _sentence(rows, text)
            rows, text = [], None
        elif line.startswith("#"):
            text = match[1] if (match := _TEXT.match(line)) else text
        elif len(cells) < 10 or any(cell.strip() for cell in cells[10:]):
            raise SourceError(Location(name, number), f"a line of CoNLL-U has 10 cells between tabs, not {len(cells)}")
        elif not re.fullmatch(r"\d+[-.]\d+", cells[0]):  # a range or an empty node
            rows.append((cells, Location(name, number)))


def _sentence(rows: list[tuple[list[str], Location]], text: str | None) -> TreebankSentence:
    if text is None:
        text = "".join([cells[1] + " " * ("SpaceAfter=No" not in cells[9]) for cells, _ in rows]).rstrip()
    tokens, end = [], 0
    for index, ((number, form, lemma, upos, xpos, _, head, deprel, *_), location) in enumerate(rows, 1):
        start = text.find(form, end)
        if number != str(index):
            raise SourceError(location, f"expected word {index}, not {number}; is a blank line missing?")
        if not form.strip() or start < 0 or text[end:start].strip():
            raise SourceError(location, f"the word {form!r} is not the next in the sentence's text")
        if not head.isdecimal() or int(head) > len(rows) or int(head) == index:
            raise SourceError(location, f"HEAD must be 0 or the number of another word of the sentence, not {head}")
        end = start + len(form)
        tokens.append(GoldToken(start, end, lemma, upos, xpos, int(head) - 1 if int(head) else None, deprel))
    return TreebankSentence(str(rows[0][1]), text, tokens)
