# Inlined: the build writes its C declarations.
"""The structs of the lattice. support/arena.py says how they serve both modes."""

from __future__ import annotations

from jampar.lookup.structs import Category, Node
from jampar.support.arena import NULL, Ints, Long, allocator, array_allocator


class LatticeNode:
    """A word that the coarse lattice kept."""

    node: Node = NULL
    position_handle: int = 0  # the scorer's, from when it is connected until it is weighed; 0 for no features
    word_handle: int = 0
    entering_handle: int = 0
    leaving_handle: int = 0
    cost: int = 0
    leaving: Long = 0  # packed weights that belong to the connection after it
    forward: Long = 0  # no path from the start of the window to its end costs less
    connections: Connection = NULL  # from the words before it
    leaf: Leaf = NULL  # its last morpheme
    sibling: LatticeNode = NULL  # another that ends where it does
    next: LatticeNode = NULL
    previous: LatticeNode = NULL


class Connection:
    """Its costs inside a bunsetsu and across a boundary. Either may be NEVER."""

    left: LatticeNode = NULL
    inside: int = 0
    across: int = 0
    max_gain: int = 0  # the most that a rule over it can gain
    handle: int = 0  # the scorer's, for the features of the two words
    of_classes: int = 0  # the packed weights of their parts of speech
    next: Connection = NULL


class Leaf:
    """A morpheme that some path within the beam uses."""

    node: Node = NULL
    is_ending: bool = False
    start: int = 0
    end: int = 0
    cost: int = 0
    index: int = 0  # its place in an order where each leaf follows those it links to
    opens: bool = False  # whether a bunsetsu can start with it
    closes: bool = False
    before: Long = 0  # no path reaches it for less
    after: Long = 0  # no path goes on from it to the end for less
    category: Category = NULL
    links: Link = NULL  # to the leaves that can come before it
    followers: Link = NULL  # from those that can come after it in the same bunsetsu
    next: Leaf = NULL


class Link:
    """A connection within the beam."""

    left: Leaf = NULL
    follower_sets: Ints = NULL  # of the category of the leaf on its right
    inside: int = 0
    across: int = 0
    next: Link = NULL
    next_follower: Link = NULL


new_lattice_node = allocator(LatticeNode)
new_connection = allocator(Connection)
new_leaf = allocator(Leaf)
new_link = allocator(Link)
lattice_node_array = array_allocator(LatticeNode)
