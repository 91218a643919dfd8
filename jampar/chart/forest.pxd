cimport cython

from jampar.costs.weights cimport feature
from jampar.grammar.automaton cimport Category, State, Symbol
from jampar.lookup.word cimport Word

@cython.final
cdef class Leaf:
    cdef readonly Word word
    cdef readonly int part, start, end, cost, index
    cdef readonly Category category
    cdef readonly list links, followers
    cdef readonly bint opens, closes
    cdef readonly long long before, after

@cython.final
cdef class Link:
    cdef readonly Leaf left
    cdef readonly int inside, across

cdef class Edge

cdef class Way:
    cdef readonly Edge left, right
    cdef readonly object rule
    cdef readonly long long cost, line, packed_line

@cython.final
cdef class Edge(Way):
    cdef readonly Leaf first, last
    cdef readonly Symbol symbol
    cdef readonly State state
    cdef readonly list others
    cdef readonly int index
    cdef readonly bint compound, varies, ambiguous

    @cython.locals(other=Way)
    cdef void add(self, Edge left, Edge right, object rule, long long cost, long long mark)
    cdef void pack(self)

cdef void _fill(Way way, Edge left, Edge right, object rule, long long cost, long long mark) noexcept
@cython.locals(edge=Edge)
cdef Edge new_edge(int index, Edge left, Edge right, object rule, long long cost, long long mark)
@cython.locals(edge=Edge)
cdef Edge morpheme_edge(Leaf leaf)
@cython.locals(leaf=Leaf)
cdef Leaf new_leaf(Word word, int part, long long after)
@cython.locals(link=Link)
cdef Link new_link(Leaf left, int inside, int across)
