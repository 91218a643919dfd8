"""Reads a search pattern, which is the right side of a rule. docs/guides/search.md describes it."""

from collections.abc import Callable, Collection, Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from jampar.corpus.automaton import Automaton, Expression, Operation
from jampar.corpus.line import Line
from jampar.errors import Location, RuleError, suggestion
from jampar.grammar.automaton import FALLBACK_SYMBOL
from jampar.grammar.compiler import Grammar
from jampar.grammar.conditions import Operand, operands_of
from jampar.grammar.declared_pos import with_marks
from jampar.grammar.glossary import Glossary
from jampar.grammar.matching import matching_pos
from jampar.grammar.reader import OPERATORS, read_items, split_options
from jampar.grammar.sexp import Atom, Form, Sexp, Source
from jampar.grammar.syntax import END, START, Features, Group, Item, Term, WrittenRule
from jampar.results.bunsetsu import Bunsetsu
from jampar.results.matching import MorphemeTest, nonterminal, step_of, symbol_pattern
from jampar.semantics.table import TYPES, semantic_table

NAME = "pattern"  # stands for a file's name in errors
_BUNSETSU, _ENTITY, _ROLES = ":bunsetsu", ":entity", ":roles"
_OPTIONS = ":features", ":head", _ENTITY, _ROLES
_OWN_FEATURES = ("kakari", "uke", "relation")

Starts = Callable[[Line], Collection[int]]
Condition = Callable[[Line, int], bool]  # on the bunsetsu of that index


class SearchPattern(NamedTuple):
    expression: Expression
    starts: Starts  # every place where a match of one morpheme or more could start
    may_be_empty: bool = False
    needs: tuple[MorphemeTest, ...] = ()  # each is passed somewhere in a line that has a match
    conditions: Sequence[Condition] = ()  # of a whole pattern, on the bunsetsu that its match ends in


def read_pattern(text: str, grammar: Grammar) -> SearchPattern:
    text = " ".join(text.splitlines())
    try:
        form, *others = Source(NAME, f"({text}\n)").forms()
        if others:
            raise RuleError(others[0].location, "this ( follows a ) that closes nothing")
        return _Reader(grammar).whole(with_marks(form, grammar.tables.classes))
    except RuleError as error:
        _, line, column, _ = error.location
        column = max(1, column - 1) if line == 1 else len(text)
        raise RuleError(Location(NAME, 1, column, text), error.cause) from None


