"""CoNLL-U, in morphemes or in short units. White space is no token there, so it goes into MISC."""

import json
import re
from bisect import bisect_right
from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple
from unicodedata import is_normalized, normalize

from jampar.formats.token_arcs import token_arcs
from jampar.results.parse import Parse

_NONE = "_"
_ESCAPES = {" ": "\\s", "\t": "\\t", "\r": "\\r", "\n": "\\n", "|": "\\p", "\\": "\\\\"}
_UNSAFE_IN_MISC = re.compile(r"[\s|\\=]")


class _Row(NamedTuple):
    surface: str
    start: int
    end: int
    lemma: str
    upos: str
    xpos: str
    head: int | None
    deprel: str
    notes: dict[str, str]


def conllu(parses: Sequence[Parse], number: int, short: bool = False, include: Collection[str] = ()) -> Iterator[str]:
    """The format has no empty sentence, so a unit of white space alone gets no block."""
    for place, parse in enumerate(parses if parses[0].text.strip() else (), 1):
        rows = _short_units(parse) if short else _morphemes(parse)
        _note_bunsetsu(parse, rows, "confidence" in include)
        if "entities" in include:
            _note_entities(parse, rows)
        if "predicates" in include:
            _note_roles(parse, rows)
        name = f"{number}-{place}" if place > 1 else str(number)
        yield "".join([f"{line}\n" for line in _block(parse, name, rows, "confidence" in include)])


def _morphemes(parse: Parse) -> list[_Row]:
    found = [morpheme for morpheme in parse.morphemes if not morpheme.surface.isspace()]
    return [
        _Row(m.surface, m.start, m.end, m.lemma, upos, m.pos, head, deprel, {"Reading": m.reading})
        for m, (upos, head, deprel) in zip(found, token_arcs(parse, found), strict=True)
    ]


def _short_units(parse: Parse) -> list[_Row]:
    return [_Row(*token[:8], {"Inflection": token.inflection}) for token in parse.tokens]


def _note_bunsetsu(parse: Parse, rows: list[_Row], with_confidence: bool) -> None:
    starts, last = [bunsetsu.start for bunsetsu in parse.bunsetsu], 0
    for row in rows:
        number = bisect_right(starts, row.start)
        if with_confidence and number != last:
            row.notes["Confidence"] = f"{parse.bunsetsu[number - 1].confidence:.4f}"
        row.notes["BunsetuBILabel"], last = "I" if number == last else "B", number


def _note_entities(parse: Parse, rows: list[_Row]) -> None:
    ends = [row.end for row in rows]
    for entity in parse.entities:
        first = bisect_right(ends, entity.start)
        for at in range(first, min(len(rows), bisect_right(ends, entity.end - 1) + 1)):
            rows[at].notes.setdefault("NE", f"{'I' if at > first else 'B'}-{entity.type}")


def _note_roles(parse: Parse, rows: list[_Row]) -> None:
    """A predicate's first token lists its arguments, each by its case and the ID of its last token."""
    ends = [row.end for row in rows]
    for predicate in parse.predicates:
        roles = [f"{argument.case}:{bisect_right(ends, argument.end - 1) + 1}" for argument in predicate.arguments]
        rows[bisect_right(ends, predicate.start)].notes["Arguments"] = ",".join(roles)


def _block(parse: Parse, name: str, rows: list[_Row], with_probability: bool) -> Iterator[str]:
    yield f"# sent_id = {name}"
    yield f"# text = {normalize('NFC', ' '.join(parse.text.splitlines()).strip())}"
    yield f"# rank = {parse.rank}"
    yield f"# cost = {parse.cost}"
    if with_probability:
        yield f"# probability = {parse.probability:.4f}"
    starts = [*[row.start for row in rows], len(parse.text)]
    for index, (row, arc) in enumerate(zip(rows, _one_tree(rows), strict=True), 1):
        misc = _misc(row, parse.text[: row.start] if index == 1 else "", parse.text[row.end : starts[index]])
        yield "\t".join(
            [str(index), _cell(row.surface), _cell(row.lemma), row.upos, row.xpos, _NONE, *arc, _NONE, misc]
        )
    yield ""


def _one_tree(rows: list[_Row]) -> Iterator[tuple[str, str]]:
    """HEAD and DEPREL. A block has one root, so the later sentences of a unit hang from the first.

    So do the dependents of a later root that is punctuation, which can then have none.
    """
    root, *later = [at for at, row in enumerate(rows) if row.head is None]
    marks = {at for at in later if rows[at].upos == "PUNCT"}
    for at, row in enumerate(rows):
        if at == root:
            yield "0", row.deprel
        elif row.head is None or row.head in marks:
            yield str(root + 1), "punct" if row.upos == "PUNCT" else "parataxis"
        else:
            yield str(row.head + 1), row.deprel


def _cell(text: str) -> str:
    """Readers part cells at a tab, and some at two spaces. The format allows only NFC."""
    return normalize("NFC", " ".join(text.split())) or _NONE


def _misc(row: _Row, before: str, after: str) -> str:
    values = row.notes | {
        "SpaceAfter": "" if after else "No",
        "SpacesAfter": "" if after == " " else after,
        "SpacesBefore": before,
        "Surface": "" if _cell(row.surface) == row.surface else row.surface,
    }
    return "|".join([f"{name}={_escaped(values[name])}" for name in sorted(values) if values[name]])


def _escaped(value: str) -> str:
    value = _UNSAFE_IN_MISC.sub(_escape, value)
    if is_normalized("NFC", value):
        return value
    return "".join([c if c.isascii() else json.dumps(c)[1:-1] for c in value])


def _escape(match: re.Match[str]) -> str:
    return _ESCAPES.get(match[0], f"\\u{ord(match[0]):04X}")
