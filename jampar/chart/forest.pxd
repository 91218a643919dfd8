cimport cython

from jampar.model.weights cimport feature
from jampar.grammar.automaton cimport Category, State, Symbol
from jampar.lattice.leaves cimport Leaf

@cython.final
cdef class Edge:
    cdef readonly Edge left, right
    cdef readonly object rule
    cdef readonly long long cost, signature, packed_signature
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

cdef void _fill(Edge hyperedge, Edge left, Edge right, object rule, long long cost, long long mark) noexcept
@cython.locals(edge=Edge)
cdef Edge new_edge(int index, Edge left, Edge right, object rule, long long cost, long long mark)
@cython.locals(edge=Edge)
cdef Edge morpheme_edge(Leaf leaf)
@cython.locals(edge=Edge)
cdef Edge _blank_edge()
cdef long long signature_of(int name, int start, int end) noexcept
