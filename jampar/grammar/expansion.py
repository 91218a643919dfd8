"""Expands written rules into plain ones: no variables, options, repeats or embedded subtrees.

Each place of a plain rule is a choice among tests and nonterminals, so alternatives of one term
do not multiply the rules.
"""

from collections.abc import Callable
from itertools import product
from math import prod
from typing import NamedTuple

from jampar.errors import Location, RuleError, suggestion
from jampar.grammar.automaton import Test
from jampar.grammar.matching import glob, matching_pos
from jampar.grammar.syntax import Features, Group, Item, Term, WrittenRule, terms_of

MAX_EXPANSIONS = 4096
_DIGITS = "123456789"


# A nonterminal's key is its name, and after a space whatever sets it apart from others of that name.
Choice = tuple[Test | str, ...]
Body = tuple[Choice, ...]


class PlainRule(NamedTuple):
    head: str
    body: Body
    cost: int
    features: Features
    location: Location


class Binding(NamedTuple):
    star: str | None
    digit: str | None


def expand(rules: list[WrittenRule], on_undefined: Callable[[RuleError], None]) -> list[PlainRule]:
    return _productive(_Expansion(rules, on_undefined).rules)


class _Expansion:
    def __init__(self, written: list[WrittenRule], on_undefined: Callable[[RuleError], None]) -> None:
        self.rules: list[PlainRule] = []
        self._names: dict[str, None] = {}
        self._globs: dict[str, list[str]] = {}
        self._restricted: dict[str, tuple[str, Term]] = {}
        self._private = 0
        bindings = self._bind(written)
        for rule, found in zip(written, bindings, strict=True):
            for term in terms_of(rule.items):
                if not term.is_test and not self._defined(term.name):
                    hint = suggestion(term.name, [*self._names])
                    if matching_pos("@" + term.name):
                        hint = f" (did you mean @{term.name}?)"
                    on_undefined(RuleError(term.location, f"no rule defines {term.name}{hint}"))
            for binding in found:
                self._add(_substitute(rule.head, binding), rule, binding)
        self._restrict_all()

    def _bind(self, written: list[WrittenRule]) -> list[list[Binding]]:
        """Find the values of each rule's variables, and with them the names of all nonterminals."""
        bindings: list[list[Binding]] = [[] for _ in written]
        pending = list(range(len(written)))
        for _ in range(len(written) + 1):  # a * may range over names that another * makes
            known = len(self._names)
            for index in pending:
                rule = written[index]
                terms = terms_of(rule.items)
                digits = _DIGITS if any(term.name.endswith("%") for term in terms) else [None]
                stars = self._stars(terms) if "*" in rule.head else [None]
                bindings[index] = [Binding(star, digit) for star in stars for digit in digits]
                self._names |= dict.fromkeys(_substitute(rule.head, binding) for binding in bindings[index])
                if len(bindings[index]) > MAX_EXPANSIONS:
                    raise _too_many(rule.location)
            pending = [index for index in pending if "*" in written[index].head]
            if len(self._names) == known:
                return bindings
        raise _too_many(written[pending[0]].location)

    def _stars(self, terms: list[Term]) -> list[str]:
        term = next(term for term in terms if "*" in term.name)
        pattern = glob(term.name.removeprefix("@").replace("%", ""))
        names = matching_pos(term.name) if term.is_test else self._names
        stems = [name[:-1] for name in names if name[-1] in _DIGITS] if term.name.endswith("%") else names
        return list(dict.fromkeys(match[1] for stem in stems if (match := pattern.fullmatch(stem))))

    def _defined(self, name: str) -> bool:
        return any(self._named(name.replace("%", digit)) for digit in _DIGITS)

    def _named(self, name: str) -> list[str]:
        if "*" not in name:
            return [name] if name in self._names else []
        if name not in self._globs:
            self._globs[name] = list(filter(glob(name).fullmatch, self._names))
        return self._globs[name]

    def _add(self, head: str, rule: WrittenRule, binding: Binding) -> None:
        for body in self._sequence(rule.items, binding, rule.location):
            if not body:
                raise RuleError(rule.location, "the right side can match nothing at all")
            self.rules.append(PlainRule(head, body, rule.cost, rule.features, rule.location))

    def _sequence(self, items: tuple[Item, ...], binding: Binding, location: Location) -> list[Body]:
        options = [self._bodies(item, binding) for item in items]
        if prod(map(len, options)) > MAX_EXPANSIONS:
            raise _too_many(location)
        return [sum(parts, ()) for parts in product(*options)]

    def _bodies(self, item: Item, binding: Binding) -> list[Body]:
        """The sequences of choices that an item stands for."""
        if isinstance(item, Term):
            choice = self._choice(item, binding)
            return [(choice,)] if choice else []
        if isinstance(item, WrittenRule):
            if "*" in item.head and binding.star is None:
                raise RuleError(item.location, "* in a subtree's name needs a * on the rule's left side")
            key = self._new_key(_substitute(item.head, binding))
            self._add(key, item, binding)
            return [((key,),)]
        if item.operator == ":or":
            bodies = [body for inner in item.items for body in self._bodies(inner, binding)]
            singles = tuple(dict.fromkeys(atom for body in bodies if len(body) == 1 for atom in body[0]))
            return ([(singles,)] if singles else []) + [body for body in bodies if len(body) != 1]
        bodies = self._sequence(item.items, binding, item.location)
        if item.operator in (":many", ":some"):
            bodies = self._repeat(item, bodies)
        return list(dict.fromkeys([(), *bodies])) if item.operator in (":opt", ":many") else bodies

    def _repeat(self, group: Group, bodies: list[Body]) -> list[Body]:
        key = self._new_key("_")
        for body in filter(None, bodies):
            self.rules += [PlainRule(key, whole, 0, (), group.location) for whole in (body, ((key,), *body))]
        return [((key,),), *([()] if () in bodies else [])]

    def _new_key(self, name: str) -> str:
        self._private += 1
        return f"{name} {self._private}"

    def _choice(self, term: Term, binding: Binding) -> Choice:
        name = term.name if binding.star is None else term.name.replace("*", binding.star)
        if term.is_test:
            symbols = matching_pos(name, "*" in term.name)
            if name.endswith("%"):
                symbols = tuple(symbol for symbol in symbols if symbol[-1] == binding.digit)
            return (Test(symbols, term.surfaces, term.lemmas, term.marks),) if symbols else ()
        names = self._named(name.replace("%", binding.digit or ""))
        return tuple(self._restrict(key, term) for key in names) if term.surfaces or term.lemmas else tuple(names)

    def _restrict(self, key: str, term: Term) -> str:
        """A copy of a nonterminal whose first morpheme must pass the term's tests."""
        restricted = f"{key} {sorted(term.surfaces or ())}{sorted(term.lemmas or ())}"
        self._restricted.setdefault(restricted, (key, term))
        return restricted

    def _restrict_all(self) -> None:
        by_head: dict[str, list[PlainRule]] = {}
        for rule in self.rules:
            by_head.setdefault(rule.head, []).append(rule)
        done: set[str] = set()
        while pending := [key for key in self._restricted if key not in done]:
            done.update(pending)
            for key in pending:
                base, term = self._restricted[key]
                for rule in by_head.get(base, ()):
                    first = tuple(self._restrict_atom(atom, term) for atom in rule.body[0])
                    self.rules.append(rule._replace(head=key, body=(first, *rule.body[1:])))

    def _restrict_atom(self, atom: Test | str, term: Term) -> Test | str:
        if isinstance(atom, Test):
            return atom._replace(surfaces=_both(atom.surfaces, term.surfaces), lemmas=_both(atom.lemmas, term.lemmas))
        if atom in self._restricted:
            atom, earlier = self._restricted[atom]
            surfaces, lemmas = _both(earlier.surfaces, term.surfaces), _both(earlier.lemmas, term.lemmas)
            if frozenset() in (surfaces, lemmas):
                return Test(())
            term = term._replace(surfaces=surfaces, lemmas=lemmas)
        return self._restrict(atom, term)


def _both(one: frozenset[str] | None, other: frozenset[str] | None) -> frozenset[str] | None:
    return other if one is None else one if other is None else one & other


def _substitute(head: str, binding: Binding) -> str:
    return head.replace("*", binding.star or "").replace("=", binding.digit or "")


def _too_many(location: Location) -> RuleError:
    return RuleError(location, f"this expands to over {MAX_EXPANSIONS} rules; give some of its parts a name")


def _productive(rules: list[PlainRule]) -> list[PlainRule]:
    """Drop what can never match, such as a form that a class does not have."""
    productive: set[str] = set()

    def possible(atom: Test | str) -> bool:
        return atom in productive if isinstance(atom, str) else bool(atom.symbols)

    pending = rules
    while True:
        known = len(productive)
        for rule in pending:
            if rule.head not in productive and all(any(map(possible, choice)) for choice in rule.body):
                productive.add(rule.head)
        if len(productive) == known:
            break
        pending = [rule for rule in pending if rule.head not in productive]
    trimmed = (
        PlainRule(rule[0], tuple([tuple(filter(possible, choice)) for choice in rule.body]), *rule[2:])
        for rule in rules
        if rule.head in productive
    )
    return [rule for rule in trimmed if all(rule.body)]
