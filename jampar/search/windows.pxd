cimport cython
from libc.stdint cimport int64_t

from jampar.chart.structs cimport Edge
from jampar.lattice.structs cimport Leaf
from jampar.lattice.user_words cimport UserWordBonus
from jampar.lookup.structs cimport Node
from jampar.options cimport Options
from jampar.search.beam cimport Search
from jampar.search.structs cimport Path, Request, Window, new_window
from jampar.rank.structs cimport RankedEdge
from jampar.support.arena cimport check_signals, int_array

ctypedef Window* WindowPointer

cdef long long BEST_PATHS, WINDOW, UNCUT, _LOOKAHEAD, _NARROWEST_FOR_RUN, NARROWEST, _RUN_CHARACTERS

@cython.final
cdef class Windows:
    cdef Search search
    cdef UserWordBonus _bonus
    cdef Request* _request
    cdef long long _width
    cdef Edge* _root
    cdef Leaf* _following
    cdef int* _excesses
    cdef long long _excess_count

    @cython.locals(last=WindowPointer)
    cdef int run(self, Request* request, Options options, bint detect_user_rules) except -1 nogil
    cdef inline Window* _window(self, Options options, Node* bos) except NULL nogil
    cdef inline int64_t _fitted(self, Options options, Node* bos) except? -1 nogil
    cdef inline bint _is_run(self, long long start) noexcept nogil
    cdef int _find(self, Options options, Node* bos, long long stop, bint step_limited, bint may_split) except -1 nogil
    cdef inline void _trust(self, RankedEdge* part) noexcept nogil
    cdef inline int _cut(self, Options options, Node* bos, long long settled) except -1 nogil
    cdef inline int _cut_between_words(self, Options options, Node* bos, long long settled) except -1 nogil
    @cython.locals(is_full=cython.bint)
    cdef inline long long _ceiling(self, Options options) noexcept nogil
    cdef inline void _note_excesses(self, Path* best, long long n) noexcept nogil