class _Reader:
    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar

    def whole(self, form: Form) -> SearchPattern:
        """Read a whole pattern. Options at its end test the bunsetsu that its match ends in."""
        body, options = split_options(form.items, _OPTIONS)
        if not (body or options):
            raise RuleError(form.location, "the pattern is empty")
        conditions = self._conditions(options)
        if not body:
            return _bunsetsu(conditions)
        return self._sequence(body)._replace(conditions=conditions)

    def _sequence(self, nodes: list[Sexp]) -> SearchPattern:
        return _combined(":seq", [self._operand(operand) for operand in operands_of(nodes)])

    def _operand(self, operand: Operand) -> SearchPattern:
        if not isinstance(operand, Form):
            return self._item(read_items(list(operand))[0])
        keyword = operand.items[0].text if operand.items and isinstance(operand.items[0], Atom) else ""
        if keyword == _BUNSETSU:
            body, options = split_options(operand.items[1:], _OPTIONS)
            return _bunsetsu(self._conditions(options), self._sequence(body) if body else None)
        if keyword == _ENTITY:
            return _entity(_entity_types(operand.items))
        if keyword in OPERATORS and keyword != ":marked" and len(operand.items) > 1:
            return _combined(keyword, [self._operand(inner) for inner in operands_of(operand.items[1:])])
        if not keyword.startswith(":"):
            hint = f"write ({_BUNSETSU} TERM…) or an operator such as (:or TERM…)"
            raise RuleError(operand.location, f"a pattern builds no subtree; {hint}")
        return self._item(read_items([operand])[0])

    def _item(self, item: Item) -> SearchPattern:
        if not isinstance(item, Term):
            return _combined(item.operator if isinstance(item, Group) else ":seq", list(map(self._item, item.items)))
        if item.name in (START, END):
            return SearchPattern(step_of(item), lambda line: (), may_be_empty=True)
        test = MorphemeTest(item)
        if item.is_test:
            return SearchPattern(step_of(item), lambda line: line.passing(test), needs=(test,))
        if symbols := self._with_kinds(list(filter(symbol_pattern(item.name).fullmatch, self._symbols))):
            return SearchPattern(nonterminal(item, symbols.__contains__), lambda line: line.starts_of(symbols))
        return self._by_name(item)

    def _with_kinds(self, symbols: list[str]) -> frozenset[str]:
        """Add the nonterminals that each can be alone.

        By (_Verb2 _Godan2), a _Godan2 is a _Verb2, even where its parse had no use for that rule.
        """
        unary = [rule for rule in self._grammar.rules if len(rule.body) == 1 and rule.head.startswith("_")]
        for symbol in symbols:
            kinds = {kind for rule in unary if rule.head == symbol for kind in rule.body[0] if isinstance(kind, str)}
            symbols += sorted(kinds.difference(symbols))
        return frozenset(symbols)

    def _by_name(self, term: Term) -> SearchPattern:
        """The pattern for a Japanese name: the terms that its `(:name …)` lists, or else its nonterminals."""
        written = self._grammar.written
        items: list[Item] = [
            Group(":seq", name.items, name.location) for name in written.names if name.name == term.name
        ]
        glossed = [term._replace(name=symbol) for symbol in Glossary(written).called(term.name)]
        if items and (term.surfaces or term.lemmas):
            raise RuleError(term.location, f"{term.name} takes no surface or lemma; write @POS=lemma")
        if found := items or [item for item in glossed if item.name in self._symbols]:
            return _combined(":or", list(map(self._item, found)))
        if term.location.file != NAME:  # of a rule file that was left out
            return SearchPattern(lambda line, at: (), lambda line: ())
        hint = f" (did you mean @{term.name}?)" if matching_pos("@" + term.name) else ""
        hint = hint or suggestion(term.name, [*sorted(self._symbols), *(name.name for name in written.names)])
        word = "" if term.name.isascii() else f"; for a word, write @any={term.name} or @any:{term.name}"
        raise RuleError(term.location, f"no rule defines {term.name}{word or hint}")

    @cached_property
    def _symbols(self) -> set[str]:
        return {FALLBACK_SYMBOL, *(rule.head.partition(" ")[0] for rule in self._grammar.rules)}

    def _conditions(self, options: dict[str, list[Sexp]]) -> list[Condition]:
        """The tests that options put on a bunsetsu, the slowest last."""
        for keyword, *nodes in options.values():
            if not nodes:
                raise RuleError(keyword.location, "nothing follows this option")
        conditions = [self._feature(node) for node in options.get(":features", ())[1:]]
        if ":head" in options:
            has = _having(self._sequence(options[":head"][1:]))
            conditions.append(lambda line, at: (head := line.bunsetsu[at].head) is not None and has(line, head))
        if _ENTITY in options:
            types = _entity_types(options[_ENTITY])
            conditions.append(lambda line, at: not types.isdisjoint(line.entity_types(at)))
        return conditions + [self._role(node) for node in options.get(_ROLES, ())[1:]]

    def _role(self, node: Sexp) -> Condition:
        """Read a role: a case, and then what could stand inside `(:bunsetsu …)`."""
        if not (isinstance(node, Form) and node.items and isinstance(node.items[0], Atom)):
            raise RuleError(node.location, "a role is written (CASE) or (CASE TERM…), as in (ニ :entity PERSON)")
        cases = _chosen(node.items[0], semantic_table().all_cases, "case")
        body, options = split_options(node.items[1:], _OPTIONS)
        tests = [*([_having(self._sequence(body))] if body else []), *self._conditions(options)]
        return lambda line, at: any(
            case in cases and all(holds(line, other) for holds in tests) for case, other in line.arguments(at)
        )

    def _feature(self, node: Sexp) -> Condition:
        texts = [item.text for item in node.items if isinstance(item, Atom)] if isinstance(node, Form) else []
        if not isinstance(node, Form) or len(texts) != 2 or len(node.items) != 2:
            raise RuleError(node.location, "a feature is written (name value), (name value|value) or (name *)")
        name, wanted = texts[0], set(texts[1].split("|"))
        known = sorted({*_OWN_FEATURES, *(name for name, _ in _features(self._grammar.written.rules))})
        if name not in known:
            hint = suggestion(name, known) or f"; they are {', '.join(known)}"
            raise RuleError(node.location, f"no rule sets the feature {name}{hint}")
        if "*" in wanted:
            return lambda line, at: bool(_values(line.bunsetsu[at], name))
        return lambda line, at: not wanted.isdisjoint(_values(line.bunsetsu[at], name))


