cimport cython

from jampar.linear.features cimport Features
from jampar.support.arena cimport ints
from jampar.support.sparse cimport SparseTable

@cython.final
cdef class Scores:
    cdef readonly Py_ssize_t rows, width
    cdef object _stored
    cdef int* cells

    cpdef int get(self, Py_ssize_t row, Py_ssize_t label) noexcept
    cpdef add(self, Py_ssize_t row, Py_ssize_t label, int score)
    cpdef forbid(self, Py_ssize_t row, Py_ssize_t label)
    @cython.locals(first=Py_ssize_t, best=Py_ssize_t, label=Py_ssize_t)
    cpdef Py_ssize_t best_label(self, Py_ssize_t row) noexcept
    @cython.locals(best=Py_ssize_t, row=Py_ssize_t)
    cpdef Py_ssize_t best_row(self, Py_ssize_t label) noexcept

@cython.final
cdef class Classifier:
    cdef readonly list labels
    cdef readonly SparseTable table

    @cython.locals(scores=Scores, count=Py_ssize_t, row=Py_ssize_t, at=Py_ssize_t)
    cpdef Scores scores(self, Features features)
    @cython.locals(scores=Scores, row=Py_ssize_t)
    cpdef Scores transitions(self)
