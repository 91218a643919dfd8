cimport cython

from jampar.chart.actions cimport Actions
from jampar.chart.forest cimport Forest
from jampar.chart.structs cimport Action, Cell, Edge, Prediction, cell_array, edge_array, new_cell, new_prediction
from jampar.lattice.lattice cimport Lattice
from jampar.lattice.structs cimport Leaf
from jampar.options cimport Options
from jampar.support.arena cimport check_signals

ctypedef Edge* EdgePointer
ctypedef Prediction* PredictionPointer

cdef long long FLAG_BITS, NONE, SYMBOL_BITS, CLOSES, IS_BUNSETSU, IS_PACKED, NEVER, _ROOT, _STEPS_A_CHECK
cdef long long ALL_EDGES, ONE_NOUN

@cython.final
cdef class Chart:
    cdef Forest forest
    cdef Lattice lattice
    cdef long long steps_left
    cdef bint pruned, _selective
    cdef Cell** cells
    cdef Edge** compounds
    cdef Edge* last_edge
    cdef Actions _actions
    cdef long long _opening, _limit
    cdef Edge* _agenda

    cdef int fill(self, Options options, Leaf* leaves, long long steps) except -1 nogil
    cdef inline int _predict(self, Leaf* leaf) except -1 nogil
    cdef inline int _add_prediction(self, Cell* cell, long long number) except -1 nogil
    cdef int _use(self, Edge* inactive) except -1 nogil
    cdef inline int _advance(self, Edge* active, long long dot, Edge* inactive, long long cost) except -1 nogil
    @cython.locals(prediction=PredictionPointer)
    cdef inline bint _is_predicted(self, Action* action, Leaf* leaf) noexcept nogil
    cdef int _enter(self, Leaf* first, Action* action, Edge* left, Edge* right, long long cost) except -1 nogil
    @cython.locals(earlier=EdgePointer)
    cdef inline void _schedule(self, Edge* edge) noexcept nogil

cdef bint _may_go_on(Action* action, Leaf* leaf) noexcept nogil
@cython.locals(shortness=cython.longlong)
cdef long long _priority(Edge* edge) noexcept nogil
