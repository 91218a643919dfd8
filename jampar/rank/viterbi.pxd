cimport cython

from jampar.chart.chart cimport Chart
from jampar.chart.structs cimport Cell, Edge
from jampar.lattice.structs cimport Leaf

ctypedef Edge* EdgePointer

cdef long long NONE, NEVER

cdef int viterbi(Chart chart) except -1 nogil
cdef int _enter(Chart chart, Leaf* leaf) except -1 nogil
@cython.locals(bunsetsu=EdgePointer)
cdef int _extend(Chart chart, Cell* cell, Edge* latest) except -1 nogil
cdef Edge* _with(Chart chart, Edge* node, Edge* left, Edge* right, long long cost, long long mark) except NULL nogil
