# cython: nonecheck=True, boundscheck=True
"""KNP's format, in JUMAN's units and tags."""

from collections.abc import Collection, Iterator, Sequence

import cython

from jampar.formats.writer import Writer, encoded
from jampar.morphology.juman import juman
from jampar.morphology.word_tags import NONE, Tags
from jampar.results.parse import Parse
from jampar.results.word import Word

if not cython.compiled:
    from jampar.results.base_phrases import base_phrases

_ESCAPES = str.maketrans({" ": "\\␣", "\t": "\\t", "\n": "\\n", "\r": "\\r"})
_BYTES_A_CHARACTER = 64  # that a parse tends to take

_tag_fields: dict[Tags, bytes] = {}


def knp(parses: Sequence[Parse], number: int, included: Collection[str] = ()) -> Iterator[bytes]:
    for parse in parses:
        yield _block(parse, number, included)


def _block(parse: Parse, number: int, included: Collection[str]) -> bytes:
    out, with_confidence = Writer(_BYTES_A_CHARACTER * len(parse.text)), "confidence" in included
    chance = f" PROBABILITY:{parse.probability:.4f}" if with_confidence else ""
    out.raw(encoded(f"# S-ID:{number} RANK:{parse.rank} COST:{parse.cost}{chance}"))
    path, bases, lasts, count = parse.bunsetsu, [], [], 0  # each bunsetsu's last base phrase is its head
    for bunsetsu in path:
        phrases = base_phrases(bunsetsu)
        count += len(phrases)
        bases.append(phrases)
        lasts.append(count - 1)
    earlier, tags = 0, _tags(parse, bases, number, included) if included else None
    for index in range(len(path)):
        bunsetsu, phrases = path[index], bases[index]
        target, relation = bunsetsu._linked()
        _add_arc(out, b"\n* ", -1 if target is None else target, relation or "D")
        if with_confidence:
            out.raw(encoded(f" <confidence:{bunsetsu.confidence:.4f}>"))
        words, place = bunsetsu._whole_words(), 0
        for at in range(len(words)):
            if place < len(phrases) and phrases[place][0] == at:
                head = phrases[place][1]
                if head >= 0:
                    _add_arc(out, b"\n+ ", head + earlier, "D")
                else:
                    _add_arc(out, b"\n+ ", -1 if target is None else lasts[target], relation or "D")
                if tags and earlier + place in tags:
                    out.raw(encoded(f" {tags[earlier + place]}"))
                place += 1
            _add_word(out, words[at])
        earlier += place
    out.raw(b"\nEOS\n")
    return out.taken()


def _tags(parse: Parse, bases: list[list[tuple[int, int]]], number: int, included: Collection[str]) -> dict[int, str]:
    from jampar.formats.knp_tags import knp_tags

    starts = [b.words[first].start for b, phrases in zip(parse.bunsetsu, bases, strict=True) for first, _ in phrases]
    return knp_tags(parse, starts, number, included)


def _add_arc(out: Writer, opening: bytes, head: int, relation: str) -> None:
    out.raw(opening)
    out.number(head)
    out.text(relation, _escaped)


def _add_word(out: Writer, word: Word) -> None:
    tags = word._tagged()
    fields = _tag_fields.get(tags)
    if fields is None:
        fields = _tag_fields[tags] = encoded(f" {_fields(tags)}")
    out.raw(b"\n")
    out.text(word._surface, _escaped)
    out.raw(b" ")
    out.text(word._reading() or word._surface, _escaped)
    out.raw(b" ")
    out.text(word._lemma(), _escaped)
    out.raw(fields)


def _fields(tags: Tags) -> str:
    table = juman()
    pos_id, subpos_id = table.tag_ids.get(tags.tag, (0, 0))
    type_id, form_id = table.type_ids.get(tags.conjugation, 0), table.form_ids.get((tags.conjugation, tags.form), 0)
    inflection = f"{tags.conjugation or NONE} {type_id} {tags.form or NONE} {form_id}"
    return f"{tags.pos} {pos_id} {tags.subpos or NONE} {subpos_id} {inflection} NIL"


def _escaped(text: str) -> str:
    return text.translate(_ESCAPES)
