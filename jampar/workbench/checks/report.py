"""Runs all the checks over a grammar."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from jampar.dictionary.lexicon import Lexicon
from jampar.errors import Location, RuleError
from jampar.grammar.compiler import Grammar
from jampar.grammar.expansion import expand
from jampar.grammar.reader import read_rules
from jampar.grammar.sexp import Source
from jampar.grammar.syntax import RuleSet, terms_of
from jampar.model.model import Model
from jampar.pipeline.engine import Engine
from jampar.workbench.checks.dependencies import unknown_bunsetsu
from jampar.workbench.checks.examples import examples_of, failure
from jampar.workbench.checks.idle_tests import idle_tests
from jampar.workbench.checks.structure import dead_rules, duplicates, unary_cycles


class Report(NamedTuple):
    faults: list[RuleError]
    rules: int = 0
    examples: int = 0
    complete: bool = False  # if not, the grammar does not compile, and the other checks wait


def check(sources: Sequence[Source], names: Collection[str], model: Model, user: Sequence[Lexicon]) -> Report:
    """The faults in the named files of a grammar."""
    if unreadable := [fault for source in sources for fault in _syntax_faults(source)]:
        return Report(unreadable)
    written = read_rules(sources)
    undefined: list[RuleError] = []
    try:
        plain = expand(written.rules, undefined.append)
    except RuleError as error:
        return Report([*undefined, error])
    undefined += unknown_bunsetsu(written, {rule.head for rule in plain})
    cycles = list(unary_cycles(written.rules, plain))
    explained = _rules_at(written, undefined)
    dead = [] if cycles else [fault for fault in dead_rules(written.rules, plain) if fault.location not in explained]
    faults = [fault for fault in [*undefined, *dead, *duplicates(written, plain)] if fault.location.file in names]
    if cycles:
        return Report(_in_order([*faults, *cycles]))
    engine = Engine(Grammar(written, lambda _: None), model, user)
    examples = [example for source in sources if source.name in names for example in examples_of(source, written)]
    faults += [fault for fault in idle_tests(engine) if fault.location.file in names]
    faults += [fault for example in examples if (fault := failure(engine, example))]
    rules = sum(form.location.file in names for forms in written for form in forms)
    return Report(_in_order(faults), rules, len(examples), True)


def _syntax_faults(source: Source) -> list[RuleError]:
    try:
        read_rules([source])
    except RuleError as error:
        return [error]
    return []


def _rules_at(written: RuleSet, faults: list[RuleError]) -> set[Location]:
    """The rules that these faults lie in, which need no second complaint."""
    places = {fault.location for fault in faults}
    return {rule.location for rule in written.rules if any(term.location in places for term in terms_of(rule.items))}


def _in_order(faults: list[RuleError]) -> list[RuleError]:
    return sorted(faults, key=lambda fault: (fault.location, fault.cause))
