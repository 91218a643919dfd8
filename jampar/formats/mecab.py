"""MeCab's lines, with the seven fields of jumandic."""

import re
from collections.abc import Iterator, Sequence
from functools import cache

from jampar.morphology.word_tags import NONE, Tags
from jampar.results.parse import Parse
from jampar.results.word import Word, tags_of

_ESCAPES = str.maketrans({"\t": "\\t", "\n": "\\n", "\r": "\\r"})
_SPECIAL = re.compile('[,"\t\n\r]')


def mecab(parses: Sequence[Parse], number: int) -> Iterator[str]:
    return ("".join([_line(word) for word in parse.words]) + "EOS\n" for parse in parses)


def _line(word: Word) -> str:
    surface, lemma, reading = word.surface, word.lemma, word.reading or word.surface
    if _SPECIAL.search(surface + lemma + reading):
        surface, lemma, reading = surface.translate(_ESCAPES), _field(lemma), _field(reading)
    return f"{surface}\t{_tag_fields(tags_of(word))},{lemma},{reading},{NONE}\n"


def _field(text: str) -> str:
    text = text.translate(_ESCAPES)
    return '"' + text.replace('"', '""') + '"' if _SPECIAL.search(text) else text


@cache
def _tag_fields(tags: Tags) -> str:
    return ",".join([name or NONE for name in (tags.pos, tags.subpos, tags.conjugation, tags.form)])
