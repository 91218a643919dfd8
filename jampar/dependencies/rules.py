"""Which `(:dependency …)` rules fit a pair of bunsetsu.

Each simple test in the rules is an atom with a bit of its own. A bunsetsu gathers the atoms that it
passes, and what follows from each set of atoms is worked out once.
"""

from collections.abc import Sequence
from typing import Any

from jampar.dependencies.attributes import Material, Phrase
from jampar.dependencies.tokens import MorphemeLike, Token, spelling_of
from jampar.grammar.matching import matching_pos
from jampar.grammar.syntax import (
    END,
    FINAL_SYMBOL,
    KAKARI,
    START,
    BunsetsuTest,
    Features,
    FeatureTest,
    Term,
    WrittenDependency,
)
from jampar.morphology.pos import pos_tree
from jampar.text.normalised import normalise

_ANYWHERE, _HEAD, _LAST = "", ":head", ":last"
_, _ADVERBIAL, _FINAL = KAKARI


class ClassTests:
    """The atoms that a morpheme of one part of speech can pass."""

    def __init__(self, atoms: list[tuple[Term, int]]) -> None:
        self.always = 0
        self.by_spelling: dict[int, int] = {}
        self.looked_up: list[tuple[Term, int]] = []  # these need the dictionary
        for term, bit in atoms:
            if term.lemmas or term.marks:
                self.looked_up.append((term, bit))
            elif term.surfaces:
                for spelling in map(spelling_of, term.surfaces):
                    self.by_spelling[spelling] = self.by_spelling.get(spelling, 0) | bit
            else:
                self.always |= bit

    def passed(self, token: Token, morpheme: MorphemeLike) -> int:
        atoms = self.always
        if self.by_spelling:
            atoms |= self.by_spelling.get(token.spelling, 0)
        for term, bit in self.looked_up:
            if _passes(morpheme, term):
                atoms |= bit
        return atoms


def _passes(morpheme: MorphemeLike, term: Term) -> bool:
    if term.surfaces is not None and normalise(morpheme.surface) not in term.surfaces:
        return False
    if term.lemmas is not None and normalise(morpheme.lemma) not in term.lemmas:
        return False
    return term.marks is None or not term.marks.isdisjoint(morpheme.marks)


class Sides:
    """The rules, as bits, of which a bunsetsu fits each side."""

    def __init__(self, dependent: int, head: int) -> None:
        self.dependent, self.head = dependent, head
        self.may_depend = dependent != 0


