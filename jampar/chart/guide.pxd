from jampar.lookup.word cimport Word

cdef class Guide:
    cpdef bint is_mild(self) except -1
    cpdef int word_cost(self, Word word) except? -1
    cpdef int connection_cost(self, Word left, Word right, bint across) except? -1
