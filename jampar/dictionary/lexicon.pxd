cimport cython

from jampar.support.arena cimport ints, octets

cdef int CLASS, SOURCE_COST, COST, STRING, FIELDS

cpdef long long span_key(long long first, long long last, long long length) noexcept nogil
cdef int find_child(int* labels, int* nodes, int* roots, int node, int code) noexcept nogil

@cython.final
cdef class Lexicon:
    cdef readonly str name
    cdef readonly object entry_classes, arrays
    cdef const int[::1] records
    cdef int* _labels
    cdef int* _nodes
    cdef int* _roots
    cdef unsigned char* _strings

    cpdef int child(self, int node, int code) noexcept
    cpdef int first_entry(self, int node) noexcept
    cpdef int field(self, int index, int field) noexcept
    @cython.locals(string=bytes)
    cpdef list strings(self, int index)
