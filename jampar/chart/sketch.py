"""The first pass: a rough cost for every word of the table, to find the few that deserve an exact one.

It reads only the costs that need no context: each word's own, and one for each two categories that meet.
"""

import cython

from jampar.chart.guide import Guide
from jampar.chart.scorer import Scorer
from jampar.limits import NEVER, UNREACHED
from jampar.lookup.table import Table
from jampar.lookup.vocabulary import JOINT_BITS
from jampar.lookup.word import Word

if not cython.compiled:
    from jampar.costs.weights import across_of, inside_of
    from jampar.lookup.word import new_word

# A cell of the vocabulary's joints holds a cost plus _BIAS, or one of the other two.
_UNKNOWN, _BIAS, _APART = 0, 16000, 32000
# What is noted of each word: another word that ends where it does, its row of the joints, and the
# least cost up to its end and from there on.
_SIBLING, _ROW, _FORWARD, _REST, _NOTES = range(5)


class Sketch:
    def __init__(self, table: Table, scorer: Scorer, guide: Guide | None, lenient: bool, origin: Word) -> None:
        """Covers the text from the end of `origin` to the table's stop."""
        self.table = table
        self.scorer = scorer
        self.guide = guide
        self.lenient = lenient  # whether any word may be a bunsetsu by itself
        self.start = origin.end
        self.best = UNREACHED
        self.narrowed = False  # whether the last margin left a word out
        self.has_user_words = False
        self._joints = self.table.vocabulary.joints
        self._ends = self.scorer.scratch.sketch_ends  # by position, the last word to end there
        self._notes = self.scorer.scratch.notes
        self._found = self.table.found  # by their starts, from the origin to a word for the end
        self._run(origin)

    def _run(self, origin: Word) -> None:
        table, stop, end = self.table, self.table.stop, self.table.vocabulary.end
        table.reach, self._found.size = self.start, 0
        self._ends.fill(stop - self.start + 1, -1)
        self._found.push(origin)
        self._keep(0, origin, 0)
        for position in range(self.start, stop):
            if self._ends.cells[position - self.start] >= 0:
                first = self._found.size
                table.fill(position)
                self._notes.reserve((self._found.size + 1) * _NOTES)
                for index in range(first, self._found.size):
                    self.scorer.rough(self._found.items[index])
                for index in range(first, self._found.size):
                    self._consider(index, self._found.items[index])
        final = new_word(stop, stop, end, end.tag, end.tag.plain)
        self.best = self._notes.cells[self._found.size * _NOTES + _FORWARD] = self._reach(final)
        self._found.push(final)

    def _consider(self, index: int, word: Word) -> None:
        before, learned = self._reach(word), inside_of(self.scorer.take())
        extra = 0 if self.guide is None or before >= UNREACHED else self.guide.word_cost(word)
        if before < UNREACHED and extra < NEVER:
            word.rough = word.cost + extra + learned
            self._keep(index, word, before + word.rough)
            self.has_user_words = self.has_user_words or word.kind.from_user

    def _keep(self, index: int, word: Word, forward: int) -> None:
        self._notes.cells[index * _NOTES + _SIBLING] = self._ends.cells[word.end - self.start]
        self._notes.cells[index * _NOTES + _ROW] = word.last.index
        self._notes.cells[index * _NOTES + _FORWARD] = forward
        self._ends.cells[word.end - self.start] = index
        self.table.reach = max(self.table.reach, word.end)

    def _reach(self, word: Word) -> int:
        best, at = UNREACHED, self._ends.cells[word.start - self.start]
        while at >= 0:
            best = min(best, self._notes.cells[at * _NOTES + _FORWARD] + self._joint(at, word))
            at = self._notes.cells[at * _NOTES + _SIBLING]
        return best if best < UNREACHED // 2 else UNREACHED

    def _joint(self, left: int, right: Word) -> int:
        """The cheaper of the two ways in which two words can meet."""
        row, column = self._notes.cells[left * _NOTES + _ROW], right.first.index
        cell = _UNKNOWN if (row | column) >> JOINT_BITS else self._joints[row << JOINT_BITS | column]
        if cell == _UNKNOWN:
            cell = self._work_out(self._found.items[left], right)
        return cell - _BIAS if cell != _APART or self.lenient else UNREACHED

    def _work_out(self, left: Word, right: Word) -> int:
        inside, across = left.last.cost_to(right.first, False), left.last.cost_to(right.first, True)
        cell = _APART
        if inside < NEVER or across < NEVER:
            learned = self.scorer.classes(left.profile, right.profile)
            cell = max(1, min(_APART - 1, _BIAS + min(inside + inside_of(learned), across + across_of(learned))))
        if not (left.last.index | right.first.index) >> JOINT_BITS:
            self._joints[left.last.index << JOINT_BITS | right.first.index] = cell
        return cell

    def survivors(self, margin: int) -> list[Word]:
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
                through = self._joint(at, word) + word.rough + rest
                self._notes.cells[at * _NOTES + _REST] = min(self._notes.cells[at * _NOTES + _REST], through)
                at = self._notes.cells[at * _NOTES + _SIBLING]
        kept.append(self._found.items[0])
        kept.reverse()
        return kept
