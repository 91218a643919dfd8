cimport cython

from jampar.costs.weights cimport feature
from jampar.grammar.automaton cimport Category, State, Symbol
from jampar.lookup.word cimport Word

cdef int NEVER
cdef long long _KEY

cdef class Follower
cdef class Link

@cython.final
cdef class Leaf:
    cdef readonly Word word
    cdef readonly int part, start, end, cost, index
    cdef readonly Category category
    cdef readonly Link link
    cdef Follower follower
    cdef readonly bint opens, closes
    cdef readonly long long before, after
    cdef long long outlook, awaited
    cdef int active, recent

    @cython.locals(link=Link, follower=Follower)
    cdef object join(self, Leaf left, int inside, int across)

@cython.final
cdef class Follower:
    cdef Category category
    cdef Follower next

@cython.final
cdef class Link:
    cdef readonly Leaf left
    cdef readonly int inside, across
    cdef readonly Link next

@cython.final
cdef class Edge:
    cdef readonly Edge left, right
    cdef readonly object rule
    cdef readonly long long cost, line, packed_line
    cdef int sibling, next
    cdef readonly Leaf first, last
    cdef readonly Symbol symbol
    cdef readonly State state
    cdef readonly list others
    cdef readonly int index
    cdef readonly bint compound, varies, ambiguous

    @cython.locals(other=Edge)
    cdef object add(self, Edge left, Edge right, object rule, long long cost, long long mark)
    cdef object pack(self)

cdef void _fill(Edge way, Edge left, Edge right, object rule, long long cost, long long mark) noexcept
@cython.locals(edge=Edge)
cdef Edge new_edge(int index, Edge left, Edge right, object rule, long long cost, long long mark)
@cython.locals(edge=Edge)
cdef Edge morpheme_edge(Leaf leaf)
@cython.locals(leaf=Leaf)
cdef Leaf new_leaf(Word word, int part, long long after)
@cython.locals(edge=Edge)
cdef Edge _blank_edge()
cdef long long line_mark(int name, int start, int end) noexcept
