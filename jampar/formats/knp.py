# cython: nonecheck=True, boundscheck=True
"""KNP's format, in JUMAN's units and tags."""

from collections.abc import Iterator, Sequence
from itertools import accumulate

from jampar.morphology.juman import juman
from jampar.morphology.word_tags import NONE, Tags
from jampar.results.base_phrases import base_phrases
from jampar.results.parse import Parse
from jampar.results.word import Word

_ESCAPES = str.maketrans({" ": "\\␣", "\t": "\\t", "\n": "\\n", "\r": "\\r"})
_NO_HEAD = "-1D"

_tag_fields: dict[Tags, str] = {}


def knp(parses: Sequence[Parse], number: int) -> Iterator[str]:
    for parse in parses:
        yield _block(parse, number)


def _block(parse: Parse, number: int) -> str:
    lines = [f"# S-ID:{number} RANK:{parse.rank} COST:{parse.cost}"]
    bases = [base_phrases(bunsetsu) for bunsetsu in parse.bunsetsu]
    ends = list(accumulate(map(len, bases)))  # each bunsetsu's last base phrase is its head
    earlier = 0
    for bunsetsu, phrases in zip(parse.bunsetsu, bases, strict=True):
        target, relation = bunsetsu._linked()
        lines.append(f"* {_NO_HEAD}" if target is None else f"* {target}{relation}")
        words, place = bunsetsu._whole_words(), 0
        for at in range(len(words)):
            if place < len(phrases) and phrases[place][0] == at:
                head = phrases[place][1]
                if head >= 0:
                    lines.append(f"+ {head + earlier}D")
                else:
                    lines.append(f"+ {_NO_HEAD}" if target is None else f"+ {ends[target] - 1}{relation}")
                place += 1
            lines.append(_line(words[at]))
        earlier += place
    lines.append("EOS\n")
    return "\n".join(lines)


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
