# cython: nonecheck=True, boundscheck=True
"""One JSON object a unit, with the names of the Python API.

It prints what `to_dict()` gives, but writes the text itself, since dicts and `json` would take ten times as long.
"""

import json
import re
from collections.abc import Collection, Iterator, Sequence
from typing import Any

import cython

from jampar.formats.writer import Writer, encoded
from jampar.grammar.automaton import Rule
from jampar.morphology.word_tags import Tags
from jampar.results.bunsetsu import Bunsetsu
from jampar.results.compound import Compound
from jampar.results.morpheme import Morpheme
from jampar.results.parse import Parse
from jampar.results.word import Word

# JSON allows these raw, but readers of lines break at some, and terminals obey others.
_UNSAFE = re.compile("[\x7f-\x9f\u2028-\u202e\u2066-\u2069]")
_PIECE = 1 << 16  # bytes, after which the output is handed on
_BYTES_A_CHARACTER = 400  # that a parse tends to take
_CONFIDENCE = "confidence"
_MOST_SHAPES = 20_000
_FEATURES = Rule._fields.index("features")  # by index it is read several times as fast as by name

_encode = json.JSONEncoder(ensure_ascii=False).encode
_tag_fields: dict[Tags, bytes] = {}
_rule_fields: dict[tuple[object, ...], bytes] = {}  # by a bunsetsu's symbol, and the features that its rules set


def jsonl(parses: Sequence[Parse], number: int, include: Collection[str] = (), **place: int) -> Iterator[bytes]:
    """`include` names what to add, and `place` says where in the input a sentence was cut from."""
    text, with_confidence = parses[0].text, _CONFIDENCE in include
    out: Writer = Writer(min(_PIECE, _BYTES_A_CHARACTER * len(text)))
    _add_text(out, b'{"text": "', text)
    out.raw(b'", ')
    for name, value in place.items():
        out.raw(encoded(f'"{name}": {value}, '))
    opening = b'"parses": [{"rank": '
    for parse in parses:
        _add_number(out, opening, parse.rank)
        _add_number(out, b', "cost": ', parse.cost)
        if with_confidence:
            out.raw(encoded(f', "probability": {parse.probability!r}'))
        out.raw(b', "bunsetsu": [')
        opening, phrases = b'}, {"rank": ', parse.bunsetsu
        for at in range(len(phrases)):
            _add_bunsetsu(out, phrases[at], b', {"text": "' if at else b'{"text": "')
            out.raw(encoded(f'], "confidence": {phrases[at].confidence!r}}}') if with_confidence else b"]}")
            if out.size > _PIECE:
                yield out.taken()
        out.raw(b"]")
        for name in include:
            if name != _CONFIDENCE:
                out.raw(encoded(f', "{name}": {_json([item.to_dict() for item in getattr(parse, name)])}'))
    out.raw(b"}]}\n")
    yield out.taken()


def json_line(value: object) -> str:
    return _json(value) + "\n"


def _json(value: object) -> str:
    return _UNSAFE.sub(lambda match: f"\\u{ord(match[0]):04x}", _encode(value))


def _escaped(text: str) -> str:
    """What stands between the quotation marks."""
    for character in text:
        code = ord(character)
        if code <= 0x2069 and (code < 0x20 or code in (0x22, 0x5C) or 0x7F <= code <= 0x9F or code >= 0x2028):
            quoted = _json(text)
            return quoted[1 : len(quoted) - 1]
    return text


def _add_text(out: Writer, before: bytes, text: str) -> None:
    out.raw(before)
    out.text(text, _escaped)


def _add_number(out: Writer, before: bytes, number: int) -> None:
    out.raw(before)
    out.number(number)


def _add_span(out: Writer, opening: bytes, text: str, start: int, end: int) -> None:
    _add_text(out, opening, text)
    _add_number(out, b'", "start": ', start)
    _add_number(out, b', "end": ', end)


def _add_bunsetsu(out: Writer, bunsetsu: Bunsetsu, opening: bytes) -> None:
    """Write all but the brackets that close its last list and itself."""
    head, relation = bunsetsu._linked()
    first, last = bunsetsu._morphemes[0], bunsetsu._morphemes[len(bunsetsu._morphemes) - 1]
    _add_span(out, opening, bunsetsu._text(), first._start, last._end)
    out.raw(_fields_of_rules(bunsetsu))
    if head is None or relation is None:
        out.raw(b', "head": null, "relation": null, "morphemes": [')
    else:
        _add_number(out, b', "head": ', head)
        _add_text(out, b', "relation": "', relation)
        out.raw(b'", "morphemes": [')
    _add_morphemes(out, bunsetsu._morphemes)
    opening = b'], "words": [{"surface": "'
    for word in bunsetsu._whole_words():
        _add_word(out, word, opening)
        opening = b', {"surface": "'
    opening = b'], "compounds": [{"text": "'
    for compound in bunsetsu._analysed():
        _add_compound(out, compound, opening)
        opening = b', {"text": "'


def _fields_of_rules(bunsetsu: Bunsetsu) -> bytes:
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
        found = b", " + _inside({**fields, "features": dict(bunsetsu.features), "fallback": bunsetsu.fallback})
        _rule_fields[key] = found
    return found


def _inside(fields: dict[str, object]) -> bytes:
    return encoded(_json(fields).removeprefix("{").removesuffix("}"))


def _add_morphemes(out: Writer, morphemes: tuple[Morpheme, ...]) -> None:
    opening = b'{"surface": "'
    for morpheme in morphemes:
        _add_span(out, opening, morpheme._surface, morpheme._start, morpheme._end)
        _add_text(out, b', "pos": "', morpheme._pos)
        _add_text(out, b'", "reading": "', morpheme._read())
        _add_text(out, b'", "lemma": "', morpheme._lemma())
        _add_text(out, b'", "normal": "', morpheme._normal())
        out.raw(b'"}')
        opening = b', {"surface": "'


def _add_word(out: Writer, word: Word, opening: bytes) -> None:
    tags = word._tagged()
    fields = _tag_fields.get(tags)
    if fields is None:
        names = "pos", "subpos", "conjugation", "form", "upos"
        fields = _tag_fields[tags] = b'", ' + _inside({name: getattr(tags, name) for name in names}) + b"}"
    _add_span(out, opening, word._surface, word._offset, word._offset + len(word._surface))
    _add_text(out, b', "lemma": "', word._lemma())
    _add_text(out, b'", "reading": "', word._reading())
    _add_text(out, b'", "normal": "', word._normal())
    out.raw(fields)


def _add_compound(out: Writer, compound: Compound, opening: bytes) -> None:
    _add_text(out, opening, compound.text)
    _add_number(out, b'", "cost": ', compound.cost)
    out.raw(b', "words": [')
    _add_morphemes(out, compound.words)
    arcs = ", ".join([f'[{arc[0]}, {arc[1]}, "{_escaped(arc[2])}"]' for arc in compound.arcs])
    cases = ", ".join(["null" if arc.case is None else f'"{_escaped(arc.case)}"' for arc in compound.arcs])
    out.raw(encoded(f'], "arcs": [{arcs}], "cases": [{cases}]}}'))
