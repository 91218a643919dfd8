cimport cython

@cython.final
cdef class Pile:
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
