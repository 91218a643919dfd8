"""The second pass: exact costs for the words that the coarse lattice kept, and from them, bounds for the chart.

Which word may follow which is derived from the rules, and rule costs are left out, so a path here
never costs more than it will in the chart. A forward and a backward pass then show which
morphemes and connections lie on any path within a beam of the best; the chart needs no others.
"""

import cython

from jampar.lattice.coarse import CoarseLattice
from jampar.lattice.leaves import ENDING, STEM, WHOLE, Leaf
from jampar.limits import FALLBACK_COST, NEVER, UNREACHED
from jampar.lookup.candidate import Candidate

if not cython.compiled:
    from jampar.lattice.leaves import new_leaf
    from jampar.model.weights import across_of, inside_of


class Lattice:
    def __init__(self, coarse: CoarseLattice, margin: int) -> None:
        self.best = UNREACHED
        self.exhausted = False  # whether the last beam left nothing out
        self._begin(coarse, margin)

    def _begin(self, coarse: CoarseLattice, margin: int) -> None:
        self.scorer = coarse.scorer
        self.constraint = coarse.constraint
        self.lenient = coarse.lenient
        self._words = coarse.survivors(margin)  # the first and the last stand for what is outside
        self._start = coarse.start
        self._connections = self.scorer.scratch.connections  # each the index of its left word, and its two costs
        self._used = 0
        if coarse.best < UNREACHED:
            self._survey(coarse.table.stop)
            self._weigh()

    def _survey(self, stop: int) -> None:
        """Note the connections with their written costs, and queue all the learned ones."""
        ends, final = self.scorer.scratch.lattice_ends, len(self._words) - 1
        ends.fill(stop - self._start + 1, -1)  # by position, the last word to end there
        word = self._words[0]
        ends.cells[0], word.sibling, position = 0, -1, -1
        for index in range(1, final + 1):
            word = self._words[index]
            if word.start != position:
                position = word.start
                self.scorer.position(position)
            if index < final:
                self.scorer.word(word)
                self.scorer.entering(word)
                self.scorer.leaving(word)
            word.first_connection, at = self._used, ends.cells[position - self._start]
            while at >= 0:
                previous = self._words[at]
                self._connect(at, previous, word)
                at = previous.sibling
            word.last_connection = self._used
            if word.first_connection < word.last_connection:
                word.sibling, ends.cells[word.end - self._start] = ends.cells[word.end - self._start], index

    def _connect(self, at: int, left: Candidate, right: Candidate) -> None:
        inside, across = left.last.cost_to(right.first, False), left.last.cost_to(right.first, True)
        if at == 0:
            inside = NEVER
        if self.lenient and across >= NEVER:
            across = self._fallback_bound(left, right)
        if self.constraint is not None:
            inside = _plus(inside, self.constraint.connection_cost(left, right, False))
            across = _plus(across, self.constraint.connection_cost(left, right, True))
        if inside < NEVER or across < NEVER:
            self.scorer.pair(left, right)
            self._connections.reserve(self._used + 3)
            self._connections.cells[self._used] = at
            self._connections.cells[self._used + 1] = inside
            self._connections.cells[self._used + 2] = across
            self._used += 3

    def _weigh(self) -> None:
        """The forward pass. It takes the learned costs in the order in which they were queued."""
        final, position, around = len(self._words) - 1, -1, 0
        for index in range(1, final + 1):
            word = self._words[index]
            if word.start != position:
                position, around = word.start, self.scorer.take()
            word.entering = around
            if index < final:
                word.cost = word.unigram_cost + inside_of(self.scorer.take())
                word.entering += self.scorer.take()
                word.leaving = self.scorer.take()
            best = UNREACHED
            for connection in range(word.first_connection, word.last_connection, 3):
                best = min(best, self._through(connection, word))
            self.best = word.forward = best + word.cost if best < UNREACHED else UNREACHED

    def _through(self, connection: int, right: Candidate) -> int:
        """Add what was learned to both costs of a connection, and return the least cost of a path over it."""
        left = self._words[self._connections.cells[connection]]
        learned = (
            left.leaving
            + right.entering
            + self.scorer.classes(left.connection_class, right.connection_class)
            + self.scorer.take()
        )
        inside = _plus(self._connections.cells[connection + 1], inside_of(learned))
        across = _plus(self._connections.cells[connection + 2], across_of(learned))
        self._connections.cells[connection + 1], self._connections.cells[connection + 2] = inside, across
        return left.forward + min(inside, across)

    def _fallback_bound(self, left: Candidate, right: Candidate) -> int:
        """Half a fallback for each side that needs one, and a whole one to overrule `never`."""
        written = left.last.written_cost(right.first, True)
        return _fallback_share(left, right) + (FALLBACK_COST if written >= NEVER else written)

    def leaves(self, beam: int) -> list[Leaf]:
        """The backward pass: the morphemes of all paths within the beam, from BOS to end."""
        limit, final = self.best + beam, len(self._words) - 1
        self.exhausted = True
        made: list[Leaf | None] = [None] * len(self._words)  # each word's last leaf
        made[0], made[final] = new_leaf(self._words[0], WHOLE, UNREACHED), new_leaf(self._words[final], WHOLE, 0)
        ordered: list[Leaf] = []
        for index in range(final, -1, -1):
            leaf = made[index]
            if leaf is None:
                continue
            ordered.append(leaf)
            if leaf.part == ENDING:
                leaf = self._stem_of(leaf)
                ordered.append(leaf)
            for connection in range(leaf.word.first_connection, leaf.word.last_connection, 3):
                self._link(connection, leaf, limit, made)
        ordered.reverse()
        for index in range(len(ordered)):
            leaf = ordered[index]
            leaf.index = index
            if self.lenient:  # the fallback of the word itself is in its edge, not in the bounds
                leaf.before -= FALLBACK_COST // 2 * (not leaf.word.first.opens)
                leaf.after -= FALLBACK_COST // 2 * (not leaf.word.last.closes)
        return ordered

    def _stem_of(self, ending: Leaf) -> Leaf:
        stem = new_leaf(ending.word, STEM, ending.after)
        ending.join(stem, 0, NEVER)
        return stem

    def _link(self, connection: int, leaf: Leaf, limit: int, made: list[Leaf | None]) -> None:
        at, rest = self._connections.cells[connection], leaf.cost + leaf.after
        inside, across = self._connections.cells[connection + 1], self._connections.cells[connection + 2]
        word = self._words[at]
        allowance = limit - word.forward - rest
        if allowance < inside < NEVER:
            inside, self.exhausted = NEVER, False
        if allowance < across < NEVER:
            across, self.exhausted = NEVER, False
        if inside >= NEVER and across >= NEVER:
            return
        left = made[at]
        if left is None:
            left = made[at] = new_leaf(word, WHOLE if word.split == word.end else ENDING, UNREACHED)
        left.after = min(left.after, min(inside, across) + rest)
        if self.lenient and across < NEVER:  # the chart charges for fallbacks itself
            across -= _fallback_share(word, leaf.word)
        leaf.join(left, inside, across)


def _fallback_share(left: Candidate, right: Candidate) -> int:
    return FALLBACK_COST // 2 * ((not left.last.closes) + (not right.first.opens))


def _plus(cost: int, extra: int) -> int:
    return NEVER if cost >= NEVER or extra >= NEVER else cost + extra
