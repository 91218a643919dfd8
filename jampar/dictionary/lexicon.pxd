cimport cython

cdef int CLASS, SOURCE_COST, COST, STRING, FIELDS

@cython.final
cdef class Lexicon:
    cdef readonly str name
    cdef readonly object entry_classes, arrays
    cdef const int[::1] labels, nodes, roots, records

    @cython.locals(low=int, count=int, half=int)
    cpdef int child(self, int node, int code) noexcept
    cpdef int first_entry(self, int node) noexcept
    cpdef int field(self, int index, int field) noexcept
