cimport cython

from jampar.dictionary.trie cimport find_child
from jampar.support.arena cimport ints, octets
from jampar.support.octets cimport utf8_text

cdef int CLASS, SOURCE_COST, COST, STRING, FIELDS, STRINGS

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
    @cython.locals(start=Py_ssize_t, stop=Py_ssize_t, at=Py_ssize_t)
    cpdef str string(self, int index, int number)
