cimport cython

from jampar.support.arena cimport ints
from jampar.support.octets cimport coded_text

cdef int _FIRST_SHARED, MARGIN, CODE, CLASS_SHIFT, CLASS_MASK, NONINITIAL, STRETCH, JOINS, KNOWN, MEANINGFUL, EDGE
cdef int[::1] _cells
cdef object _EDGE_CELL
cdef tuple _SHARED

cpdef int cell_of(int code) except -1

@cython.final
cdef class NormalisedText:
    cdef readonly str source, text
    cdef readonly int size
    cdef list offsets
    cdef object _array
    cdef int* cells

    @cython.locals(index=int, code=int, cell=int, folded=bint)
    cdef bint _read(self, bint joined) except -1
    cdef bint _stretched(self, int index, int cell) except -1
    cpdef int code(self, int index) noexcept
    cpdef int character_class(self, int index) noexcept
    cpdef bint stretches(self, int index) noexcept
    cpdef bint noninitial(self, int index) noexcept
    cpdef int offset(self, int index) except -1
    @cython.locals(place=Py_ssize_t)
    cdef str written(self, Py_ssize_t start, Py_ssize_t end)
