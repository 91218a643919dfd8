cimport cython

from jampar.chart.forest cimport Edge
from jampar.support.scratch cimport Stack

@cython.final
cdef class Derivation:
    cdef Edge hyperedge
    cdef int left_rank, right_rank
    cdef long long cost, signature, packed_signature

@cython.final
cdef class Queue:
    cdef list found, candidates
    cdef Derivation unexpanded

@cython.final
cdef class NBest:
    cdef bint packed
    cdef list _queues
    cdef Stack _pending, _walked

    cpdef bint has(self, Edge edge, int rank) except -1
    cpdef long long cost(self, Edge edge, int rank)
    @cython.locals(queue=Queue)
    cdef int _known(self, Edge edge) except -1
    @cython.locals(queue=Queue)
    cdef Derivation _found(self, Edge edge, int rank)
    @cython.locals(queue=Queue)
    cdef bint _ask(self, Edge edge, int rank) except -1
    @cython.locals(queue=Queue, last=Derivation)
    cdef bint _step(self, Edge edge, int rank) except -1
    cdef object _offer(self, Queue queue, Edge hyperedge, int left_rank, int right_rank)
    cdef bint _take(self, Derivation derivation, Edge part, int rank) except -1
    @cython.locals(other=Derivation)
    cdef bint _is_new(self, Queue queue, Derivation derivation) except -1
    cpdef list steps(self, Edge edge, int rank)
    cpdef list bunsetsu(self, Edge path, int rank)
    @cython.locals(derivation=Derivation, left_rank=int)
    cdef object _walk(self, Edge edge, int rank, bint to_bunsetsu)

@cython.locals(derivation=Derivation)
cdef Derivation _cheapest(Edge hyperedge)
@cython.locals(queue=Queue)
cdef Queue _new_queue(Edge edge)
@cython.locals(other=Derivation, low=Py_ssize_t, high=Py_ssize_t, middle=Py_ssize_t)
cdef object _insert(list candidates, Derivation derivation)
