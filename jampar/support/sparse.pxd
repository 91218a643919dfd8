cimport cython

from jampar.support.arena cimport ints
from jampar.support.prefetch cimport prefetch

cdef Py_ssize_t _AHEAD

@cython.locals(wide=cython.longlong)
cpdef int mixed(long long key, long long value) noexcept
@cython.locals(key=int, character=Py_UCS4)
cpdef int key_of(str text) noexcept

@cython.final
cdef class SparseTable:
    cdef readonly dict arrays
    cdef int* _buckets
    cdef int* _cells

    @cython.locals(last=Py_ssize_t, group=Py_ssize_t, at=Py_ssize_t)
    cdef void add_rows(self, int* keys, Py_ssize_t groups, Py_ssize_t size, int* sums, Py_ssize_t width) noexcept
    @cython.locals(check=int, at=int, cell=int)
    cdef inline void _add_row(self, int key, int* sums, Py_ssize_t first) noexcept
    @cython.locals(check=int, at=int)
    cpdef int first(self, int key) noexcept
    cdef void prefetch_row(self, int key) noexcept
    @cython.locals(at=Py_ssize_t)
    cdef void read_firsts(self, int* keys, Py_ssize_t size) noexcept
    @cython.locals(at=int)
    cpdef dict row(self, int key)
