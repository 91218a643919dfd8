cimport cython

cdef int _MAY_START, _UNCUT

@cython.final
cdef class Matches:
    cdef dict whole
    cdef list optional
    cdef bytes flags

    cpdef bint is_uncut(self, int position) noexcept
    cdef bint may_start(self, int position) noexcept
