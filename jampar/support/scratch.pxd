cimport cython

cdef extern from *:
    """
    #ifdef __GNUC__
    #define jampar_prefetch(cells, at) __builtin_prefetch((const int *)(cells).data + (at))
    #else
    #define jampar_prefetch(cells, at) ((void)0)
    #endif
    """
    void prefetch "jampar_prefetch"(const int[::1] cells, Py_ssize_t at) noexcept

@cython.final
cdef class Stack:
    cdef list items
    cdef Py_ssize_t size

    cdef object push(self, object item)
    cdef object pop(self)
    cdef list take(self)

@cython.final
cdef class Numbers:
    cdef object _array
    cdef long long[::1] cells
    cdef Py_ssize_t room

    cdef object reserve(self, Py_ssize_t room)
    @cython.locals(at=Py_ssize_t)
    cdef object fill(self, Py_ssize_t size, long long value)

@cython.final
cdef class Workspace:
    cdef readonly Numbers questions, sums, coarse_ends, notes, lattice_ends, connections
