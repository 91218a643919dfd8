cimport cython

from jampar.chart.forest cimport Edge
from jampar.lattice.leaves cimport Follower, Leaf
from jampar.grammar.automaton cimport Completion, SymbolSet, State, Symbol

@cython.final
cdef class Action:
    cdef State state
    cdef Symbol symbol
    cdef object rule
    cdef long long cost, key
    cdef Action next

@cython.locals(first=Action, last=Leaf, states=list, state=State, completion=Completion, symbol=Symbol)
cdef Action new_actions(long long key, State dot, Edge inactive, list predictions, bint selective)
@cython.locals(action=Action)
cdef Action _action(State state, Symbol symbol, object rule, long long cost, Action following)
@cython.locals(prediction=SymbolSet)
cdef bint _is_predicted(State state, list predictions) except -1
@cython.locals(follower=Follower)
cdef bint _may_precede(Leaf leaf, SymbolSet tests) except -1
