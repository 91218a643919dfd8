cimport cython

from jampar.model.keys cimport across_of, bucket_of, feature, inside_of
from jampar.support.arena cimport ints

cdef long long KEY, MAX_WEIGHT, SLOTS, _SPILT

@cython.final
cdef class Weights:
    cdef readonly object table
    cdef int* cells
    cdef long long mask
    cdef public list trace

    cpdef bint is_blank(self) noexcept nogil
    cdef inline long long of(self, long long template, long long one, long long other) noexcept nogil
    @cython.locals(total=cython.longlong, sums=int[4], key=int, slot=cython.longlong, hit=int)
    cdef long long total(self, int* keys, long long first) noexcept nogil
    cdef void _note(self, long long key) noexcept with gil
    @cython.locals(wanted=int, found=int, slot=cython.longlong, hit=int)
    cpdef inline long long get(self, long long key) noexcept nogil
    cpdef put(self, long long key, long long inside, long long across)
    cdef long long _slot_of(self, long long key) noexcept
    cdef Py_ssize_t _free_slot(self, long long key) except -1
    cpdef list items(self)
