"""Which of the grammar's relations holds between two words."""

from jampar.dictionary.lexicon import text_hash
from jampar.dictionary.record import LEMMA
from jampar.grammar.automaton import Test, Tested
from jampar.grammar.compiler import Grammar
from jampar.lookup.candidate import Candidate
from jampar.morphology.juman import juman

UNRELATED = "-"

Sides = tuple[list[Test], list[Test]]  # the tests of a relation's dependent, and of its head


class Role:
    """What a word can be in a compound."""

    def __init__(self, index: int, word: Candidate, tested: Tested, sides: list[Sides]) -> None:
        self.index = index
        self.depends = [_passes_any(dependent, tested) for dependent, _ in sides]
        self.heads = [_passes_any(head, tested) for _, head in sides]
        self.starts_phrase = word.tag.symbol in juman().phrase_starters
        self.is_prefix = word.tag.symbol in juman().openers
        self.is_symbol = word.pos.has("symbol")


class Relations:
    """The grammar's relations, numbered from 1 in the order written; 0 is none."""

    def __init__(self, grammar: Grammar) -> None:
        written = self._relations = grammar.tables.relations
        tests = [test for relation in written for test in relation.dependent + relation.head]
        self._named = {name for test in tests for name in (*(test.surfaces or ()), *(test.lemmas or ()))}
        self._named_hashes = {text_hash(name) for name in self._named}
        self._marks = {mark for test in tests for mark in test.marks or ()}
        self._spelt = {symbol for test in tests if test.surfaces or test.lemmas for symbol in test.symbols}
        self.names = [UNRELATED, *[relation.name for relation in written]]
        self.hashes = [text_hash(name) for name in self.names]
        self.costs = [0, *[relation.cost for relation in written]]
        self.binds = [False, *[relation.binds for relation in written]]
        self.has_case = [False, *[relation.has_case for relation in written]]
        self.makes = ["", *[relation.makes for relation in written]]
        self._roles: dict[object, Role] = {}
        self._by_symbol: dict[str, list[Sides]] = {}
        self._found: dict[int, int] = {}
        self._numbers = iter(range(1 << 30))

    def role(self, word: Candidate) -> Role:
        tested = word.tested() if word.tag.symbol in self._spelt and self._may_be_named(word) else None
        if tested is not None and self._named.isdisjoint(tested.surfaces + tested.lemmas):
            tested = None
        key = tested or (word.entry_class.index, word.tag.index)
        role = self._roles.get(key)
        if role is None:
            marks = tuple([mark for mark in word.entry_class.marks if mark in self._marks])
            tested = tested or Tested(word.tag.symbol, (), (), marks)  # many classes of entries are alike in this
            role = self._roles.get(tested) or Role(next(self._numbers), word, tested, self._sides(word.tag.symbol))
            role = self._roles[key] = self._roles.setdefault(tested, role)
        return role

    def _sides(self, symbol: str) -> list[Sides]:
        """The tests of each relation that a part of speech may pass."""
        if symbol not in self._by_symbol:
            self._by_symbol[symbol] = [(_taking(r.dependent, symbol), _taking(r.head, symbol)) for r in self._relations]
        return self._by_symbol[symbol]

    def _may_be_named(self, word: Candidate) -> bool:
        """Whether a relation may name it. A word that is spelt as its entry is known by the entry's hashes."""
        lexicon = word.entry_class.lexicon
        if lexicon is None or word.spelling or word.ending is not None:
            return True
        return word.surface in self._named_hashes or lexicon.field(word.index, LEMMA) in self._named_hashes

    def between(self, dependent: Role, head: Role, adjacent: bool, is_argument: bool) -> int:
        """The last relation that fits two words."""
        key = dependent.index
        key = (key << 30 | head.index) << 2 | adjacent << 1 | is_argument
        found = self._found.get(key)
        if found is None:
            found = 0
            for number, relation in enumerate(self._relations):
                is_allowed = (adjacent or not relation.adjacent) and (is_argument or not relation.has_case)
                if dependent.depends[number] and head.heads[number] and is_allowed:
                    found = number + 1
            self._found[key] = found
        return found


def _passes_any(tests: list[Test], tested: Tested) -> bool:
    for test in tests:  # noqa: SIM110
        if test.passes(tested):
            return True
    return False


def _taking(tests: tuple[Test, ...], symbol: str) -> list[Test]:
    return [test for test in tests if symbol in test.symbols]
