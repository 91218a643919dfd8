"""Which `(:dependency …)` rules fit a pair of bunsetsu.

Each simple test in the rules is an atom with a bit of its own. A bunsetsu gathers the atoms that it
passes, and what follows from each set of atoms is worked out once.
"""

from collections.abc import Sequence
from typing import Any

import cython

from jampar.dependencies.attributes import BunsetsuFeatures, BunsetsuInput
from jampar.dependencies.tokens import MorphemeLike, Token, spelling_of
from jampar.grammar.automaton import Test
from jampar.grammar.matching import term_test
from jampar.grammar.syntax import ANY, END, START, STRETCHES, BunsetsuTest, FeatureTest, Term, WrittenDependency
from jampar.morphology.pos import pos_tree

if not cython.compiled:
    from jampar.grammar.features import feature_values

_ANYWHERE, _HEAD, _LAST = "", ":head", ":last"
_MOST_ENTRIES = 2_000  # of one part of speech, whose tests are kept

Formula = int | tuple[str, list["Formula"]]  # the atoms that must all be passed, or an operator and its operands


class ClassTests:
    """The atoms that a morpheme of one part of speech can pass."""

    def __init__(self, atoms: list[tuple[Test, int]]) -> None:
        self.atoms, self.always, self.reads_entry = atoms, 0, False
        self.by_spelling: dict[int, int] = {}
        self.by_entry: dict[object, int] = {}
        for test, bit in atoms:
            if test.lemmas or test.marks:
                self.reads_entry = True
            elif test.surfaces:
                for spelling in map(spelling_of, test.surfaces):
                    self.by_spelling[spelling] = self.by_spelling.get(spelling, 0) | bit
            else:
                self.always |= bit
        self.by_spelling = {spelling: bits | self.always for spelling, bits in self.by_spelling.items()}

    def passed(self, token: Token, morpheme: MorphemeLike) -> int:
        """Run the tests. Where the written surface settles them all, the dictionary is not asked."""
        if token.may_be_stretched:
            return self._run(morpheme)
        if not self.reads_entry:
            return self.by_spelling.get(token.spelling, self.always) if self.by_spelling else self.always
        key = morpheme._entry_key()
        found = self.by_entry.get(key)
        if found is None:
            found = self._run(morpheme)
            if key is not None and len(self.by_entry) < _MOST_ENTRIES:
                self.by_entry[key] = found
        return found

    def _run(self, morpheme: MorphemeLike) -> int:
        tested = morpheme._tested()
        return sum([bit for test, bit in self.atoms if test.passes(tested)])


class Sides:
    """The rules, as bits, of which a bunsetsu fits each side."""

    def __init__(self, dependent: int, head: int, plain: int) -> None:
        self.dependent, self.head = dependent, head
        self.may_depend, self.may_head = dependent & plain != 0, head & plain != 0  # by a rule with no `:stretch`


