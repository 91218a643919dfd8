# Inlined: the build writes its C declarations.
"""The structs of the chart and of its forest. support/arena.py says how they serve both modes."""

from __future__ import annotations

from jampar.lattice.structs import Leaf
from jampar.support.arena import NULL, Long, allocator, array_allocator

NONE = -1  # in place of the number of a rule, a nonterminal or a state
# The flags of an active edge are, above those that a nonterminal has, a Bloom filter of the nonterminals that it takes.
FLAG_BITS, SYMBOL_BITS = 3, 16


class Action:
    """Makes an active edge with `state`, or an inactive one with `symbol` by `rule`."""

    state: int = 0
    symbol: int = 0
    rule: int = 0
    cost: int = 0
    flags: int = 0  # of the symbol
    lookahead: int = 0  # the set that the next morpheme must be in, unless a bunsetsu ends here
    bit: int = 0  # that a prediction must have, if the rule only starts here
    next: Action = NULL


class ActionList:
    key: Long = 0
    first: Action = NULL
    next: ActionList = NULL


class Prediction:
    """The nonterminals that something before a leaf can use."""

    offset: int = 0  # of its bits in the grammar's table
    next: Prediction = NULL


class Edge:
    """All the hyperedges to one symbol or state between two leaves.

    An inactive edge has a `symbol`, an active one a `state`, and the edge of a morpheme neither.
    """

    # The cheapest hyperedge: `left` and then `right`, with `rule` if that completes one
    left: Edge = NULL
    right: Edge = NULL
    cost: Long = 0  # with the cheapest of each part
    signature: Long = 0  # a sum of hashes that stands for the path line
    packed_signature: Long = 0  # the same with each compound noun as one morpheme, or for a coarser level
    rule: int = 0

    symbol: int = 0
    state: int = 0
    flags: int = 0  # of the symbol
    index: int = 0
    compound: bool = False  # a compound noun, which the ranker takes for one node
    varies: bool = False  # whether there is a choice anywhere below it, outside compounds
    ambiguous: bool = False  # the same, inside compounds too
    first: Leaf = NULL
    last: Leaf = NULL
    others: Edge = NULL  # the costlier hyperedges, which have only the fields above `symbol`, and this one
    sibling: Edge = NULL  # an earlier edge from the same leaf
    next: Edge = NULL  # on the agenda; or among the active edges, or the bunsetsu, that end together
    earlier: Edge = NULL  # the edge that was made before it
    rival: Edge = NULL  # another compound that ends where it does


class Cell:
    """What the chart and the ranker keep for one leaf."""

    predictions: Prediction = NULL
    active: Edge = NULL  # those that end with it
    bunsetsu: Edge = NULL
    recent: Edge = NULL  # the last that starts with it
    entry: Edge = NULL  # the paths up to a boundary before it
    path: Edge = NULL  # those that end with it


new_action = allocator(Action)
new_action_list = allocator(ActionList)
new_prediction = allocator(Prediction)
new_edge = allocator(Edge)
new_cell = allocator(Cell)
action_list_array = array_allocator(ActionList)
edge_array = array_allocator(Edge)
cell_array = array_allocator(Cell)
