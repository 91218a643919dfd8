"""Entities and roles for a person to read: one line a path."""

from collections.abc import Iterator, Sequence

from jampar.formats.plain import one_line
from jampar.results.parse import Parse
from jampar.results.semantics import Predicate


def entities(parses: Sequence[Parse], number: int) -> Iterator[str]:
    return (one_line(" ".join([f"{e.text}({e.type})" for e in parse.entities])) for parse in parses)


def roles(parses: Sequence[Parse], number: int) -> Iterator[str]:
    return (one_line(" ".join([_shown(predicate) for predicate in parse.predicates])) for parse in parses)


def _shown(predicate: Predicate) -> str:
    """The cases are those of the predicate as it is inflected, so its voice is shown too."""
    notes = ",".join(predicate.notes)
    arguments = ", ".join([f"{argument.case}={argument.text}" for argument in predicate.arguments])
    return f"{predicate.lemma}{f'[{notes}]' * bool(notes)}({arguments})"
