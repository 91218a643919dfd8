"""The first pass: a rough cost for every word of the table, to find the few that deserve an exact one.

It reads only the costs that need no context: each word's own, and one for each two categories that meet.
"""

import cython

from jampar.lattice.constraint import Constraint
from jampar.lattice.scorer import Scorer
from jampar.limits import NEVER, UNREACHED
from jampar.lookup.candidate import Candidate
from jampar.lookup.lexicon_set import MATRIX_BITS
from jampar.lookup.table import Table

if not cython.compiled:
    from jampar.lookup.candidate import new_candidate
    from jampar.model.weights import across_of, inside_of

# A cell of the lexicon set's connection matrix holds a cost plus _BIAS, or one of the other two.
_UNKNOWN, _BIAS, _APART = 0, 16000, 32000
# What is noted of each word: another word that ends where it does, its row of the connection matrix, and the
# least cost up to its end and from there on.
_SIBLING, _ROW, _FORWARD, _REST, _NOTES = range(5)


class CoarseLattice:
    def __init__(
        self, table: Table, scorer: Scorer, constraint: Constraint | None, lenient: bool, bos: Candidate
    ) -> None:
        """Covers the text from the end of `BOS` to the table's stop."""
        self.table = table
        self.scorer = scorer
        self.constraint = constraint
        self.lenient = lenient  # whether any word may be a bunsetsu by itself
        self.start = bos.end
        self.best = UNREACHED
        self.narrowed = False  # whether the last margin left a word out
        self.has_user_words = False
        self._matrix = self.table.lexicon_set.connection_matrix
        self._ends = self.scorer.scratch.coarse_ends  # by position, the last word to end there
        self._notes = self.scorer.scratch.notes
        self._found = self.table.found  # by their starts, from the BOS to a word for the end
        self._run(bos)

    def _run(self, bos: Candidate) -> None:
        table, stop, end = self.table, self.table.stop, self.table.lexicon_set.eos_class
        table.reach, self._found.size = self.start, 0
        self._ends.fill(stop - self.start + 1, -1)
        self._found.push(bos)
        self._keep(0, bos, 0)
        for position in range(self.start, stop):
            if self._ends.cells[position - self.start] >= 0:
                first = self._found.size
                table.fill(position)
                self._notes.reserve((self._found.size + 1) * _NOTES)
                for index in range(first, self._found.size):
                    self.scorer.unigram_cost(self._found.items[index])
                for index in range(first, self._found.size):
                    self._consider(index, self._found.items[index])
        final = new_candidate(stop, stop, end, end.tag, end.tag.plain)
        self.best = self._notes.cells[self._found.size * _NOTES + _FORWARD] = self._reach(final)
        self._found.push(final)

    def _consider(self, index: int, word: Candidate) -> None:
        before, learned = self._reach(word), inside_of(self.scorer.take())
        extra = 0 if self.constraint is None or before >= UNREACHED else self.constraint.word_cost(word)
        if before < UNREACHED and extra < NEVER:
            word.unigram_cost = word.cost + extra + learned
            self._keep(index, word, before + word.unigram_cost)
            self.has_user_words = self.has_user_words or word.entry_class.from_user

    def _keep(self, index: int, word: Candidate, forward: int) -> None:
        self._notes.cells[index * _NOTES + _SIBLING] = self._ends.cells[word.end - self.start]
        self._notes.cells[index * _NOTES + _ROW] = word.last.index
        self._notes.cells[index * _NOTES + _FORWARD] = forward
        self._ends.cells[word.end - self.start] = index
        self.table.reach = max(self.table.reach, word.end)

    def _reach(self, word: Candidate) -> int:
        best, at = UNREACHED, self._ends.cells[word.start - self.start]
        while at >= 0:
            best = min(best, self._notes.cells[at * _NOTES + _FORWARD] + self._connection_cost(at, word))
            at = self._notes.cells[at * _NOTES + _SIBLING]
        return best if best < UNREACHED // 2 else UNREACHED

    def _connection_cost(self, left: int, right: Candidate) -> int:
        """The cheaper of the two ways in which two words can meet."""
        row, column = self._notes.cells[left * _NOTES + _ROW], right.first.index
        cell = _UNKNOWN if (row | column) >> MATRIX_BITS else self._matrix[row << MATRIX_BITS | column]
        if cell == _UNKNOWN:
            cell = self._work_out(self._found.items[left], right)
        return cell - _BIAS if cell != _APART or self.lenient else UNREACHED

    def _work_out(self, left: Candidate, right: Candidate) -> int:
        inside, across = left.last.cost_to(right.first, False), left.last.cost_to(right.first, True)
        cell = _APART
        if inside < NEVER or across < NEVER:
            learned = self.scorer.classes(left.connection_class, right.connection_class)
            cell = max(1, min(_APART - 1, _BIAS + min(inside + inside_of(learned), across + across_of(learned))))
        if not (left.last.index | right.first.index) >> MATRIX_BITS:
            self._matrix[left.last.index << MATRIX_BITS | right.first.index] = cell
        return cell

    def survivors(self, margin: int) -> list[Candidate]:
        """The words of all paths within the margin of the best, by their starts."""
        final = self._found.size - 1
        for index in range(final + 1):
            self._notes.cells[index * _NOTES + _REST] = UNREACHED if index < final else 0
        kept, self.narrowed = [], False
        for index in range(final, 0, -1):
            rest = self._notes.cells[index * _NOTES + _REST]
            if self._notes.cells[index * _NOTES + _FORWARD] + rest - self.best > margin or rest >= UNREACHED // 2:
                self.narrowed = self.narrowed or rest < UNREACHED // 2
                continue
            word = self._found.items[index]
            kept.append(word)
            at = self._ends.cells[word.start - self.start]
            while at >= 0:
                through = self._connection_cost(at, word) + word.unigram_cost + rest
                self._notes.cells[at * _NOTES + _REST] = min(self._notes.cells[at * _NOTES + _REST], through)
                at = self._notes.cells[at * _NOTES + _SIBLING]
        kept.append(self._found.items[0])
        kept.reverse()
        return kept
