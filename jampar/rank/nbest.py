"""Lazy n-best over the forest: algorithm 3 of Huang and Chiang, "Better k-best parsing" (2005).

A derivation whose path line another has already is dropped at the node where the two meet, so
duplicates never pile up. Ties are first in, first out.
"""

import cython

from jampar.chart.forest import Edge
from jampar.grammar.automaton import Rule
from jampar.support.scratch import Stack


@cython.no_gc
@cython.freelist(256)
@cython.cclass
class Derivation:
    """A hyperedge, with the rank of the derivation taken for each of its parts."""

    hyperedge: Edge
    left_rank: int
    right_rank: int
    cost: int
    signature: int
    packed_signature: int


@cython.no_gc
@cython.freelist(256)
@cython.cclass
class Queue:
    found: list[Derivation]  # distinct, cheapest first
    candidates: list[Derivation]  # cheapest last
    unexpanded: Derivation | None  # taken from the candidates, but its neighbours are not among them yet


class NBest:
    def __init__(self, size: int, packed: bool) -> None:
        self.packed = packed  # whether a compound noun is one node
        self._queues: list[Queue | None] = [None] * size
        self._pending = Stack(32)  # the explicit stack: the rank wanted of an edge, and then the edge
        self._walked = Stack(32)

    def has(self, edge: Edge, rank: int) -> bool:
        """Whether the edge has a derivation of this rank, counted from 0."""
        self._ask(edge, rank)
        while self._pending.size:
            top = self._pending.size - 1
            if self._step(self._pending.items[top], self._pending.items[top - 1]):
                self._pending.size -= 2
        return self._known(edge) > rank

    def cost(self, edge: Edge, rank: int) -> int:
        return edge.cost if rank == 0 else self._found(edge, rank).cost

    def _known(self, edge: Edge) -> int:
        queue = self._queues[edge.index] if edge.index >= 0 else None
        return 1 if queue is None else len(queue.found)

    def _found(self, edge: Edge, rank: int) -> Derivation:
        queue = self._queues[edge.index]
        assert queue is not None
        return queue.found[rank]

    def _ask(self, edge: Edge | None, rank: int) -> bool:
        """Put an edge on the stack, unless it is known whether it has this rank."""
        if edge is None or rank == 0 or not (edge.varies if self.packed else edge.ambiguous):
            return False
        queue = self._queues[edge.index]
        if queue is None:
            queue = self._queues[edge.index] = _new_queue(edge)
        if len(queue.found) > rank or (queue.unexpanded is None and not queue.candidates):
            return False
        self._pending.push(rank)
        self._pending.push(edge)
        return True

    def _step(self, edge: Edge, rank: int) -> bool:
        """Work on the top of the stack. True once it is done."""
        queue = self._queues[edge.index]
        assert queue is not None
        while len(queue.found) <= rank:
            last = queue.unexpanded
            if last is not None:
                # Each pair of ranks has one parent: the left rank actions only while the right is 0.
                if self._ask(last.hyperedge.right, last.right_rank + 1):
                    return False
                if last.right_rank == 0 and self._ask(last.hyperedge.left, last.left_rank + 1):
                    return False
                self._offer(queue, last.hyperedge, last.left_rank, last.right_rank + 1)
                if last.right_rank == 0:
                    self._offer(queue, last.hyperedge, last.left_rank + 1, 0)
                queue.unexpanded = None
            if not queue.candidates:
                break
            queue.unexpanded = last = queue.candidates.pop()
            if self._is_new(queue, last):
                queue.found.append(last)
        return True

    def _offer(self, queue: Queue, hyperedge: Edge, left_rank: int, right_rank: int) -> None:
        derivation = _cheapest(hyperedge)
        derivation.left_rank, derivation.right_rank = left_rank, right_rank
        if self._take(derivation, hyperedge.left, left_rank) and self._take(derivation, hyperedge.right, right_rank):
            _insert(queue.candidates, derivation)

    def _take(self, derivation: Derivation, part: Edge | None, rank: int) -> bool:
        """Put a later derivation of a part in the place of its cheapest, if it has one."""
        if rank == 0:
            return True
        if part is None or self._known(part) <= rank:
            return False
        found = self._found(part, rank)
        derivation.cost += found.cost - part.cost
        derivation.signature += found.signature - part.signature
        derivation.packed_signature += found.packed_signature - part.packed_signature
        return True

    def _is_new(self, queue: Queue, derivation: Derivation) -> bool:
        for other in queue.found:
            if other.signature == derivation.signature or (
                self.packed and other.packed_signature == derivation.packed_signature
            ):
                return False
        return True

    def steps(self, edge: Edge, rank: int) -> list[Edge | Rule]:
        """A derivation in postfix order: morphemes' edges and rules, and compounds' edges if packed."""
        self._walk(edge, rank, False)
        steps = self._walked.take()
        steps.reverse()
        return steps

    def bunsetsu(self, path: Edge, rank: int) -> list[Edge | int]:
        """The edge of each bunsetsu of a path, each followed by the rank of its derivation."""
        self._walk(path, rank, True)
        found = self._walked.take()
        found.reverse()
        return found

    def _walk(self, edge: Edge, rank: int, to_bunsetsu: bool) -> None:
        """Pile up a derivation from right to left, parents first."""
        while True:
            if to_bunsetsu and edge.symbol is not None:
                self._walked.push(rank)
                self._walked.push(edge)
            elif edge.right is None or (self.packed and edge.compound):
                if not to_bunsetsu:
                    self._walked.push(edge)
            else:
                left_rank = 0
                if rank:
                    derivation = self._found(edge, rank)
                    edge, left_rank, rank = derivation.hyperedge, derivation.left_rank, derivation.right_rank
                if edge.rule is not None:
                    self._walked.push(edge.rule)
                if edge.left is not None:
                    self._pending.push(left_rank)
                    self._pending.push(edge.left)
                assert edge.right is not None
                edge = edge.right
                continue
            if self._pending.size == 0:
                return
            edge = self._pending.pop()
            rank = self._pending.pop()


def _cheapest(hyperedge: Edge) -> Derivation:
    derivation = Derivation.__new__(Derivation)
    derivation.hyperedge, derivation.left_rank, derivation.right_rank = hyperedge, 0, 0
    derivation.cost, derivation.signature, derivation.packed_signature = (
        hyperedge.cost,
        hyperedge.signature,
        hyperedge.packed_signature,
    )
    return derivation


def _new_queue(edge: Edge) -> Queue:
    queue = Queue.__new__(Queue)
    queue.unexpanded = _cheapest(edge)
    queue.found, queue.candidates = [queue.unexpanded], []
    for hyperedge in edge.others or ():
        _insert(queue.candidates, _cheapest(hyperedge))
    return queue


def _insert(candidates: list[Derivation], derivation: Derivation) -> None:
    low, high = 0, len(candidates)
    while low < high:
        middle = (low + high) >> 1
        other = candidates[middle]
        if other.cost > derivation.cost:
            low = middle + 1
        else:
            high = middle
    candidates.insert(low, derivation)
