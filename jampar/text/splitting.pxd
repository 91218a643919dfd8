cimport cython

cdef Py_ssize_t _CONTEXT, _CRY

@cython.final
cdef class _Line:
    cdef str _source, _text
    cdef object _oracle, _marks
    cdef dict _quotes
    cdef Py_ssize_t _start

    @cython.locals(at=Py_ssize_t, closed=Py_ssize_t, run_end=Py_ssize_t, reached=Py_ssize_t, whole=Py_ssize_t)
    cdef list ends(self)
    cdef bint _is_end(self, Py_ssize_t at, Py_ssize_t closed, Py_ssize_t run_end, Py_ssize_t after) except -1
    cdef bint _ends_with_quote(self, Py_ssize_t at, Py_ssize_t closed, Py_ssize_t after) except -1
    cdef bint _is_complete(self, Py_ssize_t start, Py_ssize_t end, Py_ssize_t after, bint eagerly) except -1
    cdef bint _is_quoted(self, Py_ssize_t mark, Py_ssize_t after) except -1
    cdef bint _goes_on(self, Py_ssize_t at) except -1
    cdef str _ahead(self, Py_ssize_t at)

cdef Py_ssize_t _cluster_end(str line, Py_ssize_t position) except -1
