"""Gold entities and roles, read from JSON lines or from the `<NE>` and `<rel>` tags of KNP's format."""

import json
import re
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from jampar.corpus.gold import GoldSentence, read_knp
from jampar.errors import Location, SourceError
from jampar.semantics.table import TYPES, semantic_table
from jampar.text.json_lines import is_remark
from jampar.text.normalised import normalise

OPTIONAL = "OPTIONAL"  # the type of a stretch that the gold leaves undecided

Span = tuple[int, int]

_BASE_PHRASE = re.compile(r"\+(?: -?\d+[DPIA](?: (.*))?)?")
_ENTITY = re.compile(r"<NE:([A-Z]+):((?:\\>|[^>])+)>|<ne type=\"([A-Z]+)\" target=\"([^\"]+)\"[^>]*>")
_RELATION = re.compile(r"<rel ((?:\w+=\"[^\"]*\" ?)+)/>")
_ATTRIBUTE = re.compile(r'(\w+)="([^"]*)"')


class GoldArgument(NamedTuple):
    case: str
    spans: list[Span]  # its phrase, and any others that are as good


class GoldPredicate(NamedTuple):
    span: Span
    arguments: list[GoldArgument]


class SemanticSentence(NamedTuple):
    name: str
    text: str
    entities: list[tuple[int, int, str]]
    predicates: list[GoldPredicate]


def stands_for(span: Span, phrase: Span) -> bool:
    """Whether a phrase of the gold holds more than half of a span."""
    return 0 < span[1] - span[0] < 2 * (min(span[1], phrase[1]) - max(span[0], phrase[0]))


def read_json_lines(lines: Iterable[str], name: str) -> Iterator[SemanticSentence]:
    """Read objects with `text`, `entities` and `predicates`, or lines as `jmp -f jsonl` prints them."""
    for number, line in enumerate(lines, 1):
        if not is_remark(line):
            try:
                yield _of_json(json.loads(line), f"{name}:{number}")
            except json.JSONDecodeError as error:
                raise SourceError(Location(name, number), f"not a line of JSON: {error.msg}") from None
            except KeyError as error:
                raise SourceError(Location(name, number), f"the field {error} is missing") from None
            except ValueError as error:
                raise SourceError(Location(name, number), str(error)) from None
            except (TypeError, AttributeError, IndexError, RecursionError):
                raise SourceError(Location(name, number), "expected `text`, with `entities` or `predicates`") from None


def _of_json(line: dict[str, Any], name: str) -> SemanticSentence:
    text, found = line["text"] + "", line["parses"][0] if "parses" in line else line
    if "entities" not in found and "predicates" not in found:
        raise TypeError

    def span(item: dict[str, Any]) -> Span:
        start, end = _whole(item["start"]), _whole(item["end"])
        if not (type(start) is type(end) is int and 0 <= start < end <= len(text)):
            raise ValueError(f"{start!r} to {end!r} is no span of a text of {len(text)} characters")
        return start, end

    def argument(item: dict[str, Any]) -> GoldArgument:
        return GoldArgument(item["case"] + "", [span(item), *map(span, item.get("also", ()))])

    entities = [(*span(entity), _checked(entity["type"])) for entity in found.get("entities", ())]
    predicates = [GoldPredicate(span(p), list(map(argument, p["arguments"]))) for p in found.get("predicates", ())]
    return SemanticSentence(str(line.get("id", name)), text, entities, predicates)


def _whole(offset: Any) -> Any:
    """An offset as an integer, if it is one that a data frame has saved as 2.0."""
    return int(offset) if type(offset) is float and offset.is_integer() else offset


def _checked(written: str) -> str:
    """The type of an entity, which may be written in any case and width."""
    kind = normalise(written.strip()).upper()
    if kind not in (*TYPES, OPTIONAL):
        raise ValueError(f"the type of an entity is one of {', '.join(TYPES)} and {OPTIONAL}, not {written!r}")
    return kind


def has_knp_tags(lines: list[str]) -> bool:
    return any(line.startswith("+ ") and (_ENTITY.search(line) or _RELATION.search(line)) for line in lines)


def read_knp_tags(lines: list[str], name: str) -> Iterator[SemanticSentence]:
    tags: list[list[str]] = [[]]  # of each base phrase of each sentence
    for line in lines:
        if line.rstrip() == "EOS":
            tags.append([])
        elif match := _BASE_PHRASE.fullmatch(line.rstrip()):
            tags[-1].append(match[1] or "")
    for gold, own in zip(read_knp(lines, name), tags, strict=False):
        if gold.words:
            try:
                yield _of_knp(gold, own)
            except ValueError as error:
                raise SourceError(gold.location, str(error)) from None


def _of_knp(gold: GoldSentence, tags: list[str]) -> SemanticSentence:
    text, starts = gold.text, [start for start, _ in gold.phrases]
    spans = list(zip(starts, [*starts[1:], len(text)], strict=True)) if starts else []
    entities, predicates = [], []
    for span, written in zip(spans, tags, strict=True):
        for match in _ENTITY.finditer(written):
            entities.append(_entity(text, span, (match[2] or match[4]).replace("\\>", ">"), match[1] or match[3]))
        relations = [dict(_ATTRIBUTE.findall(match[1])) for match in _RELATION.finditer(written)]
        own = [r for r in relations if r.get("sid") == gold.name and r.get("id", "").isdecimal()]
        if any(int(relation["id"]) >= len(spans) for relation in own):
            raise ValueError("a <rel> tag names a base phrase that this sentence does not have")
        arguments = [GoldArgument(r.get("type", ""), [spans[int(r["id"])]]) for r in own]
        classes = {word.pos for word in gold.words if span[0] <= word.start < span[1]}
        if arguments and (span == spans[-1] or classes & semantic_table().gold_predicates):
            predicates.append(GoldPredicate(span, arguments))
    return SemanticSentence(gold.name, text, entities, predicates)


def _entity(text: str, phrase: Span, name: str, kind: str) -> tuple[int, int, str]:
    """The span and type of an entity, whose tag stands on the base phrase in which it ends."""
    start = text.rfind(name, max(0, phrase[0] - len(name) + 1), phrase[1])
    if start < 0:
        raise ValueError(f"the entity {name} does not end in the base phrase that has its tag")
    return start, start + len(name), _checked(kind)
