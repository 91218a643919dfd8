"""The examples in rule files: `# + 読/み/ます` must match the rule below it, and `# - 食べ/る/ます` must not."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from jampar.corpus.expected import ExpectedConstraint, ExpectedParse
from jampar.corpus.notation import read_pieces
from jampar.errors import Location, RuleError, SourceError, TextError
from jampar.grammar.sexp import Source
from jampar.grammar.syntax import Pattern, Relation, RuleSet, WrittenConnection, WrittenDependency, WrittenRule
from jampar.lookup.patterns import matcher
from jampar.pipeline.engine import Engine
from jampar.pipeline.lone_compound import analyse_compound
from jampar.probes.views import EdgeView
from jampar.text.normalised import normalise
from jampar.workbench.checks.dependencies import example_fault
from jampar.workbench.explain.account import Account
from jampar.workbench.explain.obstacles import missing_words, refuse_vague
from jampar.workbench.searching import all_edges, constrained_path, hyperedges
from jampar.workbench.words import tagged

_EXAMPLE = re.compile(r"^[ \t]*#[ \t]*([-+])[ \t]+(\S.*?)[ \t\r]*$", re.MULTILINE)
_SPLITS_TRIED = 50

Subject = WrittenRule | WrittenConnection | Pattern | Relation | WrittenDependency


class RuleExample(NamedTuple):
    good: bool
    text: str
    location: Location
    subject: Subject | None  # what is written next in the file


def examples_of(source: Source, written: RuleSet) -> Iterator[RuleExample]:
    # Relations come first, since the gain of one is a connection at the same place.
    declared: list[Subject] = [*written.relations, *written.rules, *written.connections, *written.patterns]
    declared += written.dependencies
    subjects = sorted((form for form in declared if form.location.file == source.name), key=lambda form: form.location)
    for match in _EXAMPLE.finditer(source.text):
        location = source.locate(match.start(2))
        subject = next((form for form in subjects if form.location.line > location.line), None)
        yield RuleExample(match[1] == "+", match[2], location, subject)


def failure(engine: Engine, example: RuleExample) -> RuleError | None:
    good, text, location, subject = example
    if subject is None:
        return RuleError(location, "no rule follows this example")
    try:
        pieces = [] if isinstance(subject, Pattern) else read_pieces(text, location.file, location.line)
    except SourceError as error:
        return RuleError(location._replace(column=location.column + error.location.column - 1), error.cause)
    if isinstance(subject, WrittenDependency):
        cause = example_fault(engine, subject, good, pieces)
        return RuleError(location, cause) if cause else None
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
    missing = "" if isinstance(subject, Pattern) else next(missing_words(engine, ExpectedParse(text)), "")
    return RuleError(location, f"{what} does not match this example" + (missing and f". {missing}"))


def _match(engine: Engine, subject: WrittenRule | WrittenConnection | Pattern | Relation, text: str) -> str:
    """How the subject matches an example, or nothing."""
    if isinstance(subject, Pattern):
        found = matcher(subject).match(normalise(text))
        return f"{text}({subject.pos})" if found and found[0] == normalise(text) else ""
    expected = ExpectedParse(text)
    if isinstance(subject, Relation):
        return _compound(engine, subject, expected)
    refuse_vague(engine, expected)
    trace = constrained_path(engine, expected.text, ExpectedConstraint(expected))
    parse = "" if trace is None else Account(engine, expected.text, trace).line
    if isinstance(subject, WrittenConnection):
        return parse
    _, edges = all_edges(engine, expected.text, ExpectedConstraint(expected, loose=True))
    for edge in edges:
        if _span(edge) == (0, expected.normalised.size) and _is_made_by(edge, subject):
            words = [leaf.word for leaf in edge.leaves()]
            return "/".join(tagged(word, expected.normalised) for word in dict.fromkeys(words))
    # The example may give the rule some context, if the whole of it parses.
    phrases = [edge for edge in edges if edge.symbol and edge.symbol.is_bunsetsu and _span(edge) in expected.bunsetsu]
    return parse if any(_is_made_by(edge, subject) for edge in _below(phrases)) else ""


def _compound(engine: Engine, relation: Relation, expected: ExpectedParse) -> str:
    ends = {expected.normalised.offset(piece.end) for piece in expected.pieces}
    analyses = analyse_compound(engine, expected.text, _SPLITS_TRIED)
    fitting = [found for found in analyses if ends <= {word.end for word in found.words}]
    closest = min(fitting, key=lambda found: len(found.words), default=None)
    return str(closest) if closest and any(arc.relation == relation.name for arc in closest.arcs) else ""


def _span(edge: EdgeView) -> tuple[int, int]:
    return edge.first.start, edge.last.end


def _is_made_by(edge: EdgeView, rule: WrittenRule) -> bool:
    return any(
        hyperedge.rule is not None and hyperedge.rule.location == rule.location for hyperedge in hyperedges(edge)
    )


def _below(roots: list[EdgeView]) -> set[EdgeView]:
    found, pending = set(roots), list(roots)
    while pending:
        new = {
            part
            for hyperedge in hyperedges(pending.pop())
            for part in (hyperedge.left, hyperedge.right)
            if part is not None
        } - found
        found |= new
        pending += new
    return found
