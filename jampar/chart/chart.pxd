cimport cython

from jampar.chart.forest cimport Edge, Leaf, Link, morpheme_edge, new_edge
from jampar.grammar.automaton cimport Category, Completion, Filter, State, Symbol

cdef int NEVER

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
    cdef list _active, _recent, _agenda

    @cython.locals(index=int)
    cpdef void fill(self)
    @cython.locals(first=Leaf, symbol=Symbol, state=State, link=Link, waiting=list, active=Edge)
    cdef void _use(self, Edge stable)
    @cython.locals(link=Link, waiting=list, active=Edge)
    cdef bint _predicted(self, Leaf leaf, State state) except -1
    @cython.locals(first=Leaf, last=Leaf, completion=Completion, symbol=Symbol, allowance=cython.longlong)
    cdef void _advance(self, Edge active, Edge stable, State state, long long cost)
    @cython.locals(category=Category)
    cdef bint _may_precede(self, Leaf leaf, Filter tests) except -1
    @cython.locals(recent=list, waiting=list, edge=Edge)
    cdef void _enter(self, Leaf first, Symbol symbol, State state, Edge left, Edge right, object rule, long long cost)
    @cython.locals(low=Py_ssize_t, high=Py_ssize_t, middle=Py_ssize_t, priority=cython.longlong)
    cdef void _schedule(self, Edge edge)

cdef list _moves(State state, Edge stable)
@cython.locals(shortness=cython.longlong)
cdef long long _priority(Edge edge) noexcept
