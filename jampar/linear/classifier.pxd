cimport cython

from jampar.linear.features cimport Features, zeros
from jampar.support.arena cimport ints
from jampar.support.sparse cimport SparseTable

cdef int _FORBIDDEN

@cython.final
cdef class Scores:
    cdef readonly Py_ssize_t rows, width
    cdef object _stored
    cdef int* cells

    cpdef int get(self, Py_ssize_t row, Py_ssize_t label) noexcept
    cpdef void add(self, Py_ssize_t row, Py_ssize_t label, int score) noexcept
    cpdef void forbid(self, Py_ssize_t row, Py_ssize_t label) noexcept
    @cython.locals(first=Py_ssize_t, best=Py_ssize_t, label=Py_ssize_t, top=int)
    cpdef Py_ssize_t best_label(self, Py_ssize_t row) noexcept
    @cython.locals(best=Py_ssize_t, row=Py_ssize_t)
    cpdef Py_ssize_t best_row(self, Py_ssize_t label) noexcept

@cython.final
cdef class Classifier:
    cdef readonly list labels
    cdef readonly SparseTable table

    @cython.locals(scores=Scores)
    cpdef Scores scores(self, Features features)
    @cython.locals(scores=Scores)
    cpdef Scores transitions(self)
