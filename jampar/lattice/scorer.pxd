cimport cython

from jampar.model cimport templates as t
from jampar.lookup.structs cimport CConnectionClass, Node, Text
from jampar.model.weights cimport Weights, across_of, feature, inside_of
from jampar.support.arena cimport int_array
from jampar.support.memory cimport Memory
from jampar.support.prefetch cimport prefetch

cdef long long _MEMO_SLOTS, _SURE

@cython.final
cdef class Scorer:
    cdef Weights weights
    cdef Text* text
    cdef bint detailed, memoising
    cdef int* _memo
    cdef Memory _memory
    cdef int* _questions
    cdef long long _asked, _domain_characters

    cdef object memoise(self)
    cdef inline void _ask(self, long long template, long long one, long long other) noexcept nogil
    cdef inline long long _total(self) noexcept nogil
    cdef void turn_to(self, Text* text) noexcept nogil
    cdef long long position(self, long long at) noexcept nogil
    cdef void expect(self, Node* word) noexcept nogil
    cdef inline long long _slot(self, Node* word) noexcept nogil
    @cython.locals(name=cython.int, second=cython.int, third=cython.int)
    cdef long long recalled_unigram(self, Node* word) noexcept nogil
    cdef long long unigram(self, Node* word) noexcept nogil
    cdef long long word(self, Node* word) noexcept nogil
    cdef long long entering(self, Node* word) noexcept nogil
    cdef long long leaving(self, Node* word) noexcept nogil
    cdef long long classes(self, CConnectionClass* left, CConnectionClass* right) noexcept nogil
    cdef long long pair(self, Node* left, Node* right) noexcept nogil

cpdef long long count_key(long long one, long long other) noexcept nogil
cpdef long long domain_key(long long one, long long other) noexcept nogil
cdef long long magnitude(long long count) noexcept nogil
cdef long long _both(long long one, long long other) noexcept nogil
