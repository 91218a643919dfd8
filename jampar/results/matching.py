"""Matches the terms of the rule language against what has been parsed, as a regular expression matches text."""

import re
from collections.abc import Callable, Collection, Sequence
from functools import cache
from typing import Protocol, TypeVar

from jampar.grammar.matching import term_test
from jampar.grammar.syntax import END, START, Item, Term, WrittenRule
from jampar.morphology.pos import pos_tree
from jampar.results.morpheme import Morpheme
from jampar.results.shape import Shape

Nodes = dict[int, list[tuple[str, int]]]  # by the index of its first morpheme, each node's symbol and end


class Subject(Protocol):
    @property
    def morphemes(self) -> Sequence[Morpheme]: ...

    def nodes_at(self, start: int) -> Sequence[tuple[str, int]]: ...


S = TypeVar("S", bound=Subject)
Step = Callable[[S, int], Collection[int]]  # from where a match starts to where it can end


class MorphemeTest:
    """A term's `Test`, run on the morphemes of a parse."""

    def __init__(self, term: Term) -> None:
        self._test, self.surfaces = term_test(term), term.surfaces
        self._symbols = frozenset(self._test.symbols)
        self._reads_more = bool(term.surfaces or term.lemmas or term.marks)

    def passes(self, morpheme: Morpheme) -> bool:
        return morpheme.pos in self._symbols and (not self._reads_more or self._test.passes(morpheme._tested()))

    def places(self, morphemes: Sequence[Morpheme]) -> list[int]:
        found = [at for at, morpheme in enumerate(morphemes) if morpheme.pos in self._symbols]
        return [at for at in found if self.passes(morphemes[at])] if self._reads_more else found


def symbol_pattern(name: str) -> re.Pattern[str]:
    """Compile a name with `*` or `%` into an expression for the nonterminals that it stands for."""
    return re.compile(re.escape(name).replace(r"\*", ".*").replace("%", "[1-9]"))


def nodes_of(shape: Shape, first: int = 0) -> Nodes:
    nodes: Nodes = {}
    starts, end = [], first
    for rule in shape:
        if rule is None:
            starts.append(end)
            end += 1
        else:
            del starts[len(starts) - rule.arity + 1 :]
            nodes.setdefault(starts[-1], []).append((rule.name, end))
    return nodes


def step_of(item: Item) -> Step[Subject]:
    if isinstance(item, Term):
        return _test(item) if item.is_test else nonterminal(item, symbol_pattern(item.name).fullmatch)
    steps = [step_of(inner) for inner in item.items]
    return sequence(steps) if isinstance(item, WrittenRule) else _operator(item.operator, steps)


def _operator(name: str, steps: Sequence[Step[S]]) -> Step[S]:
    if name == ":or":
        return lambda subject, at: {end for step in steps for end in step(subject, at)}
    once = sequence(steps)
    some = _repeated(once) if name in (":many", ":some") else once
    return (lambda subject, at: {at, *some(subject, at)}) if name in (":opt", ":many") else some


def sequence(steps: Sequence[Step[S]]) -> Step[S]:
    def match(subject: S, at: int) -> Collection[int]:
        ends = first(subject, at)
        for step in others:
            if not ends:
                break
            ends = {end for start in ends for end in step(subject, start)}
        return ends

    first, *others = steps
    return match if others else first


def _repeated(step: Step[S]) -> Step[S]:
    def match(subject: S, at: int) -> Collection[int]:
        ends, new = set[int](), set(step(subject, at))
        while new:
            ends |= new
            new = {end for start in new for end in step(subject, start)} - ends
        return ends

    return match


def _test(term: Term) -> Step[Subject]:
    if term.name in (START, END):
        return lambda subject, at: (at,) if at == (0 if term.name == START else len(subject.morphemes)) else ()
    passes, endings = MorphemeTest(term).passes, ending_symbols()

    def match(subject: Subject, at: int) -> Collection[int]:
        """Match one morpheme, and a stem's ending with it if the pattern leaves that unsaid."""
        morphemes = subject.morphemes
        if at == len(morphemes) or not passes(morphemes[at]):
            return ()
        return (at + 1, at + 2) if at + 1 < len(morphemes) and morphemes[at + 1].pos in endings else (at + 1,)

    return match


def nonterminal(term: Term, fits: Callable[[str], object]) -> Step[Subject]:
    passes = MorphemeTest(term).passes

    def match(subject: Subject, at: int) -> Collection[int]:
        ends = [end for symbol, end in subject.nodes_at(at) if fits(symbol)]
        return ends if ends and passes(subject.morphemes[at]) else ()

    return match


@cache
def ending_symbols() -> frozenset[str]:
    return frozenset([pos.symbol for pos in pos_tree() if pos.is_ending])
