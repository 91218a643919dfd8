"""The examples in rule files: `# + 読/み/ます` must match the rule below it, and `# - 食べ/る/ます` must not."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from jampar.chart.forest import Edge
from jampar.engine import Engine
from jampar.errors import Location, RuleError, TextError
from jampar.grammar.sexp import Source
from jampar.grammar.syntax import Pattern, Relation, RuleSet, WrittenConnection, WrittenRule
from jampar.normalise.spelling import normalised
from jampar.rank.nbest import NBest
from jampar.workbench.account import Account
from jampar.workbench.obstacles import missing_words, refuse_vague
from jampar.workbench.reading import Reading, ReadingGuide
from jampar.workbench.searching import all_edges, guided_path, ways
from jampar.workbench.words import tagged

_EXAMPLE = re.compile(r"^[ \t]*#[ \t]*([-+])[ \t]+(\S.*?)[ \t\r]*$", re.MULTILINE)
_SPLITS_TRIED = 50

Subject = WrittenRule | WrittenConnection | Pattern | Relation


class Example(NamedTuple):
    good: bool
    text: str
    location: Location
    subject: Subject | None  # what is written next in the file


def examples_of(source: Source, written: RuleSet) -> Iterator[Example]:
    declared: list[Subject] = [*written.rules, *written.connections, *written.patterns, *written.relations]
    subjects = sorted((form for form in declared if form.location.file == source.name), key=lambda form: form.location)
    for match in _EXAMPLE.finditer(source.text):
        location = source.locate(match.start(2))
        subject = next((form for form in subjects if form.location.line > location.line), None)
        yield Example(match[1] == "+", match[2], location, subject)


def failure(engine: Engine, example: Example) -> RuleError | None:
    good, text, location, subject = example
    if subject is None:
        return RuleError(location, "no rule follows this example")
    try:
        match = _match(engine, subject, text)
    except TextError as error:
        return RuleError(location, str(error))
    if bool(match) == good:
        return None
    what = f"the rule at line {subject.location.line}"
    if match:
        verb = "does not keep out" if isinstance(subject, WrittenConnection) else "matches"
        return RuleError(location, f"{what} {verb} this bad example, as {match}")
    missing = "" if isinstance(subject, Pattern) else next(missing_words(engine, Reading(text)), "")
    return RuleError(location, f"{what} does not match this example" + (missing and f". {missing}"))


def _match(engine: Engine, subject: Subject, text: str) -> str:
    """How the subject matches an example, or nothing."""
    if isinstance(subject, Pattern):
        found = subject.regex.match(normalised(text))
        return f"{text}({subject.pos})" if found and found[0] == normalised(text) else ""
    reading = Reading(text)
    if isinstance(subject, Relation):
        return _compound(engine, subject, reading)
    refuse_vague(engine, reading)
    window = guided_path(engine, reading.text, ReadingGuide(reading))
    parse = "" if window is None else Account(engine, reading.text, window).line
    if isinstance(subject, WrittenConnection):
        return parse
    _, edges = all_edges(engine, reading.text, ReadingGuide(reading, loose=True))
    for edge in edges:
        if _span(edge) == (0, reading.spelling.size) and _is_made_by(edge, subject):
            words = [step.last.word for step in NBest(0, False).steps(edge, 0) if isinstance(step, Edge)]
            return "/".join(tagged(word, reading.spelling) for word in dict.fromkeys(words))
    # The example may give the rule some context, if the whole of it parses.
    phrases = [edge for edge in edges if edge.symbol and edge.symbol.is_bunsetsu and _span(edge) in reading.bunsetsu]
    return parse if any(_is_made_by(edge, subject) for edge in _below(phrases)) else ""


def _compound(engine: Engine, relation: Relation, reading: Reading) -> str:
    ends = {reading.spelling.offset(piece.end) for piece in reading.pieces}
    for found in engine.compound(reading.text, _SPLITS_TRIED):
        if ends <= {word.end for word in found.words}:
            return str(found) if any(arc.relation == relation.name for arc in found.arcs) else ""
    return ""


def _span(edge: Edge) -> tuple[int, int]:
    return edge.first.start, edge.last.end


def _is_made_by(edge: Edge, rule: WrittenRule) -> bool:
    return any(way.rule is not None and way.rule.location == rule.location for way in ways(edge))


def _below(roots: list[Edge]) -> set[Edge]:
    found, pending = set(roots), list(roots)
    while pending:
        new = {part for way in ways(pending.pop()) for part in (way.left, way.right) if part is not None} - found
        found |= new
        pending += new
    return found
