"""Constrained decoding, by extra costs on words and connections, for training and for `explain`."""

import cython

from jampar.lookup.candidate import Candidate
from jampar.lookup.lexicon_set import LexiconSet
from jampar.options import Options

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
    """Puts a search's questions to its constraint, with each node as a `Candidate`. It takes the GIL."""

    def __init__(self, lexicon_set: LexiconSet) -> None:
        self._lexicon_set = lexicon_set
        self._candidates: dict[int, Candidate] = {}

    def reset(self, options: Options, text: Text) -> None:
        self.constraint: Constraint = options.constraint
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
