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
from jampar.lookup.structs cimport Node
from jampar.options cimport Options
from jampar.lookup.table cimport Table
from jampar.model.weights cimport Weights
from jampar.search.extraction cimport Extractor
from jampar.search.structs cimport Path
from jampar.rank.viterbi cimport viterbi

cdef long long BOUNDLESS, FALLBACK_COST, NARROWEST, NEVER, RIVAL_MARGIN, _FIRST_BEAM, _TENTH_EXCESS, _SHORT_TEXT, _MARGIN, _SPARE
cdef long long _WIDE_BEAM, _LONGEST_SENTENCE, _WIDEST_BEAM, _STEPS_A_CHARACTER, _STEPS_A_PATH, _MOST_LEFT_OUT, _STEPS_FOR_GAINS
cdef long long ALL_EDGES, BEST_PATHS, LATTICE_PATH, _NONE, _UNLIMITED

@cython.final
cdef class Search:
    cdef Table table
    cdef Scorer scorer
    cdef CoarseLattice coarse
    cdef Lattice lattice
    cdef Chart chart
    cdef Extractor extractor
    cdef Edge* goal
    cdef bint prune, has_leaves, gave_up, _step_limited, _may_split, _allow_fallback, _is_looked_up, _is_weighing
    cdef Node* _bos
    cdef long long _stop, _lattice_beam, _beam, _last_good_beam

    cdef bint _run_stages(self, Options options, long long beam, long long n, bint has_gains) except -1 nogil
    cdef int find_best(self, Options options, Node* bos, long long stop, bint step_limited, bint may_split) except -1 nogil
    cdef int _attempt(self, Options options, bint allow_fallback) except -1 nogil
    cdef inline int _widen_beam(self, Options options) except -1 nogil
    cdef int _give_up(self, Options options, bint has_gains) except -1 nogil
    @cython.locals(is_written=cython.bint, is_wide=cython.bint)
    cdef inline long long _margin(self, Options options, bint has_gains) noexcept nogil
    @cython.locals(is_wide=cython.bint)
    cdef inline bint _may_shrink_window(self) noexcept nogil
    @cython.locals(has_way_out=cython.bint)
    cdef inline long long _step_limit(self, long long n, bint has_gains) noexcept nogil
    cdef inline bint _is_complete(self) noexcept nogil
    @cython.locals(has_gains=cython.bint)
    cdef int find_rest(self, Options options, Path* best, Node* last, long long ceiling) except -1 nogil
    cdef int64_t _list(self, Path* best, Node* last, long long n, long long ceiling, bint copy) except? -1 nogil
    cdef inline bint _is_same(self, Path* best, Edge* root, long long place) noexcept nogil
    cdef inline Leaf* _leaf_after(self, Leaf* leaf) noexcept nogil

cdef long long _wider(long long beam, long long needed) noexcept nogil
