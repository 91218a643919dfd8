cimport cython

from jampar.chart.forest cimport Forest
from jampar.chart.structs cimport Edge
from jampar.rank.structs cimport Derivation, RankedEdge, Queue, derivation_array, new_derivation, new_ranked_edge, new_queue
from jampar.rank.structs cimport queue_array

cdef long long NONE

@cython.final
cdef class NBest:
    cdef RankedEdge* walked
    cdef Forest _forest
    cdef bint _packed
    cdef Queue** _queues
    cdef RankedEdge* _pending

    cdef void reset(self) noexcept nogil
    cdef bint has(self, Edge* edge, long long rank) except -1 nogil
    cdef long long cost(self, Edge* edge, long long rank) noexcept nogil
    cdef long long signature(self, Edge* edge, long long rank, bint packed) noexcept nogil
    cdef inline long long _known(self, Edge* edge) noexcept nogil
    cdef inline bint _request_rank(self, Edge* edge, long long rank) except -1 nogil
    cdef bint _step(self, Edge* edge, long long rank) except -1 nogil
    @cython.locals(has_left=cython.bint)
    cdef inline int _offer(
        self, Queue* queue, Edge* hyperedge, long long left_rank, long long right_rank
    ) except -1 nogil
    cdef inline void _take(self, Derivation* derivation, Edge* part, long long rank) noexcept nogil
    cdef inline bint _is_new(self, Queue* queue, Derivation* derivation) noexcept nogil
    cdef inline Queue* _queue(self, Edge* edge) except NULL nogil
    cdef inline int _append(self, Queue* queue, Derivation* derivation) except -1 nogil
    cdef inline Derivation* _cheapest(self, Edge* hyperedge) except NULL nogil
    cdef inline RankedEdge* _ranked_edge(self, Edge* edge, long long rank, RankedEdge* following) except NULL nogil
    @cython.locals(is_whole=cython.bint)
    cdef int walk(self, Edge* edge, long long rank, bint to_bunsetsu) except -1 nogil

cdef void _insert(Queue* queue, Derivation* derivation, long long after) noexcept nogil