class Rules:
    def __init__(self, written: Sequence[WrittenDependency]) -> None:
        self.written = written
        self._atoms: dict[tuple[str, Any], int] = {}
        self._formulas = [(self._formula(r.dependent, _ANYWHERE), self._formula(r.head, _ANYWHERE)) for r in written]
        anywhere, head, last = (self._placed(place) for place in (_ANYWHERE, _HEAD, _LAST))
        self._counted = [anywhere, anywhere | head, anywhere | last, anywhere | head | last]  # by a morpheme's place
        self._named: dict[str, int] = {}  # bunsetsu symbols, $START and $END
        self._features: dict[str, dict[str, int]] = {}  # by name and value
        self._universal = 0  # the atoms that every bunsetsu passes
        self._terms: dict[str, list[tuple[Test, int]]] = {}  # by each part of speech that may pass them
        for (_, test), bit in self._atoms.items():
            if not isinstance(test, Term):
                self._features.setdefault(test[0], {})[test[1]] = bit
            elif test.name == ANY and not (test.surfaces or test.lemmas or test.marks):
                self._universal |= bit
            elif test.is_test and test.name not in (START, END):
                atom = term_test(test), bit
                for symbol in set(atom[0].symbols):
                    self._terms.setdefault(symbol, []).append(atom)
            else:
                self._named[test.name] = self._named.get(test.name, 0) | bit
        self._classes: list[ClassTests | None] = [None] * len(pos_tree().nodes)
        self._sides: dict[int, Sides] = {}
        self._costing, self._naming = self._mask("cost", None), self._mask("label", None)
        self._distant = ~self._mask("adjacent", False)
        self._by_stretches = [self._allowed(kinds) for kinds in range(1 << len(STRETCHES))]

    def _formula(self, test: BunsetsuTest, place: str) -> Formula:
        """Turn a test into a formula over atoms, each of which is given its bit when it is first met."""
        if isinstance(test, Term | FeatureTest):
            for atom in _atoms_of(test):
                self._atoms.setdefault((place, atom), _bits([False] * len(self._atoms) + [True]))
            return sum({self._atoms[place, atom] for atom in _atoms_of(test)})
        place = test.operator if test.operator in (_HEAD, _LAST) else _ANYWHERE
        return test.operator, [self._formula(item, place) for item in test.items]

    def _placed(self, wanted: str) -> int:
        return sum([bit for (place, _), bit in self._atoms.items() if place == wanted])

    def _mask(self, field: str, default: object) -> int:
        return _bits([getattr(rule, field) is not default for rule in self.written])

    def _allowed(self, kinds: int) -> int:
        """The rules that may fit an arc that lies so to the stretches in brackets."""
        return _bits([not rule.stretch or kinds >> STRETCHES.index(rule.stretch) & 1 == 1 for rule in self.written])

    def sides(self, phrase: BunsetsuFeatures, material: BunsetsuInput, is_first: bool, is_last: bool) -> Sides:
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
                passed &= self._counted[(at == phrase.head) + 2 * (at == phrase.last)]
                if passed:
                    atoms = atoms | passed if atoms else passed
        found = self._sides.get(atoms)
        if found is None:
            passed = atoms | self._universal
            dependent = _bits([_holds(formula, passed) for formula, _ in self._formulas])
            head = _bits([_holds(formula, passed) for _, formula in self._formulas])
            found = self._sides[atoms] = Sides(dependent, head, self._by_stretches[0])
        return found

    def _tests_of(self, token: Token) -> ClassTests:
        found = self._classes[token.word_class.index]
        if found is None:
            found = self._classes[token.word_class.index] = ClassTests(self._terms.get(token.word_class.symbol, []))
        return found

    def _of_derivation(self, shape: tuple[Any, ...]) -> int:
        atoms = self._named.get(shape[len(shape) - 1].name, 0)
        for name, bits in self._features.items():
            for value in feature_values(shape, name):
                atoms |= bits.get(value, 0)
        return atoms

    def fitting(self, dependent: Sides, head: Sides, adjacent: bool, stretches: int) -> int:
        if not (stretches or head.may_head):
            return 0
        fitting = dependent.dependent & head.head & self._by_stretches[stretches]
        return fitting if adjacent or not fitting else fitting & self._distant

    def costing(self, fitting: int) -> WrittenDependency | None:
        """Of the rules that fit and have a cost, the one written last."""
        return self._last_of(fitting & self._costing)

    def naming(self, fitting: int) -> WrittenDependency | None:
        return self._last_of(fitting & self._naming)

    def _last_of(self, rules: int) -> WrittenDependency | None:
        return self.written[rules.bit_length() - 1] if rules else None


def _holds(formula: Formula, atoms: int) -> bool:
    if isinstance(formula, int):
        return atoms & formula == formula
    operator, operands = formula
    needs_all = operator == ":and"
    for operand in operands:
        if _holds(operand, atoms) != needs_all:
            return not needs_all and operator != ":not"
    return needs_all or operator == ":not"


def _atoms_of(test: Term | FeatureTest) -> Sequence[object]:
    return [test] if isinstance(test, Term) else test.wanted


def _bits(flags: list[bool]) -> int:
    return int("0" + "".join(["01"[flag] for flag in reversed(flags)]), 2)
