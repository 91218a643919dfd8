cimport cython

from jampar.linear.classifier cimport Scores
from jampar.support.arena cimport ints

cdef int _LOST

@cython.final
cdef class SequenceDecoder:
    cdef object _stored
    cdef int* _steps
    cdef Py_ssize_t _size
    cdef list _opens, _closes

    @cython.locals(
        width=Py_ssize_t, sums=Py_ssize_t, label=Py_ssize_t, row=Py_ssize_t, first=Py_ssize_t, at=Py_ssize_t, top=int,
        total=int, labels=list,
    )
    cpdef list decode(self, Scores scores)
