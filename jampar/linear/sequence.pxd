cimport cython

from jampar.linear.classifier cimport Scores
from jampar.linear.features cimport zeros
from jampar.support.arena cimport ints

cdef int _LOST

@cython.final
cdef class SequenceDecoder:
    cdef object _stored
    cdef int* _steps
    cdef int* _starts
    cdef int* _leads
    cdef list _opens, _closes

    @cython.locals(
        width=Py_ssize_t, sums=Py_ssize_t, label=Py_ssize_t, row=Py_ssize_t, first=Py_ssize_t, at=Py_ssize_t, top=int,
        total=int, leader=Py_ssize_t, before=Py_ssize_t, lag=int, labels=list,
    )
    cpdef list decode(self, Scores scores)
