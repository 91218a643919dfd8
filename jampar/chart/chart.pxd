cimport cython

from jampar.chart.forest cimport Edge, morpheme_edge, new_edge
from jampar.lattice.leaves cimport Leaf, Link
from jampar.chart.actions cimport Action, new_actions
from jampar.grammar.automaton cimport SymbolSet, State
from jampar.support.scratch cimport Stack

cdef int NEVER, _NONE
cdef long long _ACTIONS, _KEY

@cython.final
cdef class Chart:
    cdef State root, fallback
    cdef SymbolSet wanted
    cdef readonly list leaves, bunsetsu, compounds
    cdef readonly long long limit
    cdef readonly bint pruned
    cdef public bint selective
    cdef readonly int size
    cdef public long long steps_left
    cdef public list trace
    cdef list _actions
    cdef Stack _edges
    cdef int _earlier, _agenda

    @cython.locals(index=int, leaf=Leaf, inactive=Edge)
    cpdef void fill(self)
    @cython.locals(first=Leaf, link=Link, active=Edge, at=int)
    cdef inline object _use(self, Edge inactive)
    @cython.locals(key=cython.longlong, action=Action, first=Leaf)
    cdef inline object _advance(self, Edge active, State dot, Edge inactive, long long cost)
    @cython.locals(link=Link, active=Edge, at=int)
    cdef list _predictions(self, Leaf leaf)
    @cython.locals(link=Link, active=Edge, at=int, total=cython.longlong)
    cdef long long _prediction_key(self, Leaf leaf) noexcept
    @cython.locals(recent=int, at=int, edge=Edge)
    cdef inline object _enter(self, Leaf first, Action action, Edge left, Edge right, long long cost)
    @cython.locals(earlier=Edge)
    cdef inline void _schedule(self, Edge edge) noexcept

@cython.locals(shortness=cython.longlong)
cdef long long _priority(Edge edge) noexcept
