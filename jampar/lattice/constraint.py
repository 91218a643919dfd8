"""Outside say over a search, for training and for asking why a parse lost."""

import cython

from jampar.lookup.candidate import Candidate
from jampar.lookup.lexicon_set import LexiconSet

if not cython.compiled:
    from jampar.lookup.structs import Node, Text


class Constraint:
    """Adds to the costs of words and connections. NEVER forbids one."""

    def is_mild(self) -> bool:
        """Whether what it adds is small enough for the search to prune words as it does unconstrained."""
        return False

    def word_cost(self, word: Candidate) -> int:
        return 0

    def connection_cost(self, left: Candidate, right: Candidate, across: bool) -> int:
        return 0


class BoundConstraint:
    """Asks a constraint about the nodes of one coarse lattice."""

    def __init__(self, constraint: Constraint, lexicon_set: LexiconSet) -> None:
        self.constraint, self.is_mild = constraint, constraint.is_mild()
        self._lexicon_set = lexicon_set
        self._candidates: dict[int, Candidate] = {}

    def turn_to(self, text: Text) -> None:
        self._text = text
        self._candidates.clear()

    def word_cost(self, node: Node) -> int:
        return self.constraint.word_cost(self._candidate(node))

    def connection_cost(self, left: Node, right: Node, across: bool) -> int:
        return self.constraint.connection_cost(self._candidate(left), self._candidate(right), across)

    def _candidate(self, node: Node) -> Candidate:
        word = self._candidates.get(node.number)
        if word is None:
            word = self._candidates[node.number] = self._lexicon_set.candidate(node, self._text)
        return word
