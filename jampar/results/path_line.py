"""The notation of a path: rank/cost:surface(POS)/…|…"""

import re
from collections.abc import Iterable

from jampar.results.morpheme import Morpheme

RANK_AND_COST = re.compile(r"\A\d+/-?\d+:")
SURFACE = r"(?:\\.|[^\\/|()])+"  # a pattern for one as it is written
LINE_ENDS = {"\n": "\\n", "\r": "\\r"}

_ESCAPES = str.maketrans({character: "\\" + character for character in "/|()\\"} | LINE_ENDS)
_LINE_END_OF = {written: character for character, written in LINE_ENDS.items()}


def escaped(surface: str) -> str:
    return surface.translate(_ESCAPES)


def unescaped(written: str) -> str:
    return re.sub(r"(?s)\\(.)", lambda escape: _LINE_END_OF.get(escape[0], escape[1]), written)


def phrase_line(morphemes: Iterable[Morpheme]) -> str:
    return "/".join([f"{escaped(morpheme.surface)}({morpheme.pos})" for morpheme in morphemes])
