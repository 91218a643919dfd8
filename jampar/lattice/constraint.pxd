from jampar.lookup.candidate cimport Candidate

cdef class Constraint:
    cpdef bint is_mild(self) except -1
    cpdef int word_cost(self, Candidate word) except? -1
    cpdef int connection_cost(self, Candidate left, Candidate right, bint across) except? -1
