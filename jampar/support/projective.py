"""The cheapest head-final projective trees, over the bunsetsu of a sentence or the phrases of a compound.

Each node but the last depends on a later one, and no two arcs cross. This is Eisner's (1996) chart
with arcs in one direction only:

    [i, k] + (k → j) + [k+1, j] ⇒ [i, j]

So that time is linear, no arc is longer than `reach`, nor is any subtree that does not start at the
first node. With `far_root`, the last node takes dependents from any distance.
"""

from array import array

_COST, _SPLIT, _LEFT, _RIGHT, _FIELDS = 0, 1, 2, 3, 4  # of a tree: the last two are the ranks of its halves


class Decoder:
    """Give it the cost of each arc from `first_dependent(head)` on, and then call `decode`. It can be used again."""

    def __init__(self, reach: int, far_root: bool) -> None:
        self.reach, self.far_root = reach, far_root
        self.size = self._n = 0
        self._arcs = self._counts = self._trees = array("q", [0])

    def start(self, size: int, n: int) -> None:
        """Make ready for the n best trees over so many nodes."""
        self.size, self._n = size, n
        spans = size * (self.reach + 3)
        if spans > len(self._arcs):
            self._arcs, self._counts = array("q", [0]) * spans, array("q", [0]) * spans
        if spans * n * _FIELDS > len(self._trees):
            self._trees = array("q", [0]) * (spans * n * _FIELDS)

    def first_dependent(self, head: int) -> int:
        return 0 if head <= self.reach or (self.far_root and head == self.size - 1) else head - self.reach

    def _span(self, start: int, end: int) -> int:
        """The one long span that ends at a node, which starts at the first, has the place after the short ones."""
        return end * (self.reach + 2) + end - max(start, self.first_dependent(end) - 1)

    def put(self, dependent: int, head: int, cost: int) -> None:
        self._arcs[self._span(dependent, head)] = cost

    def arc_cost(self, dependent: int, head: int) -> int:
        return self._arcs[self._span(dependent, head)]

    def decode(self) -> int:
        """Fill the chart, and return how many trees there are, up to n."""
        for end in range(self.size):
            span, nearest = self._span(end, end), self.first_dependent(end)
            self._counts[span], self._trees[span * self._n * _FIELDS + _COST] = 1, 0
            for start in range(end - 1, nearest - 1, -1):
                self._join(start, end)
            if nearest > 0:
                self._join(0, end)
        return self._counts[self._span(0, self.size - 1)]

    def _join(self, start: int, end: int) -> None:
        span, room = self._span(start, end), self._n * _FIELDS
        self._counts[span] = 0
        stop = end if start == 0 else min(end, start + self.reach + 1)
        first = max(start, self.first_dependent(end))
        if self._n == 1:
            self._join_best(start, first, stop, end)
            return
        for split in range(first, stop):
            left, right, arc = self._span(start, split), self._span(split + 1, end), self.arc_cost(split, end)
            for one in range(self._counts[left]):
                for other in range(self._counts[right]):
                    cost = self._trees[left * room + one * _FIELDS] + arc + self._trees[right * room + other * _FIELDS]
                    if (one + 1) * (other + 1) > self._n or not self._offer(span, cost, split, one, other):
                        break

    def _join_best(self, start: int, first: int, stop: int, end: int) -> None:
        """Join the best trees alone, which needs no ranks. Every span has a tree."""
        least, best, nearest = 0, first, self._span(first, end)
        for split in range(first, stop):
            arc = nearest - (split - first)  # and the span after the split has the place before
            cost = self._trees[self._span(start, split) * _FIELDS] + self._arcs[arc] + self._trees[(arc - 1) * _FIELDS]
            if split == first or cost <= least:
                least, best = cost, split
        self._offer(self._span(start, end), least, best, 0, 0)

    def _offer(self, span: int, cost: int, split: int, left: int, right: int) -> bool:
        """Keep a tree if it is among the span's best. Of equal trees, the one that branches left comes first."""
        first, count = span * self._n * _FIELDS, self._counts[span]
        if count < self._n:
            self._counts[span] = count = count + 1
        elif cost > self._trees[first + (count - 1) * _FIELDS + _COST]:
            return False
        at = first + (count - 1) * _FIELDS
        while at > first and self._trees[at - _FIELDS + _COST] >= cost:
            for field in range(_FIELDS):
                self._trees[at + field] = self._trees[at - _FIELDS + field]
            at -= _FIELDS
        self._trees[at + _COST], self._trees[at + _SPLIT] = cost, split
        self._trees[at + _LEFT], self._trees[at + _RIGHT] = left, right
        return True

    def cost(self, rank: int) -> int:
        return self._trees[(self._span(0, self.size - 1) * self._n + rank) * _FIELDS + _COST]

    def heads(self, rank: int) -> list[int]:
        """The head of every node but the last."""
        heads = [0] * (self.size - 1)
        self._read(0, self.size - 1, rank, heads)
        return heads

    def _read(self, start: int, end: int, rank: int, heads: list[int]) -> None:
        """Write the heads of a span's tree. It recurs into the shorter half, so a long chain needs no deep stack."""
        while start < end:
            at = (self._span(start, end) * self._n + rank) * _FIELDS
            split = self._trees[at + _SPLIT]
            heads[split] = end
            if split - start < end - split:
                self._read(start, split, self._trees[at + _LEFT], heads)
                start, rank = split + 1, self._trees[at + _RIGHT]
            else:
                self._read(split + 1, end, self._trees[at + _RIGHT], heads)
                end, rank = split, self._trees[at + _LEFT]
