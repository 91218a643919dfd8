# Inlined: the build writes its C declarations.
"""The structs of the n-best pass. support/arena.py says how they serve both modes."""

from __future__ import annotations

from jampar.chart.structs import Edge
from jampar.support.arena import NULL, Array, Long, allocator, array_allocator


class Derivation:
    """A hyperedge, with the rank of the derivation taken for each of its parts."""

    hyperedge: Edge = NULL
    left_rank: int = 0
    right_rank: int = 0
    cost: Long = 0
    signature: Long = 0
    packed_signature: Long = 0
    next: Derivation = NULL


class Queue:
    """The derivations of one edge: those found, and the candidates for the next."""

    found: Array[Derivation] = NULL  # distinct, cheapest first
    size: int = 0
    room: int = 0
    candidates: Derivation = NULL  # cheapest first
    unexpanded: Derivation = NULL  # taken from the candidates, but its neighbours are not among them yet


class RankedEdge:
    """An edge with the rank of one of its derivations, or with no edge, a rule. It is a cell of a list."""

    edge: Edge = NULL
    rank: int = 0
    rule: int = 0
    next: RankedEdge = NULL


new_derivation = allocator(Derivation)
new_queue = allocator(Queue)
new_ranked_edge = allocator(RankedEdge)
queue_array = array_allocator(Queue)
derivation_array = array_allocator(Derivation)
