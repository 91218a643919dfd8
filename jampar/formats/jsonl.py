"""One JSON object a unit, with the names of the Python API.

It prints what `to_dict()` gives, but writes the text itself, since dicts and `json` would take ten times as long.
"""

import json
import re
from collections.abc import Iterator, Sequence

from jampar.morphology.word_tags import Tags
from jampar.results.bunsetsu import Bunsetsu
from jampar.results.compound import Compound
from jampar.results.morpheme import Morpheme
from jampar.results.parse import Parse
from jampar.results.shape import Shape
from jampar.results.word import Word

# JSON allows these raw, but readers of lines break at some, and terminals obey others.
_UNSAFE = re.compile("[\x7f-\x9f\u2028-\u202e\u2066-\u2069]")
_RUN = 1000  # objects in one piece of output
_MOST_SHAPES = 20_000

_tag_fields: dict[Tags, str] = {}
_rule_fields: dict[tuple[int, ...], tuple[str, Shape]] = {}  # by the ids of the rules, which the shape keeps alive


def jsonl(parses: Sequence[Parse], number: int, **place: int) -> Iterator[str]:
    """`place` says where in the input a sentence was cut from."""
    parts = [f'{{"text": "{_escaped(parses[0].text)}", ']
    for name, value in place.items():
        parts.append(f'"{name}": {value}, ')
    opening = '"parses": [{'
    for parse in parses:
        parts.append(f'{opening}"rank": {parse.rank}, "cost": {parse.cost}, "bunsetsu": [')
        opening, phrases = "]}, {", parse.bunsetsu
        for at in range(len(phrases)):
            _add_bunsetsu(parts, phrases[at], ", " if at else "")
            if len(parts) > _RUN:
                yield "".join(parts)
                parts = []
    parts.append("]}]}\n")
    yield "".join(parts)


def json_line(value: object) -> str:
    return _json(value) + "\n"


def _json(value: object) -> str:
    return _UNSAFE.sub(lambda match: f"\\u{ord(match[0]):04x}", json.dumps(value, ensure_ascii=False))


def _escaped(text: str) -> str:
    """What stands between the quotation marks."""
    for character in text:
        code = ord(character)
        if code <= 0x2069 and (code < 0x20 or code in (0x22, 0x5C) or 0x7F <= code <= 0x9F or code >= 0x2028):
            quoted = _json(text)
            return quoted[1 : len(quoted) - 1]
    return text


def _add_bunsetsu(parts: list[str], bunsetsu: Bunsetsu, comma: str) -> None:
    head = bunsetsu.head
    link = '"head": null, "relation": null' if head is None else f'"head": {head}, "relation": "{bunsetsu.relation}"'
    parts.append(
        f'{comma}{{"text": "{_escaped(bunsetsu.text)}", "start": {bunsetsu.start}, "end": {bunsetsu.end}, '
        f'{_fields_of_rules(bunsetsu)}, {link}, "morphemes": ['
    )
    _add_morphemes(parts, bunsetsu._morphemes)
    comma = '], "words": ['
    for word in bunsetsu.words:
        _add_word(parts, word, comma)
        comma = ", "
    comma = '], "compounds": ['
    for compound in bunsetsu.compounds:
        _add_compound(parts, compound, comma)
        comma = ", "
    parts.append("]}")


def _fields_of_rules(bunsetsu: Bunsetsu) -> str:
    key = tuple([id(rule) for rule in bunsetsu._shape if rule is not None])
    found = _rule_fields.get(key)
    if found is None:
        if len(_rule_fields) > _MOST_SHAPES:
            _rule_fields.clear()
        fields = {"symbol": bunsetsu.symbol, "kakari": bunsetsu.kakari, "uke": bunsetsu.uke}
        found = _inside({**fields, "features": dict(bunsetsu.features), "fallback": bunsetsu.fallback}), bunsetsu._shape
        _rule_fields[key] = found
    return found[0]


def _inside(fields: dict[str, object]) -> str:
    return _json(fields).removeprefix("{").removesuffix("}")


def _add_morphemes(parts: list[str], morphemes: tuple[Morpheme, ...]) -> None:
    comma = ""
    for morpheme in morphemes:
        parts.append(
            f'{comma}{{"surface": "{_escaped(morpheme._surface)}", "start": {morpheme._start}, '
            f'"end": {morpheme._end}, "pos": "{_escaped(morpheme._pos)}", "reading": "{_escaped(morpheme._read())}", '
            f'"lemma": "{_escaped(morpheme._lemma())}", "normal": "{_escaped(morpheme._normal())}"}}'
        )
        comma = ", "


def _add_word(parts: list[str], word: Word, comma: str) -> None:
    tags, start = word._tagged(), word._first._start
    fields = _tag_fields.get(tags)
    if fields is None:
        names = "pos", "subpos", "conjugation", "form", "upos"
        fields = _tag_fields[tags] = _inside({name: getattr(tags, name) for name in names})
    parts.append(
        f'{comma}{{"surface": "{_escaped(word._surface)}", "start": {start}, "end": {start + len(word._surface)}, '
        f'"lemma": "{_escaped(word._lemma())}", "reading": "{_escaped(word._reading())}", '
        f'"normal": "{_escaped(word._normal())}", {fields}}}'
    )


def _add_compound(parts: list[str], compound: Compound, comma: str) -> None:
    parts.append(f'{comma}{{"text": "{_escaped(compound.text)}", "cost": {compound.cost}, "words": [')
    _add_morphemes(parts, compound.words)
    arcs = ", ".join([f'[{arc[0]}, {arc[1]}, "{_escaped(arc[2])}"]' for arc in compound.arcs])
    parts.append(f'], "arcs": [{arcs}]}}')
