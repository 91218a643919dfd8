"""The second pass: exact costs for the words that the first kept, and from them, bounds for the chart.

Which word may follow which is derived from the rules. The costs of rules are left out, and the most
that they could gain is credited, so a path here never costs more than it will in the chart. A
forward and a backward pass then show which morphemes and connections lie on any path within a beam
of the best; the chart needs no others.
"""

import cython

from jampar.lattice.coarse import CoarseLattice
from jampar.lattice.scorer import Scorer
from jampar.limits import FALLBACK_COST, NEVER, UNREACHED
from jampar.lookup.categories import Categories
from jampar.support.memory import Memory

if cython.compiled:
    from cython import NULL
else:
    from jampar.lattice.structs import (
        Connection,
        LatticeNode,
        Leaf,
        lattice_node_array,
        new_connection,
        new_leaf,
        new_link,
    )
    from jampar.lookup.structs import Node
    from jampar.model.keys import across_of, inside_of
    from jampar.support.arena import NULL, Arena, Array, Ints, clear_arena, int_array
    from jampar.support.prefetch import prefetch

# A slot of the memo of pairs holds the column and the row of two categories, and then these.
_INSIDE, _ACROSS, _WRITTEN_ACROSS, _MAX_GAIN, _LEARNED = range(2, 7)
_PAIR_SLOTS, _PAIR_CELLS = 1 << 13, 8
_PLACES_AT_ONCE = 16  # whose weights are fetched together
_IN_BUNSETSU, _AT_BOUNDARY = 1, 2  # the ways in which two words can meet


