cimport cython

from jampar.grammar.automaton cimport Category
from jampar.lookup.candidate cimport Candidate

cdef int NEVER
cdef long long _KEY

cdef class Follower
cdef class Link

@cython.final
cdef class Leaf:
    cdef readonly Candidate word
    cdef readonly int part, start, end, cost, index
    cdef readonly Category category
    cdef readonly Link link
    cdef Follower follower
    cdef readonly bint opens, closes
    cdef readonly long long before, after
    cdef long long lookahead_key, prediction_key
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

@cython.locals(leaf=Leaf)
cdef Leaf new_leaf(Candidate word, int part, long long after)
