"""The morphemes and connections that the lattice hands to the chart."""

import cython

from jampar.grammar.automaton import Category
from jampar.limits import NEVER
from jampar.lookup.candidate import Candidate

WHOLE, STEM, ENDING = range(3)
_KEY = (1 << 61) - 1


@cython.no_gc
@cython.freelist(256)
@cython.cclass
class Leaf:
    """A morpheme that some path within the beam uses."""

    word: Candidate
    part: int  # of the word
    start: int
    end: int
    category: Category
    cost: int
    index: int  # its place in an order where each leaf follows those it links to
    link: "Link | None"  # the first of a chain, to the leaves that can come before it
    follower: "Follower | None"  # the same, for what can come after it in the same bunsetsu
    lookahead_key: int  # the sum of its followers' tokens
    prediction_key: int  # the same, for what the edges before it want
    active: int  # the index of the last active edge that ends with it
    recent: int  # that of the last edge that starts with it
    opens: bool  # whether a bunsetsu can start with it
    closes: bool
    before: int  # no path reaches it for less
    after: int  # no path goes on from it to the end for less

    @property
    def links(self) -> "list[Link]":
        links, link = [], self.link
        while link is not None:
            links.append(link)
            link = link.next
        return links

    def join(self, left: "Leaf", inside: int, across: int) -> None:
        """Let the leaf follow another."""
        link = Link.__new__(Link)
        link.left, link.inside, link.across, link.next = left, inside, across, self.link
        self.link = link
        if across < NEVER:
            left.closes = self.opens = True
        if inside < NEVER:
            follower = Follower.__new__(Follower)
            follower.category, follower.next = self.category, left.follower
            left.follower = follower
            left.lookahead_key = left.lookahead_key + self.category.follower_token & _KEY


@cython.no_gc
@cython.freelist(256)
@cython.cclass
class Follower:
    category: Category
    next: "Follower | None"


@cython.no_gc
@cython.freelist(256)
@cython.cclass
class Link:
    """The cost of a connection, inside a bunsetsu and across a boundary. Either may be NEVER."""

    left: Leaf
    inside: int
    across: int
    next: "Link | None"


def new_leaf(word: Candidate, part: int, after: int) -> Leaf:
    leaf = Leaf.__new__(Leaf)
    leaf.word, leaf.part, leaf.index = word, part, 0
    if part == ENDING:
        leaf.start, leaf.end, leaf.category, leaf.cost = word.split, word.end, word.last, 0
    else:
        leaf.start, leaf.end, leaf.category, leaf.cost = word.start, word.split, word.first, word.cost
    leaf.link, leaf.follower, leaf.lookahead_key = None, None, 0
    leaf.opens = leaf.closes = False
    leaf.before, leaf.after = word.forward - leaf.cost, after
    return leaf
