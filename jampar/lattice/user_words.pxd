cimport cython

from jampar.lookup.structs cimport Node, Text
from jampar.support.arena cimport clear_arena, int_array
from jampar.support.memory cimport Memory

cdef long long INSIDE_LETTERS, _FITTING_WORD, _FITTING_CHARACTER, _INSIDE_WORD

@cython.final
cdef class UserWordBonus:
    cdef Memory _memory
    cdef Text* _text
    cdef long long _start
    cdef int* _known_ends
    cdef int* _known_starts
    cdef long long _reach

    cdef int begin(self, Text* text, long long start, long long stop) except -1 nogil
    cdef void trust(self, Node* node) noexcept nogil
    cdef void weigh(self, Node* column) noexcept nogil
    cdef inline bint _fits(self, Node* node) noexcept nogil
    cdef inline bint _may_cut(self, long long position) noexcept nogil
    @cython.locals(is_part=cython.bint)
    cdef inline bint _is_part(self, Node* node) noexcept nogil
    cdef inline bint _cuts_letters(self, Node* node) noexcept nogil
