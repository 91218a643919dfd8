cimport cython
from libc.stdint cimport int64_t

from jampar.chart.actions cimport Actions
from jampar.chart.chart cimport Chart
from jampar.chart.forest cimport Forest
from jampar.chart.structs cimport Edge
from jampar.lattice.coarse cimport CoarseLattice
from jampar.lattice.lattice cimport Lattice, link_cost
from jampar.lattice.scorer cimport Scorer
from jampar.lattice.structs cimport Leaf
from jampar.lookup.categories cimport Categories
from jampar.lookup.lexicon_set cimport LexiconSet
from jampar.lookup.structs cimport Node, Text
from jampar.lookup.table cimport Table
from jampar.model.weights cimport Weights
from jampar.pipeline.extraction cimport Extractor
from jampar.pipeline.structs cimport Path
from jampar.rank.viterbi cimport rank

cdef long long BOUNDLESS, FALLBACK_COST, NARROWEST, NEVER, RIVAL_MARGIN, _FIRST_BEAM, _TENTH_EXCESS, _SHORT_TEXT, _MARGIN, _SPARE
cdef long long _WIDE_BEAM, _WIDEST_BEAM, _STEPS_A_CHARACTER, _STEPS_A_PATH, _MOST_LEFT_OUT, _STEPS_FOR_CREDIT

@cython.final
cdef class Search:
    cdef Table table
    cdef Scorer scorer
    cdef CoarseLattice coarse
    cdef Lattice lattice
    cdef Chart chart
    cdef Extractor extractor
    cdef bint prune, fallbacks
    cdef Edge* goal
    cdef bint gave_up, _divisible
    cdef Node* _bos
    cdef long long _stop, _served, _beam

    cdef void turn_to(self, Text* text) noexcept nogil
    cdef int find_best(self, Node* bos, long long stop, bint limited, bint divisible) except -1 nogil
    @cython.locals(impatient=cython.bint)
    cdef int _attempt(self, bint lenient, bint limited) except -1 nogil
    cdef bint parse(self, long long beam, long long steps, bint credited) except -1 nogil
    cdef inline bint _may_narrow(self) noexcept nogil
    cdef inline bint _is_complete(self) noexcept nogil
    cdef inline long long _steps(self, long long n) noexcept nogil
    @cython.locals(credited=cython.bint)
    cdef int find_rest(self, Path* best, Node* last, long long n, long long ceiling) except -1 nogil
    cdef int64_t _list(self, Path* best, Node* last, long long n, long long ceiling, bint copy) except? -1 nogil
    cdef inline bint _is_same(self, Path* best, Edge* root, long long place) noexcept nogil
    cdef inline Leaf* _leaf_after(self, Leaf* leaf) noexcept nogil