class Lattice:
    coarse: CoarseLattice
    relative: bool  # whether to leave out the costs that all paths share, since only their order is wanted
    best: int
    # Of the last pruning
    limit: int  # the cost of the costliest path that it kept
    first_leaf: Leaf  # stands for what is before the window
    last_leaf: Leaf
    leaf_count: int
    max_gain: int  # of all that it kept
    exhausted: bool  # whether it left nothing out

    _scorer: Scorer
    _categories: Categories
    _memory: Memory
    _leaf_memory: Memory
    _kept: Memory
    _pairs: Ints
    _ends: Array[LatticeNode]  # by position, the last word to end there
    _reach: int  # the furthest of those ends
    _ways: int  # of the connections at the place in hand
    _bos: LatticeNode
    _eos: LatticeNode

    def __init__(self, coarse: CoarseLattice) -> None:
        self.coarse, self._memory, self._leaf_memory = coarse, Memory(), Memory()
        self._kept, self.relative = Memory(0), False
        self._pairs = int_array(self._kept.arena, _PAIR_SLOTS * _PAIR_CELLS)
        self._scorer, self._categories = self.coarse.scorer, self.coarse.table.categories

    def forward(self, words: LatticeNode) -> None:
        """Give exact costs to the words that the coarse lattice kept, and find the best path's."""
        clear_arena(self._memory.arena)
        self._ends = lattice_node_array(self._memory.arena, self.coarse.table.stop - self.coarse.start + 1)
        self._prefetch_pairs(words)
        word = self._ends[0] = self._bos = words
        self._reach = word.node.end
        while word.next:
            self._scorer.clear_handles()
            last, places = word, 0
            while last.next and places < _PLACES_AT_ONCE:
                last, places = self._connect_column(last), places + 1
            position, around = -1, 0
            while word is not last:
                word = word.next
                if word.node.start != position:
                    position, around = word.node.start, self._scorer.total(word.position_handle)
                    self._weigh_leaving(self._ends[position - self.coarse.start])
                self._weigh(word, around)
        self._eos, self.best = word, word.forward

    def _prefetch_pairs(self, word: LatticeNode) -> None:
        """Start to fetch what `_pair` keeps of each two words that meet, and what the chart reads of each word."""
        ends = lattice_node_array(self._memory.arena, self.coarse.table.stop - self.coarse.start + 1)
        ends[0], word = word, word.next
        while word:
            left, end = ends[word.node.start - self.coarse.start], word.node.end - self.coarse.start
            while left:
                prefetch(self._pairs, _pair_place(left.node, word.node))
                left = left.sibling
            self._categories.prefetch(word.node.first)
            word.sibling, ends[end] = ends[end], word
            word = word.next

    def _connect_column(self, word: LatticeNode) -> LatticeNode:
        """Connect the words that start at the next place, and start to fetch their weights. Return the last."""
        first, position, self._ways = word.next, word.next.node.start, 0
        lefts = self._ends[position - self.coarse.start]
        while word.next and word.next.node.start == position:
            word.next.previous, word, left = word, word.next, lefts
            while left:
                self._connect(left, word)
                left = left.sibling
        if self._ways != 0:
            self._ask_weights(lefts, first, word)
        return word

    def _ask_weights(self, left: LatticeNode, word: LatticeNode, last: LatticeNode) -> None:
        """Score the words that meet at a place: those from `left` on, and those from `word` to `last`.

        If no word lies over the place, all paths pass it. If they all pass it in the same way, they share the costs
        of its characters, and those of a word that has no rival on its side.
        """
        is_passed: bool = self.relative and self._reach == word.node.start
        is_settled: bool = is_passed and self._ways != _IN_BUNSETSU | _AT_BOUNDARY
        is_only_left: bool = not left.sibling
        is_only: bool = word is last
        if not is_settled:
            word.position_handle = self._scorer.position(word.node.start)
        while left and left.node.end > 0 and not (is_settled and is_only_left):
            left.leaving_handle, left = self._scorer.leaving(left.node), left.sibling
        while word is not last.next:
            connection = word.connections
            while connection and not (is_settled and is_only_left and is_only):
                connection.handle, connection = self._scorer.pair(connection.left.node, word.node), connection.next
            if word.connections and word.next:
                word.word_handle = 0 if is_passed and is_only else self._scorer.word(word.node)
                word.entering_handle = 0 if is_settled and is_only else self._scorer.entering(word.node)
                end, self._reach = word.node.end - self.coarse.start, max(self._reach, word.node.end)
                word.sibling, self._ends[end] = self._ends[end], word
            word = word.next

    def _weigh_leaving(self, word: LatticeNode) -> None:
        while word:
            word.leaving, word = self._scorer.total(word.leaving_handle), word.sibling

    def _weigh(self, word: LatticeNode, entering: int) -> None:
        word.forward, connection = UNREACHED, word.connections
        word.cost = word.node.unigram_cost + inside_of(self._scorer.total(word.word_handle))
        entering += self._scorer.total(word.entering_handle)
        while connection:
            learned = connection.left.leaving + entering + connection.of_classes + self._scorer.total(connection.handle)
            connection.inside = _plus(connection.inside, inside_of(learned))
            connection.across = _plus(connection.across, across_of(learned))
            cost = connection.left.forward + min(connection.inside - connection.max_gain, connection.across)
            word.forward, connection = min(word.forward, cost + word.cost - word.node.max_gain), connection.next

    def _connect(self, left: LatticeNode, right: LatticeNode) -> None:
        """Make the connection between two words with its written costs, if the grammar allows one."""
        a, b = left.node, right.node
        at, pairs = self._pair(a, b), self._pairs
        inside: int = NEVER if left is self._bos else pairs[at + _INSIDE]
        across: int = pairs[at + _ACROSS]
        if self.coarse.allow_fallback and across >= NEVER:  # a whole fallback overrules `never`
            written = pairs[at + _WRITTEN_ACROSS]
            across = _fallback_share(a, b) + (FALLBACK_COST if written >= NEVER else written)
        if self.coarse.constrained:
            inside = _plus(inside, self.coarse.constraint.connection_cost(a, b, False))
            across = _plus(across, self.coarse.constraint.connection_cost(a, b, True))
        if inside < NEVER or across < NEVER:
            made = new_connection(self._memory.arena)
            made.left, made.inside, made.across = left, inside, across
            made.max_gain, made.of_classes = pairs[at + _MAX_GAIN] if inside < NEVER else 0, pairs[at + _LEARNED]
            made.next, right.connections = right.connections, made
            self._ways |= _IN_BUNSETSU * (inside < NEVER) | _AT_BOUNDARY * (across < NEVER)

    def _pair(self, left: Node, right: Node) -> int:
        """Cache what two words' categories say of their connection, and return its place in `_pairs`."""
        one, other, pairs = left.last.column + 1, right.first.row, self._pairs
        at = _pair_place(left, right)
        if pairs[at] != one or pairs[at + 1] != other or not self._scorer.memoising:
            self._categories.connect(left.last, right.first)
            pairs[at], pairs[at + 1] = one if self._scorer.memoising else 0, other
            pairs[at + _INSIDE], pairs[at + _ACROSS] = self._categories.inside, self._categories.across
            pairs[at + _WRITTEN_ACROSS], pairs[at + _MAX_GAIN] = (
                self._categories.written_across,
                self._categories.max_gain,
            )
            pairs[at + _LEARNED] = self._scorer.classes(left.connection_class, right.connection_class)
        return at

    def prune(self, beam: int) -> Leaf:
        """Make leaves of the morphemes of all paths within a beam of the best, and return the first."""
        arena, self.limit = self._leaf_memory.arena, self.best + beam
        clear_arena(arena)
        self.exhausted, self.max_gain, word = True, 0, self._bos
        while word:
            word.leaf, word = NULL, word.next
        self._bos.leaf = _leaf(self._bos, False, UNREACHED, arena)
        self._bos.leaf.category = self._bos.node.last
        self._bos.leaf.start = self._bos.leaf.end = self.coarse.start
        self.last_leaf = self._eos.leaf = _leaf(self._eos, False, 0, arena)
        self.first_leaf, word = NULL, self._eos
        while word:
            if word.leaf:
                self._keep(word, self.limit, arena)
            word = word.previous
        self._number()
        return self.first_leaf

    def _keep(self, word: LatticeNode, limit: int, arena: Arena) -> None:
        leaf = word.leaf
        leaf.next = self.first_leaf
        if leaf.is_ending:
            stem = _leaf(word, False, leaf.after, arena)
            _link(stem, leaf, 0, NEVER, arena)
            stem.next, leaf = leaf, stem
        self.first_leaf, connection = leaf, word.connections
        self.max_gain += word.node.max_gain
        while connection:
            self._follow(connection, leaf, limit, arena)
            connection = connection.next

    def _follow(self, connection: Connection, leaf: Leaf, limit: int, arena: Arena) -> None:
        """Keep a connection, and the word before it, if a path through it stays within the limit."""
        word, rest = connection.left, leaf.cost - leaf.node.max_gain + leaf.after
        inside, across, allowance = connection.inside, connection.across, limit - word.forward - rest
        if allowance + connection.max_gain < inside < NEVER:
            inside, self.exhausted = NEVER, False
        if allowance < across < NEVER:
            across, self.exhausted = NEVER, False
        if inside < NEVER or across < NEVER:
            if not word.leaf:
                word.leaf = _leaf(word, word.node.split < word.node.end, UNREACHED, arena)
            max_gain = connection.max_gain if inside < NEVER else 0
            word.leaf.after = min(word.leaf.after, min(inside - max_gain, across) + rest)
            self.max_gain += max_gain
            if self.coarse.allow_fallback and across < NEVER:  # the chart charges for fallbacks itself
                across -= _fallback_share(word.node, leaf.node)
            _link(word.leaf, leaf, inside, across, arena)

    def _number(self) -> None:
        leaf, self.leaf_count = self.first_leaf, 0
        while leaf:
            leaf.index = self.leaf_count
            self.leaf_count += 1
            if self.coarse.allow_fallback:  # the fallback of the word itself is in its edge, not in the bounds
                leaf.before -= FALLBACK_COST // 2 * (not leaf.node.first.opens)
                leaf.after -= FALLBACK_COST // 2 * (not leaf.node.last.closes)
            leaf = leaf.next


