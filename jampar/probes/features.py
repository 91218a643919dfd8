"""The features that the lattice reads of given words, for training."""

from collections.abc import Container

import cython

from jampar.lattice.scorer import Scorer
from jampar.lookup.candidate import Candidate
from jampar.model.weights import Weights
from jampar.search.job import Job
from jampar.support.memory import Memory

if not cython.compiled:
    from jampar.lookup.structs import Node
    from jampar.support.arena import clear_arena


class FeatureReader:
    """Lists the keys of the features of a word or a connection, under the options of a job."""

    weights: Weights
    _scorer: Scorer
    _memory: Memory
    _job: Job

    def __init__(self, weights: Weights) -> None:
        self.weights, self._scorer, self._memory = weights, Scorer(weights), Memory(1 << 10)

    def reset(self, job: Job) -> int:
        """Start on a job's text, and return its domain."""
        self._job = job
        self._scorer.reset(job.request.text, job.options)
        return job.request.text.domain

    def of_word(self, word: Candidate, senses: Container[int] | None = None) -> list[int]:
        """List a word's features. With `senses`, only a word that starts at one of those places has a sense."""
        keys = self._begin()
        if word.start < word.end:
            node = self._node(word, senses)
            self._scorer.unigram(node)
            self._scorer.total(self._scorer.word(node))
        self.weights.trace = None
        return keys

    def of_connection(self, left: Candidate, right: Candidate, senses: Container[int] | None = None) -> list[int]:
        keys = self._begin()
        a, b = self._node(left, senses), self._node(right, senses)
        if a.start < a.end:
            self._scorer.total(self._scorer.leaving(a))
        if b.start < b.end:
            self._scorer.total(self._scorer.entering(b))
        self._scorer.total(self._scorer.position(b.start))
        self._scorer.classes(a.connection_class, b.connection_class)
        self._scorer.total(self._scorer.pair(a, b))
        self.weights.trace = None
        return keys

    def _node(self, word: Candidate, senses: Container[int] | None) -> Node:
        node = self._job.lexicon_set.node(word, self._memory.arena)
        node.sense = word.entry_class.sense if senses is None or word.start in senses else 0
        return node

    def _begin(self) -> list[int]:
        clear_arena(self._memory.arena)
        self._scorer.clear_handles()
        keys: list[int] = []
        self.weights.trace = keys
        return keys
