cimport cython

from jampar.chart.forest cimport Edge, Follower, Leaf
from jampar.grammar.automaton cimport Completion, Filter, State, Symbol

@cython.final
cdef class Move:
    cdef State state
    cdef Symbol symbol
    cdef object rule
    cdef long long cost, key
    cdef Move next

@cython.locals(first=Move, last=Leaf, states=list, state=State, completion=Completion, symbol=Symbol)
cdef Move new_plan(long long key, State dot, Edge stable, list wishes, bint selective)
@cython.locals(move=Move)
cdef Move _move(State state, Symbol symbol, object rule, long long cost, Move following)
@cython.locals(wish=Filter)
cdef bint _is_wished(State state, list wishes) except -1
@cython.locals(follower=Follower)
cdef bint _may_precede(Leaf leaf, Filter tests) except -1
