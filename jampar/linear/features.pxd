cimport cython

from jampar.support.arena cimport ints
from jampar.support.sparse cimport mixed

cdef int _MARGIN, _OWN, _OTHER, _PAIR
cdef object _ZERO

cdef object zeros(Py_ssize_t size)

@cython.final
cdef class Templates:
    cdef readonly list columns, pair_columns, names
    cdef readonly Py_ssize_t count, width
    cdef object _stored
    cdef int* program

@cython.final
cdef class Sheet:
    cdef Py_ssize_t _width, _origin, _next, _next_of_pair
    cdef object _stored
    cdef int* cells

    cdef void put(self, int value) noexcept
    cdef void put_of_pair(self, int value) noexcept

@cython.final
cdef class Features:
    cdef readonly Templates templates
    cdef readonly Py_ssize_t rows
    cdef object _stored
    cdef int* keys

    @cython.locals(at=Py_ssize_t, place=Py_ssize_t, stop=Py_ssize_t, key=int, present=int, source=int, value=int)
    cdef void add(self, Sheet sheet, Py_ssize_t own, Py_ssize_t other) noexcept

@cython.locals(features=Features, row=Py_ssize_t)
cdef Features features_of_rows(Templates templates, Sheet sheet, Py_ssize_t rows)
