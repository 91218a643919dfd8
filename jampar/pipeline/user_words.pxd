from jampar.lattice.constraint cimport Constraint
from jampar.lookup.candidate cimport Candidate

cdef class UserWordBonus(Constraint):
    cdef Constraint inner
    cdef set inside_words
    cdef dict covered

    cpdef bint is_mild(self) except -1
    cdef bint _fits(self, Candidate word) except -1
    cpdef int word_cost(self, Candidate word) except? -1
    cpdef int connection_cost(self, Candidate left, Candidate right, bint across) except? -1
