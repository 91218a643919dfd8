# cython: nonecheck=True, boundscheck=True
"""KNP's format, in JUMAN's units and tags."""

from collections.abc import Collection, Iterator, Sequence
from itertools import accumulate

from jampar.morphology.juman import juman
from jampar.morphology.word_tags import NONE, Tags
from jampar.results.base_phrases import base_phrases
from jampar.results.parse import Parse
from jampar.results.word import Word

_ESCAPES = str.maketrans({" ": "\\␣", "\t": "\\t", "\n": "\\n", "\r": "\\r"})
_NO_HEAD = "-1D"

_tag_fields: dict[Tags, str] = {}


def knp(parses: Sequence[Parse], number: int, included: Collection[str] = ()) -> Iterator[str]:
    for parse in parses:
        yield _block(parse, number, included)


def _block(parse: Parse, number: int, included: Collection[str]) -> str:
    with_confidence = "confidence" in included
    chance = f" PROBABILITY:{parse.probability:.4f}" if with_confidence else ""
    lines = [f"# S-ID:{number} RANK:{parse.rank} COST:{parse.cost}{chance}"]
    bases = [base_phrases(bunsetsu) for bunsetsu in parse.bunsetsu]
    ends = list(accumulate(map(len, bases)))  # each bunsetsu's last base phrase is its head
    earlier, tags = 0, _tags(parse, bases, number, included) if included else None
    for bunsetsu, phrases in zip(parse.bunsetsu, bases, strict=True):
        target, relation = bunsetsu._linked()
        lines.append(f"* {_NO_HEAD}" if target is None else f"* {target}{relation}")
        if with_confidence:
            lines.append(f"{lines.pop()} <confidence:{bunsetsu.confidence:.4f}>")
        words, place = bunsetsu._whole_words(), 0
        for at in range(len(words)):
            if place < len(phrases) and phrases[place][0] == at:
                head = phrases[place][1]
                if head >= 0:
                    lines.append(f"+ {head + earlier}D")
                else:
                    lines.append(f"+ {_NO_HEAD}" if target is None else f"+ {ends[target] - 1}{relation}")
                if tags and earlier + place in tags:
                    lines.append(f"{lines.pop()} {tags[earlier + place]}")
                place += 1
            lines.append(_line(words[at]))
        earlier += place
    lines.append("EOS\n")
    return "\n".join(lines)


def _tags(parse: Parse, bases: list[list[tuple[int, int]]], number: int, included: Collection[str]) -> dict[int, str]:
    from jampar.formats.knp_tags import knp_tags

    starts = [b.words[first].start for b, phrases in zip(parse.bunsetsu, bases, strict=True) for first, _ in phrases]
    return knp_tags(parse, starts, number, included)


def _line(word: Word) -> str:
    tags = word._tagged()
    fields = _tag_fields.get(tags)
    if fields is None:
        fields = _tag_fields[tags] = _fields(tags)
    return f"{_escaped(word._surface)} {_escaped(word._reading() or word._surface)} {_escaped(word._lemma())} {fields}"


def _fields(tags: Tags) -> str:
    table = juman()
    pos_id, subpos_id = table.tag_ids.get(tags.tag, (0, 0))
    type_id, form_id = table.type_ids.get(tags.conjugation, 0), table.form_ids.get((tags.conjugation, tags.form), 0)
    inflection = f"{tags.conjugation or NONE} {type_id} {tags.form or NONE} {form_id}"
    return f"{tags.pos} {pos_id} {tags.subpos or NONE} {subpos_id} {inflection} NIL"


def _escaped(text: str) -> str:
    for character in text:
        if character <= " ":
            return text.translate(_ESCAPES)
    return text
