cimport cython

from jampar.chart.forest cimport Edge, Leaf, Link, morpheme_edge, new_edge
from jampar.chart.plans cimport Move, new_plan
from jampar.grammar.automaton cimport Filter, State
from jampar.scratch cimport Pile

cdef int NEVER, _NONE
cdef long long _PLANS, _KEY

@cython.final
cdef class Chart:
    cdef State root, fallback
    cdef Filter wanted
    cdef readonly list leaves, bunsetsu, compounds
    cdef readonly long long limit
    cdef readonly bint pruned
    cdef public bint selective
    cdef readonly int size
    cdef public long long steps_left
    cdef public list trace
    cdef list _plans
    cdef Pile _edges
    cdef int _earlier, _agenda

    @cython.locals(index=int, leaf=Leaf, stable=Edge)
    cpdef void fill(self)
    @cython.locals(first=Leaf, link=Link, active=Edge, at=int)
    cdef inline object _use(self, Edge stable)
    @cython.locals(key=cython.longlong, move=Move, first=Leaf)
    cdef inline object _advance(self, Edge active, State dot, Edge stable, long long cost)
    @cython.locals(link=Link, active=Edge, at=int)
    cdef list _wishes(self, Leaf leaf)
    @cython.locals(link=Link, active=Edge, at=int, total=cython.longlong)
    cdef long long _awaited(self, Leaf leaf) noexcept
    @cython.locals(recent=int, at=int, edge=Edge)
    cdef inline object _enter(self, Leaf first, Move move, Edge left, Edge right, long long cost)
    @cython.locals(earlier=Edge)
    cdef inline void _schedule(self, Edge edge) noexcept

@cython.locals(shortness=cython.longlong)
cdef long long _priority(Edge edge) noexcept
