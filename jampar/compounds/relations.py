"""Which of the grammar's relations holds between two words."""

from jampar.dictionary.juman import juman
from jampar.dictionary.pos import pos_tree
from jampar.dictionary.volume import text_hash
from jampar.grammar.compiler import Grammar
from jampar.grammar.syntax import WordTest
from jampar.lookup.word import Word

UNRELATED = "-"


class Role:
    """What a word can be in a compound."""

    def __init__(self, index: int, word: Word, grammar: Grammar) -> None:
        relations = grammar.written.relations
        self.index = index
        self.depends = [_passes(word, relation.dependent, grammar) for relation in relations]
        self.heads = [_passes(word, relation.head, grammar) for relation in relations]
        self.starts_phrase = word.tag.symbol in juman().phrase_starters
        self.is_prefix = word.tag.symbol in juman().openers
        self.is_symbol = word.tag.symbol in pos_tree().symbols_below("S")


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

    def role(self, word: Word) -> Role:
        key = word.first.index, word.kind.marks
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


def _passes(word: Word, tests: tuple[WordTest, ...], grammar: Grammar) -> bool:
    marks = word.kind.marks
    return any([grammar.passes(word.first, term) and (not wanted or wanted & set(marks)) for term, wanted in tests])