def _chosen(atom: Atom, known: Sequence[str], what: str) -> frozenset[str]:
    """The names between `|`, or all for `*`."""
    names = known if atom.text == "*" else atom.text.split("|")
    for name in names:
        if name not in known:
            raise RuleError(atom.location, f"there is no {what} {name}; they are {', '.join(known)}")
    return frozenset(names)


def _entity_types(nodes: Sequence[Sexp]) -> frozenset[str]:
    if len(nodes) != 2 or not isinstance(nodes[1], Atom):
        raise RuleError(nodes[0].location, f"{_ENTITY} takes a type such as PERSON, several such as DATE|TIME, or *")
    return _chosen(nodes[1], TYPES, "type of entity")


def _entity(types: frozenset[str]) -> SearchPattern:
    def step(line: Line, at: int) -> Collection[int]:
        end, kind = line.entities.get(at, (at, ""))
        return (end,) if kind in types else ()

    return SearchPattern(step, lambda line: line.entities)


def _features(items: Sequence[Item]) -> Iterator[tuple[str, str]]:
    for item in items:
        features: Features = item.features if isinstance(item, WrittenRule) else ()
        yield from features
        yield from () if isinstance(item, Term) else _features(item.items)


def _values(bunsetsu: Bunsetsu, name: str) -> Sequence[str]:
    """The values of a feature. One such as causative-passive is each of its parts too."""
    if name == "uke":
        return bunsetsu.uke
    value = getattr(bunsetsu, name) if name in _OWN_FEATURES else bunsetsu.features.get(name)
    return (value, *value.split("-")) if value else ()


def _combined(name: str, parts: list[SearchPattern]) -> SearchPattern:
    if len(parts) == 1 and name in (":seq", ":or"):
        return parts[0]
    empty = [part.may_be_empty for part in parts]
    opening = parts if name == ":or" or all(empty) else parts[: empty.index(False) + 1]

    def starts(line: Line) -> Collection[int]:
        return {start for part in opening for start in part.starts(line)}

    is_optional = name in (":opt", ":many") or (any(empty) if name == ":or" else all(empty))
    needs = () if is_optional or name == ":or" else tuple(test for part in parts for test in part.needs)
    return SearchPattern(Operation(name, [part.expression for part in parts]), starts, is_optional, needs)


def _having(inner: SearchPattern) -> Condition:
    """Whether a bunsetsu has a match in it. Each is searched once, however many others depend on it."""
    automaton = Automaton(inner.expression)

    def has(line: Line, index: int) -> bool:
        if (automaton, index) not in line.searched:
            first, stop = line.firsts[index : index + 2]
            line.searched[automaton, index] = bool(automaton.longest(line, range(first, stop), bool, stop))
        return line.searched[automaton, index]

    return has


def _bunsetsu(conditions: list[Condition], inner: SearchPattern | None = None) -> SearchPattern:
    """A whole bunsetsu that has a match of `inner` in it."""
    conditions = [_having(inner), *conditions] if inner else conditions

    def step(line: Line, at: int) -> Collection[int]:
        index = line.owner(at)
        if at != line.firsts[index] or index == len(line.bunsetsu):
            return ()
        for holds in conditions:
            if not holds(line, index):
                return ()
        return (line.firsts[index + 1],)

    def starts(line: Line) -> Collection[int]:
        return line.firsts[:-1] if inner is None else {line.firsts[line.owner(at)] for at in inner.starts(line)}

    return SearchPattern(step, starts, needs=inner.needs if inner else ())