class Rules:
    def __init__(self, written: Sequence[WrittenDependency]) -> None:
        self.written = written
        self._atoms: dict[tuple[str, Any], int] = {}
        for rule in written:
            self._gather(rule.dependent, _ANYWHERE)
            self._gather(rule.head, _ANYWHERE)
        self._anywhere, self._head, self._last = (self._placed(place) for place in (_ANYWHERE, _HEAD, _LAST))
        self._named: dict[str, int] = {}  # bunsetsu symbols, $START and $END
        self._features: dict[tuple[str, str], int] = {}
        # the atoms that a rule's features keep, and those they set
        self._settings: dict[Features, tuple[int, int]] = {}
        self._terms: list[tuple[frozenset[str], Term, int]] = []
        for (_, test), bit in self._atoms.items():
            if not isinstance(test, Term):
                self._features[test] = bit
            elif test.is_test and test.name not in (START, END):
                self._terms.append((frozenset(matching_pos(test.name)), test, bit))
            else:
                self._named[test.name] = self._named.get(test.name, 0) | bit
        self._classes: list[ClassTests | None] = [None] * len(pos_tree().nodes)
        self._sides: dict[int, Sides] = {}
        self._costing, self._naming = self._mask("cost", None), self._mask("label", None)
        self._distant = ~self._mask("adjacent", False)

    def _gather(self, test: BunsetsuTest, place: str) -> None:
        if isinstance(test, Term | FeatureTest):
            for atom in _atoms_of(test):
                self._atoms.setdefault((place, atom), _bits([False] * len(self._atoms) + [True]))
        else:
            for item in test.items:
                self._gather(item, test.operator if test.operator in (_HEAD, _LAST) else _ANYWHERE)

    def _placed(self, wanted: str) -> int:
        return sum([bit for (place, _), bit in self._atoms.items() if place == wanted])

    def _mask(self, field: str, default: object) -> int:
        return _bits([getattr(rule, field) is not default for rule in self.written])

    def sides(self, phrase: Phrase, material: Material, is_first: bool, is_last: bool) -> Sides:
        morphemes, shape = material
        atoms = self._of_derivation(shape)
        if is_first:
            atoms |= self._named.get(START, 0)
        if is_last:
            atoms |= self._named.get(END, 0)
        for at in range(phrase.size):
            token = phrase.token(at)
            passed = self._tests_of(token).passed(token, morphemes[at])
            if passed:
                atoms |= passed & self._anywhere
                if at == phrase.head:
                    atoms |= passed & self._head
                if at == phrase.last:
                    atoms |= passed & self._last
        found = self._sides.get(atoms)
        if found is None:
            dependent = _bits([self._holds(rule.dependent, _ANYWHERE, atoms) for rule in self.written])
            head = _bits([self._holds(rule.head, _ANYWHERE, atoms) for rule in self.written])
            found = self._sides[atoms] = Sides(dependent, head)
        return found

    def _tests_of(self, token: Token) -> ClassTests:
        found = self._classes[token.word_class.index]
        if found is None:
            symbol = token.word_class.symbol
            found = ClassTests([(term, bit) for symbols, term, bit in self._terms if symbol in symbols])
            self._classes[token.word_class.index] = found
        return found

    def _of_derivation(self, shape: tuple[Any, ...]) -> int:
        symbol = shape[len(shape) - 1].name
        atoms = self._named.get(symbol, 0)
        if self._features:
            atoms |= self._features.get(("kakari", _FINAL if symbol == FINAL_SYMBOL else _ADVERBIAL), 0)
            for rule in shape:
                if rule is not None and rule.features:
                    kept, added = self._settings.get(rule.features) or self._setting(rule.features)
                    atoms = atoms & kept | added
        return atoms

    def _setting(self, features: Features) -> tuple[int, int]:
        kept = ~sum([bit for (name, _), bit in self._features.items() if name in dict(features)])
        self._settings[features] = kept, sum([bit for atom, bit in self._features.items() if atom in features])
        return self._settings[features]

    def _holds(self, test: BunsetsuTest, place: str, atoms: int) -> bool:
        if isinstance(test, Term | FeatureTest):
            return all([atoms & self._atoms[place, atom] for atom in _atoms_of(test)])
        place = test.operator if test.operator in (_HEAD, _LAST) else _ANYWHERE
        found = [self._holds(item, place, atoms) for item in test.items]
        return all(found) if test.operator == ":and" else any(found) != (test.operator == ":not")

    def fitting(self, dependent: Sides, head: Sides, adjacent: bool) -> int:
        return dependent.dependent & head.head if adjacent else dependent.dependent & head.head & self._distant

    def costing(self, fitting: int) -> WrittenDependency | None:
        """Of the rules that fit and have a cost, the one written last."""
        return self._last_of(fitting & self._costing)

    def naming(self, fitting: int) -> WrittenDependency | None:
        return self._last_of(fitting & self._naming)

    def _last_of(self, rules: int) -> WrittenDependency | None:
        return self.written[rules.bit_length() - 1] if rules else None


def _atoms_of(test: Term | FeatureTest) -> Sequence[object]:
    return [test] if isinstance(test, Term) else test.wanted


def _bits(flags: list[bool]) -> int:
    return int("0" + "".join(["01"[flag] for flag in reversed(flags)]), 2)
