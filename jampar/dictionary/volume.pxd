cimport cython

cdef int KIND, RARITY, COST, STRING, FIELDS

@cython.final
cdef class Volume:
    cdef readonly str name
    cdef readonly object kinds, arrays
    cdef const int[::1] labels, nodes, roots, records

    @cython.locals(low=int, count=int, half=int)
    cpdef int child(self, int node, int code) noexcept
    cpdef int first_entry(self, int node) noexcept
    cpdef int field(self, int index, int field) noexcept
