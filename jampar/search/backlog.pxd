cimport cython

from jampar.search.job cimport Job, chained
from jampar.search.structs cimport Request

@cython.final
cdef class Backlog:
    cdef cython.pymutex _lock
    cdef Request* _first
    cdef Request* _last

    cpdef object put(self, list jobs)
    cpdef object clear(self)
    cdef Request* take(self) noexcept nogil
    cdef void finish(self, Request* batch) noexcept nogil
    cpdef bint is_answered(self, Job first) except -1
