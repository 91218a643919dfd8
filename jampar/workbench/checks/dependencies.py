"""What `jampar check` asks of `(:dependency …)` rules."""

from collections.abc import Iterator
from itertools import accumulate

from jampar.corpus.notation import Head, Piece
from jampar.errors import RuleError, suggestion
from jampar.grammar.automaton import FALLBACK_SYMBOL
from jampar.grammar.syntax import RuleSet, WrittenDependency
from jampar.options import Options
from jampar.pipeline.engine import Engine
from jampar.results.bunsetsu import inputs_of
from jampar.results.links import sentence_ranges
from jampar.results.parse import Parse

_PATHS_TRIED = 200


def unknown_bunsetsu(written: RuleSet, defined: set[str]) -> Iterator[RuleError]:
    for term in (term for rule in written.dependencies for term in rule.terms if not term.is_test):
        if term.name not in defined and term.name != FALLBACK_SYMBOL:
            yield RuleError(term.location, f"no rule makes a {term.name}{suggestion(term.name, sorted(defined))}")


def example_fault(engine: Engine, rule: WrittenDependency, good: bool, pieces: list[Piece]) -> str:
    """Why an example fails, or nothing.

    The parse must have each dependency of a good example, and none of a bad one's. Where the rule pulls that way it
    must fit them too, or the example would show nothing about it.
    """
    text, offsets = "".join(piece.surface for piece in pieces), accumulate(len(piece.surface) for piece in pieces)
    heads = {end: piece.head for end, piece in zip(offsets, pieces, strict=True) if piece.closes}
    arcs = [(at, head) for at, head in enumerate(heads.values()) if head is not None]
    if not arcs:
        return "an example of a dependency gives a head, as in 太郎が>1|走る。"
    parse = next(
        (p for p in engine.parse(text, Options(_PATHS_TRIED)) if [b.end for b in p.bunsetsu] == list(heads)), None
    )
    if parse is None:
        return "no path has the bunsetsu of this example"
    return next(filter(None, (_arc_fault(engine, rule, good, parse, *arc) for arc in arcs)), "")


def _arc_fault(engine: Engine, rule: WrittenDependency, good: bool, parse: Parse, at: int, head: Head) -> str:
    found, what = parse.bunsetsu[at], f"the rule at line {rule.location.line}"
    if good == ((rule.cost or 0) <= 0) and not _fits(engine, rule, parse, at, head.bunsetsu):
        return f"{what} does not match {found.text}>{head.bunsetsu}"
    if good != (found.head == head.bunsetsu and head.label in ("", found.relation)):
        got = "ends its sentence" if found.head is None else f"is {found.text}>{found.head}{found.relation}"
        return f"{what} does not {'bring this example about' if good else 'keep out this bad example'}: it {got}"
    return ""


def _fits(engine: Engine, rule: WrittenDependency, parse: Parse, dependent: int, head: int) -> bool:
    path, scorer = inputs_of(parse.bunsetsu), engine.analysers.dependencies.scorer()
    for start, stop in sentence_ranges(parse.text, path, engine.analysers):
        if start <= dependent < head < stop:
            scorer.read(path[start:stop])
            number = engine.grammar.written.dependencies.index(rule)
            return bool(scorer.fitting(dependent - start, head - start) >> number & 1)
    return False
