cimport cython
from libc.stdint cimport int64_t

from jampar.chart.structs cimport Edge, new_edge
from jampar.lattice.structs cimport Leaf
from jampar.lookup.lexicon_set cimport LexiconSet
from jampar.model.keys cimport feature
from jampar.support.arena cimport Arena, clear_arena
from jampar.support.memory cimport Memory

cdef long long NONE, PATHS, WORDS, _COMPOUND, _CUT, _FIRST_TAG

@cython.final
cdef class Forest:
    cdef Arena* arena
    cdef long long level, size
    cdef Memory _memory
    cdef LexiconSet _lexicon_set

    cdef void reset(self, long long level) noexcept nogil
    cdef Edge* morpheme(self, Leaf* leaf) except NULL nogil
    cdef Edge* edge(self, Edge* left, Edge* right, long long rule, long long cost, long long mark) except NULL nogil
    cdef int add(
        self, Edge* edge, Edge* left, Edge* right, long long rule, long long cost, long long mark
    ) except -1 nogil
    cdef void pack(self, Edge* edge) noexcept nogil
    cdef long long boundary_mark(self, Leaf* leaf) noexcept nogil
    cdef int64_t word_mark(self, Leaf* left, Leaf* right) except? -1 nogil
    cdef bint _joins(self, long long left, long long right) except -1 with gil

cdef long long _mark(long long name, long long start, long long end) noexcept nogil
cdef void _fill(Edge* hyperedge, Edge* left, Edge* right, long long rule, long long cost, long long mark) noexcept nogil