def _pair_place(left: Node, right: Node) -> int:
    return (left.last.column * 211 + right.first.row & _PAIR_SLOTS - 1) * _PAIR_CELLS


def _leaf(word: LatticeNode, is_ending: bool, after: int, arena: Arena) -> Leaf:
    leaf, node = new_leaf(arena), word.node
    leaf.node, leaf.is_ending, leaf.after = node, is_ending, after
    if is_ending:
        leaf.start, leaf.end, leaf.category = node.split, node.end, node.last
    else:
        leaf.start, leaf.end, leaf.category, leaf.cost = node.start, node.split, node.first, word.cost
    leaf.before = word.forward - leaf.cost
    return leaf


def _link(left: Leaf, right: Leaf, inside: int, across: int, arena: Arena) -> None:
    link = new_link(arena)
    link.left, link.follower_sets, link.inside, link.across = left, right.category.sets, inside, across
    link.next, right.links = right.links, link
    if across < NEVER:
        left.closes = right.opens = True
    if inside < NEVER:
        link.next_follower, left.followers = left.followers, link


def link_cost(left: Leaf, right: Leaf, across: bool) -> int:
    link = right.links
    while link and link.left is not left:
        link = link.next
    return NEVER if not link else link.across if across else link.inside


def _fallback_share(left: Node, right: Node) -> int:
    """The least that fallbacks add to a boundary: half of one for each side that needs one."""
    return FALLBACK_COST // 2 * ((not left.last.closes) + (not right.first.opens))


def _plus(cost: int, extra: int) -> int:
    return NEVER if cost >= NEVER or extra >= NEVER else cost + extra
