"""One JSON object a unit, with the names of the Python API."""

import json
from collections.abc import Sequence
from typing import Any

from jampar.results.bunsetsu import Bunsetsu
from jampar.results.compound import Compound
from jampar.results.morpheme import Morpheme
from jampar.results.parse import Parse

# JSON allows these raw, but many readers of lines break at them.
_LINE_BREAKS = {code: f"\\u{code:04x}" for code in (0x85, 0x2028, 0x2029)}


def jsonl(parses: Sequence[Parse], number: int, **place: int) -> str:
    """`place` says where in the input a sentence was cut from."""
    return json_line({"text": parses[0].text, **place, "parses": [parse_object(parse) for parse in parses]})


def json_line(value: object) -> str:
    return json.dumps(value, ensure_ascii=False).translate(_LINE_BREAKS) + "\n"


def parse_object(parse: Parse) -> dict[str, Any]:
    return {"rank": parse.rank, "cost": parse.cost, "bunsetsu": [bunsetsu_object(b) for b in parse.bunsetsu]}


def bunsetsu_object(bunsetsu: Bunsetsu) -> dict[str, Any]:
    found = {
        "text": bunsetsu.text,
        "start": bunsetsu.start,
        "end": bunsetsu.end,
        "symbol": bunsetsu.symbol,
        "kakari": bunsetsu.kakari,
        "uke": list(bunsetsu.uke),
        "features": dict(bunsetsu.features),
        "fallback": bunsetsu.fallback,
        "morphemes": [morpheme_object(morpheme) for morpheme in bunsetsu.morphemes],
    }
    if bunsetsu.compounds:
        found["compounds"] = [compound_object(compound) for compound in bunsetsu.compounds]
    return found


def morpheme_object(morpheme: Morpheme) -> dict[str, Any]:
    return {name: getattr(morpheme, name) for name in ("surface", "start", "end", "pos", "reading", "lemma")}


def compound_object(compound: Compound) -> dict[str, Any]:
    words = [morpheme_object(word) for word in compound.words]
    return {"text": compound.text, "cost": compound.cost, "words": words, "arcs": [list(arc) for arc in compound.arcs]}
