"""Which of the grammar's relations holds between two words."""

from jampar.dictionary.lexicon import text_hash
from jampar.grammar.compiler import Grammar
from jampar.grammar.syntax import Term
from jampar.lookup.candidate import Candidate
from jampar.morphology.juman import juman

UNRELATED = "-"


class Role:
    """What a word can be in a compound."""

    def __init__(self, index: int, word: Candidate, grammar: Grammar) -> None:
        relations = grammar.written.relations
        self.index = index
        self.depends = [_passes(word, relation.dependent, grammar) for relation in relations]
        self.heads = [_passes(word, relation.head, grammar) for relation in relations]
        self.starts_phrase = word.tag.symbol in juman().phrase_starters
        self.is_prefix = word.tag.symbol in juman().openers
        self.is_symbol = word.pos.has("symbol")


class Relations:
    """Relations are numbered from 1 in the order written; 0 is none."""

    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar
        written = grammar.written.relations
        self.names = [UNRELATED, *[relation.name for relation in written]]
        self.hashes = [text_hash(name) for name in self.names]
        self.costs = [0, *[relation.cost for relation in written]]
        self._roles: dict[tuple[int, tuple[str, ...]], Role] = {}
        self._found: dict[int, int] = {}
        self._numbers = iter(range(1 << 30))

    def role(self, word: Candidate) -> Role:
        key = word.first.index, word.entry_class.marks
        role = self._roles.get(key)
        if role is None:
            role = self._roles.setdefault(key, Role(next(self._numbers), word, self._grammar))
        return role

    def between(self, dependent: Role, head: Role, adjacent: bool) -> int:
        key = dependent.index
        key = (key << 30 | head.index) << 1 | adjacent
        found = self._found.get(key)
        if found is None:
            found = 0
            for number, relation in enumerate(self._grammar.written.relations):
                if dependent.depends[number] and head.heads[number] and (adjacent or not relation.adjacent):
                    found = number + 1
            self._found[key] = found
        return found


def _passes(word: Candidate, tests: tuple[Term, ...], grammar: Grammar) -> bool:
    marks = word.entry_class.marks
    return any([grammar.passes(word.first, term) and (not term.marks or term.marks & set(marks)) for term in tests])
