cimport cython

from jampar.chart.chart cimport Chart
from jampar.chart.forest cimport Edge, signature_of, morpheme_edge, new_edge
from jampar.lattice.leaves cimport Leaf, Link

cdef int NEVER

@cython.final
cdef class Viterbi:
    cdef readonly int size
    cdef readonly list paths
    cdef readonly Edge goal
    cdef list _entries

    @cython.locals(bos=Edge, leaf=Leaf, bunsetsu=Edge, at=Py_ssize_t)
    cdef object _run(self, Chart chart)
    @cython.locals(link=Link, path=Edge, boundary=cython.longlong)
    cdef object _enter(self, Leaf leaf)
    @cython.locals(entry=Edge)
    cdef object _extend(self, Edge bunsetsu)
    @cython.locals(node=Edge)
    cdef object _add(self, list nodes, int index, Edge left, Edge right, long long cost, long long mark)
