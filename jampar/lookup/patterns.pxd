cimport cython

cdef int _LAST_BIT

@cython.final
cdef class Patterns:
    cdef list _patterns, _matchers
    cdef readonly object starts, anywhere

    @cython.locals(number=Py_ssize_t, whole=list, optional=list, spans=list)
    cpdef list matches(self, str text, long long possible)
