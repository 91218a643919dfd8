cimport cython

from jampar.support.arena cimport ints

@cython.locals(wide=cython.longlong)
cpdef int mixed(long long key, long long value) noexcept
@cython.locals(key=int, character=Py_UCS4)
cpdef int key_of(str text) noexcept

@cython.final
cdef class SparseTable:
    cdef readonly dict arrays
    cdef int* _buckets
    cdef int* _cells

    @cython.locals(check=int, at=int, cell=int)
    cdef void add_row(self, int key, int* sums, Py_ssize_t first) noexcept
    @cython.locals(check=int, at=int)
    cpdef int first(self, int key) noexcept
    @cython.locals(at=int)
    cpdef dict row(self, int key)
