"""Which of the grammar's relations holds between two words."""

from jampar.dictionary.lexicon import text_hash
from jampar.grammar.automaton import Tested
from jampar.grammar.compiler import Grammar
from jampar.grammar.tables import CompiledRelation
from jampar.lookup.candidate import Candidate
from jampar.morphology.juman import juman

UNRELATED = "-"


class Role:
    """What a word can be in a compound."""

    def __init__(self, index: int, word: Candidate, tested: Tested, relations: list[CompiledRelation]) -> None:
        self.index = index
        self.depends = [any([test.passes(tested) for test in relation.dependent]) for relation in relations]
        self.heads = [any([test.passes(tested) for test in relation.head]) for relation in relations]
        self.starts_phrase = word.tag.symbol in juman().phrase_starters
        self.is_prefix = word.tag.symbol in juman().openers
        self.is_symbol = word.pos.has("symbol")


class Relations:
    """The grammar's relations, numbered from 1 in the order written; 0 is none."""

    def __init__(self, grammar: Grammar) -> None:
        written = self._relations = grammar.tables.relations
        tests = [test for relation in written for test in relation.dependent + relation.head]
        self._named = {name for test in tests for name in (*(test.surfaces or ()), *(test.lemmas or ()))}
        self._spelt = {symbol for test in tests if test.surfaces or test.lemmas for symbol in test.symbols}
        self.names = [UNRELATED, *[relation.name for relation in written]]
        self.hashes = [text_hash(name) for name in self.names]
        self.costs = [0, *[relation.cost for relation in written]]
        self.binds = [False, *[relation.binds for relation in written]]
        self.has_case = [False, *[relation.has_case for relation in written]]
        self.makes = ["", *[relation.makes for relation in written]]
        self._roles: dict[object, Role] = {}
        self._found: dict[int, int] = {}
        self._numbers = iter(range(1 << 30))

    def role(self, word: Candidate) -> Role:
        tested = word.tested() if word.tag.symbol in self._spelt else None
        if tested is not None and self._named.isdisjoint(tested.surfaces + tested.lemmas):
            tested = None
        key = tested or (word.entry_class.index, word.tag.index)
        role = self._roles.get(key)
        if role is None:
            tested = tested or Tested(word.tag.symbol, (), (), word.entry_class.marks)
            role = self._roles.setdefault(key, Role(next(self._numbers), word, tested, self._relations))
        return role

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
