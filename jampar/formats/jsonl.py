# cython: nonecheck=True, boundscheck=True
"""One JSON object a unit, with the names of the Python API.

It prints what `to_dict()` gives, but writes the text itself, since dicts and `json` would take ten times as long.
"""

import json
import re
from collections.abc import Collection, Iterator, Sequence
from typing import Any

import cython

from jampar.grammar.automaton import Rule
from jampar.morphology.word_tags import Tags
from jampar.results.bunsetsu import Bunsetsu
from jampar.results.compound import Compound
from jampar.results.morpheme import Morpheme
from jampar.results.parse import Parse
from jampar.results.word import Word

# JSON allows these raw, but readers of lines break at some, and terminals obey others.
_UNSAFE = re.compile("[\x7f-\x9f\u2028-\u202e\u2066-\u2069]")
_RUN = 1000  # objects in one piece of output
_CONFIDENCE = "confidence"
_MOST_SHAPES = 20_000
_FEATURES = Rule._fields.index("features")  # by index it is read several times as fast as by name

_tag_fields: dict[Tags, str] = {}
_rule_fields: dict[tuple[object, ...], str] = {}  # by a bunsetsu's symbol, and the features that its rules set


def jsonl(parses: Sequence[Parse], number: int, include: Collection[str] = (), **place: int) -> Iterator[str]:
    """`include` names what to add, and `place` says where in the input a sentence was cut from."""
    parts = [f'{{"text": "{_escaped(parses[0].text)}", ']
    for name, value in place.items():
        parts.append(f'"{name}": {value}, ')
    opening, with_confidence = '"parses": [{', _CONFIDENCE in include
    for parse in parses:
        chance = f'"probability": {parse.probability!r}, ' if with_confidence else ""
        parts.append(f'{opening}"rank": {parse.rank}, "cost": {parse.cost}, {chance}"bunsetsu": [')
        opening, phrases = "}, {", parse.bunsetsu
        for at in range(len(phrases)):
            _add_bunsetsu(parts, phrases[at], ", " if at else "")
            parts.append(f'], "confidence": {phrases[at].confidence!r}}}' if with_confidence else "]}")
            if len(parts) > _RUN:
                yield "".join(parts)
                parts = []
        parts.append("]")
        for name in include:
            if name != _CONFIDENCE:
                parts.append(f', "{name}": {_json([item.to_dict() for item in getattr(parse, name)])}')
    parts.append("}]}\n")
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
    """Write all but the brackets that close its last list and itself."""
    head, relation = bunsetsu._linked()
    link = '"head": null, "relation": null' if head is None else f'"head": {head}, "relation": "{relation}"'
    first, last = bunsetsu._morphemes[0], bunsetsu._morphemes[len(bunsetsu._morphemes) - 1]
    parts.append(
        f'{comma}{{"text": "{_escaped(bunsetsu._text())}", "start": {first._start}, "end": {last._end}, '
        f'{_fields_of_rules(bunsetsu)}, {link}, "morphemes": ['
    )
    _add_morphemes(parts, bunsetsu._morphemes)
    comma = '], "words": ['
    for word in bunsetsu._whole_words():
        _add_word(parts, word, comma)
        comma = ", "
    comma = '], "compounds": ['
    for compound in bunsetsu._analysed():
        _add_compound(parts, compound, comma)
        comma = ", "


def _fields_of_rules(bunsetsu: Bunsetsu) -> str:
    rules: tuple[Any, ...] = bunsetsu._shape
    settings = [rules[len(rules) - 1].name]
    for rule in rules:
        if isinstance(rule, tuple) and (features := cython.cast(tuple, rule)[_FEATURES]):
            settings.append(features)  # noqa: PERF401 (a comprehension would have no C types)
    key = tuple(settings)
    found = _rule_fields.get(key)
    if found is None:
        if len(_rule_fields) > _MOST_SHAPES:
            _rule_fields.clear()
        fields = {"symbol": bunsetsu.symbol, "kakari": bunsetsu.kakari, "uke": bunsetsu.uke}
        found = _inside({**fields, "features": dict(bunsetsu.features), "fallback": bunsetsu.fallback})
        _rule_fields[key] = found
    return found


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
    cases = ", ".join(["null" if arc.case is None else f'"{_escaped(arc.case)}"' for arc in compound.arcs])
    parts.append(f'], "arcs": [{arcs}], "cases": [{cases}]}}')
