cimport cython

cdef int MARGIN, CODE, CLASS_SHIFT, CLASS_MASK, NONINITIAL, STRETCH, JOINS, KNOWN, MEANINGFUL, EDGE
cdef int[::1] _cells

cpdef int cell_of(int code) except -1

@cython.final
cdef class NormalisedText:
    cdef readonly str source, text
    cdef readonly int size
    cdef list offsets
    cdef int[::1] cells

    @cython.locals(index=int, code=int, cell=int, folded=bint)
    cdef bint _read(self, bint joined) except -1
    cdef bint _stretched(self, int index, int cell) except -1
    cpdef int code(self, int index) noexcept
    cpdef int character_class(self, int index) noexcept
    cpdef bint stretches(self, int index) noexcept
    cpdef bint noninitial(self, int index) noexcept
    cpdef int offset(self, int index) except -1
