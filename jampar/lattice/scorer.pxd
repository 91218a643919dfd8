cimport cython

cimport jampar.model.templates as t
from jampar.dictionary.pairs cimport has_pair
from jampar.lookup.structs cimport CConnectionClass, Node, Text
from jampar.model.keys cimport across_of, bucket_of, feature, inside_of
from jampar.model.weights cimport Weights
from jampar.options cimport Options
from jampar.support.arena cimport int_array
from jampar.support.memory cimport Memory
from jampar.support.prefetch cimport prefetch

cdef long long _DOMAIN_CHARACTERS, _NO_FEATURES, _MEMO_SLOTS, _LONGEST_TAIL, _SURE, LONGEST_ESTABLISHED

@cython.final
cdef class Scorer:
    cdef Weights weights
    cdef Text* text
    cdef bint detailed, memoising
    cdef int* _memo
    cdef Memory _memory
    cdef int* _keys
    cdef long long _first, _used, _room

    cdef inline void _add_feature(self, long long template, long long one, long long other) noexcept nogil
    cdef inline Py_ssize_t _handle(self) except -1 nogil
    cdef int _grow(self) except -1 nogil
    cdef long long total(self, long long handle) noexcept nogil
    cdef void clear_handles(self) noexcept nogil
    cdef inline long long _total(self) noexcept nogil
    cdef int reset(self, Text* text, Options options) except -1 nogil
    cdef Py_ssize_t position(self, long long at) except -1 nogil
    cdef void prefetch(self, Node* word) noexcept nogil
    cdef inline long long _slot(self, Node* word) noexcept nogil
    @cython.locals(name=cython.int, second=cython.int, third=cython.int)
    cdef long long cached_unigram(self, Node* word) noexcept nogil
    cdef long long unigram(self, Node* word) noexcept nogil
    cdef Py_ssize_t word(self, Node* word) except -1 nogil
    @cython.locals(end=cython.longlong)
    cdef inline void _add_sense(self, Node* word) noexcept nogil
    cdef Py_ssize_t entering(self, Node* word) except -1 nogil
    cdef Py_ssize_t leaving(self, Node* word) except -1 nogil
    cdef long long classes(self, CConnectionClass* left, CConnectionClass* right) noexcept nogil
    cdef Py_ssize_t pair(self, Node* left, Node* right) except -1 nogil

cpdef long long count_key(long long one, long long other) noexcept nogil
cpdef long long chopping_key(long long left_pos, long long right_pos) noexcept nogil
cpdef long long domain_key(long long one, long long other) noexcept nogil
cdef long long magnitude(long long count) noexcept nogil
cdef long long _both(long long one, long long other) noexcept nogil
