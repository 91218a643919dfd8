"""Lazy n-best over the forest: algorithm 3 of Huang and Chiang, "Better k-best parsing" (2005).

A derivation whose signature another has already is dropped at the node where the two meet, so
duplicates never pile up. Ties are first in, first out.
"""

import cython

from jampar.chart.forest import Forest
from jampar.chart.structs import NONE

if cython.compiled:
    from cython import NULL
else:
    from jampar.chart.structs import Edge
    from jampar.rank.structs import (
        Derivation,
        Queue,
        RankedEdge,
        derivation_array,
        new_derivation,
        new_queue,
        new_ranked_edge,
        queue_array,
    )
    from jampar.support.arena import NULL, Array


class NBest:
    walked: RankedEdge  # the answer of `walk`
    _forest: Forest
    _packed: bool  # whether a compound noun is one node
    _queues: Array[Queue]  # by edge
    _pending: RankedEdge  # an explicit stack, since a forest can be deep

    def __init__(self, forest: Forest, packed: bool) -> None:
        self._forest, self._packed = forest, packed

    def reset(self) -> None:
        """Start on a new forest."""
        self._queues, self._pending = NULL, NULL

    def has(self, edge: Edge, rank: int) -> bool:
        """Whether the edge has a derivation of this rank, counted from 0."""
        self._request_rank(edge, rank)
        while self._pending:
            if self._step(self._pending.edge, self._pending.rank):
                self._pending = self._pending.next
        return self._known(edge) > rank

    def cost(self, edge: Edge, rank: int) -> int:
        return edge.cost if rank == 0 else self._queues[edge.index].found[rank].cost

    def signature(self, edge: Edge, rank: int, packed: bool) -> int:
        if rank == 0:
            return edge.packed_signature if packed else edge.signature
        found = self._queues[edge.index].found[rank]
        return found.packed_signature if packed else found.signature

    def _known(self, edge: Edge) -> int:
        if not self._queues or edge.index == NONE or not self._queues[edge.index]:
            return 1
        return self._queues[edge.index].size

    def _request_rank(self, edge: Edge, rank: int) -> bool:
        """Put an edge on the stack, unless it is known whether it has this rank."""
        if not edge or rank == 0 or not (edge.varies if self._packed else edge.ambiguous):
            return False
        if not self._queues:
            self._queues = queue_array(self._forest.arena, self._forest.size)
        if not self._queues[edge.index]:
            self._queues[edge.index] = self._queue(edge)
        queue = self._queues[edge.index]
        if queue.size > rank or not (queue.unexpanded or queue.candidates):
            return False
        self._pending = self._ranked_edge(edge, rank, self._pending)
        return True

    def _step(self, edge: Edge, rank: int) -> bool:
        """Advance the edge on top of the stack towards a rank. Return True once it is settled."""
        queue = self._queues[edge.index]
        while queue.size <= rank:
            last = queue.unexpanded
            if last:
                # Each pair of ranks has one parent: the left rank moves only while the right is 0.
                if self._request_rank(last.hyperedge.right, last.right_rank + 1):
                    return False
                if last.right_rank == 0 and self._request_rank(last.hyperedge.left, last.left_rank + 1):
                    return False
                self._offer(queue, last.hyperedge, last.left_rank, last.right_rank + 1)
                if last.right_rank == 0:
                    self._offer(queue, last.hyperedge, last.left_rank + 1, 0)
                queue.unexpanded = NULL
            if not queue.candidates:
                break
            queue.unexpanded, queue.candidates = queue.candidates, queue.candidates.next
            if self._is_new(queue, queue.unexpanded):
                self._append(queue, queue.unexpanded)
        return True

    def _offer(self, queue: Queue, hyperedge: Edge, left_rank: int, right_rank: int) -> None:
        has_left: bool = left_rank == 0 or (hyperedge.left is not NULL and self._known(hyperedge.left) > left_rank)
        if has_left and self._known(hyperedge.right) > right_rank:
            derivation = self._cheapest(hyperedge)
            derivation.left_rank, derivation.right_rank = left_rank, right_rank
            self._take(derivation, hyperedge.left, left_rank)
            self._take(derivation, hyperedge.right, right_rank)
            _insert(queue, derivation, derivation.cost)

    def _take(self, derivation: Derivation, part: Edge, rank: int) -> None:
        """Put a later derivation of a part in the place of its cheapest."""
        if rank > 0:
            found = self._queues[part.index].found[rank]
            derivation.cost += found.cost - part.cost
            derivation.signature += found.signature - part.signature
            derivation.packed_signature += found.packed_signature - part.packed_signature

    def _is_new(self, queue: Queue, derivation: Derivation) -> bool:
        for rank in range(queue.size):
            other = queue.found[rank]
            if other.signature == derivation.signature or (
                self._packed and other.packed_signature == derivation.packed_signature
            ):
                return False
        return True

    def _queue(self, edge: Edge) -> Queue:
        queue, other = new_queue(self._forest.arena), edge.others
        queue.unexpanded = self._cheapest(edge)
        self._append(queue, queue.unexpanded)
        while other:  # the latest first, so each goes before its equals
            _insert(queue, self._cheapest(other), other.cost - 1)
            other = other.others
        return queue

    def _append(self, queue: Queue, derivation: Derivation) -> None:
        if queue.size == queue.room:
            old, queue.room = queue.found, 2 * queue.room + 4
            queue.found = derivation_array(self._forest.arena, queue.room)
            for rank in range(queue.size):
                queue.found[rank] = old[rank]
        queue.found[queue.size] = derivation
        queue.size += 1

    def _cheapest(self, hyperedge: Edge) -> Derivation:
        derivation = new_derivation(self._forest.arena)
        derivation.hyperedge, derivation.cost = hyperedge, hyperedge.cost
        derivation.signature, derivation.packed_signature = hyperedge.signature, hyperedge.packed_signature
        return derivation

    def _ranked_edge(self, edge: Edge, rank: int, following: RankedEdge) -> RankedEdge:
        part = new_ranked_edge(self._forest.arena)
        part.edge, part.rank, part.next = edge, rank, following
        return part

    def walk(self, edge: Edge, rank: int, to_bunsetsu: bool) -> None:
        """List the bunsetsu of a path, or a derivation in postfix order: morphemes, rules, and compounds if packed."""
        self.walked = NULL
        while edge:
            is_whole: bool = not edge.right or (self._packed and edge.compound) or (to_bunsetsu and edge.symbol != NONE)
            if is_whole and (edge.symbol != NONE or not to_bunsetsu):
                self.walked = self._ranked_edge(edge, rank, self.walked)
            if not is_whole:
                left_rank = 0
                if rank > 0:
                    found = self._queues[edge.index].found[rank]
                    edge, left_rank, rank = found.hyperedge, found.left_rank, found.right_rank
                if edge.rule != NONE:
                    self.walked = self._ranked_edge(NULL, 0, self.walked)
                    self.walked.rule = edge.rule
                if edge.left:
                    self._pending = self._ranked_edge(edge.left, left_rank, self._pending)
                edge = edge.right
            elif self._pending:
                edge, rank = self._pending.edge, self._pending.rank
                self._pending = self._pending.next
            else:
                break


def _insert(queue: Queue, derivation: Derivation, after: int) -> None:
    """Put a candidate behind all that cost `after` or less."""
    if not queue.candidates or queue.candidates.cost > after:
        derivation.next, queue.candidates = queue.candidates, derivation
    else:
        earlier = queue.candidates
        while earlier.next and earlier.next.cost <= after:
            earlier = earlier.next
        derivation.next, earlier.next = earlier.next, derivation
