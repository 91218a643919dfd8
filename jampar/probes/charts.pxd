cimport cython

from jampar.chart.structs cimport Edge, edge_array
from jampar.lookup.candidate cimport Candidate
from jampar.search.job cimport Job, candidates_of
from jampar.search.beam cimport Search
from jampar.search.worker cimport Worker

ctypedef Edge** EdgeArray

cdef long long BEST_PATHS, NONE, RIVALS, UNCUT

@cython.final
cdef class ChartCopy:
    cdef readonly list leaves, edges
    cdef readonly object goal
    cdef list _views, _morphemes
    cdef object _grammar

    @cython.locals(edges=EdgeArray)
    cdef object _copy(self, Job job, Search search, bint ranked)
    cdef object _copy_leaves(self, Job job, Search search)
    cdef object _copy_edge(self, Edge* edge, object view)
    cdef object _copy_hyperedge(self, Edge* edge, object view)
    cdef object _view(self, Edge* edge)

cpdef list columns(Job job, Worker worker, object starts)
@cython.locals(found=list)
cpdef list splits(Job job, Worker worker)
cpdef ChartCopy last_chart(Job job, Worker worker, object grammar)
