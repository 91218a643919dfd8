cimport cython
from libc.stdint cimport int64_t

from jampar.chart.structs cimport Edge
from jampar.lattice.structs cimport Leaf
from jampar.lattice.user_words cimport UserWordBonus
from jampar.lookup.structs cimport Node
from jampar.pipeline.search cimport Search
from jampar.pipeline.structs cimport Path, Request, Window, new_window
from jampar.rank.structs cimport Part
from jampar.support.arena cimport check_signals, int_array

ctypedef Window* WindowPointer

cdef long long WINDOW, UNCUT, _LOOKAHEAD, _NARROWEST_FOR_RUN, NARROWEST, _RUN_CHARACTERS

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
    cdef int run(self, Request* request) except -1 nogil
    cdef inline Window* _window(self, Node* bos) except NULL nogil
    cdef inline int64_t _fitted(self, Node* bos) except? -1 nogil
    cdef inline bint _is_run(self, long long start) noexcept nogil
    cdef inline int _find(self, Node* bos, long long stop, bint limited, bint divisible) except -1 nogil
    cdef inline void _set_up(self, bint in_full) noexcept nogil
    cdef inline void _trust(self, Part* part) noexcept nogil
    cdef inline int _cut(self, Node* bos, long long settled) except -1 nogil
    cdef inline int _cut_between_words(self, Node* bos, long long settled) except -1 nogil
    @cython.locals(is_full=cython.bint)
    cdef inline long long _ceiling(self) noexcept nogil
    cdef inline void _note_excesses(self, Path* best) noexcept nogil
