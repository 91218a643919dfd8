cimport cython

from jampar.dictionary.pairs cimport has_pair
from jampar.lookup.candidate cimport Candidate
cimport jampar.model.templates as t
from jampar.model.keys cimport feature, inside_of, mix
from jampar.model.weights cimport Weights
from jampar.support.arena cimport ints

@cython.final
cdef class Collocations:
    cdef readonly list cases
    cdef readonly Weights table
    cdef object _listed
    cdef int* _pairs

    cpdef bint is_listed(self, Candidate left, Candidate right) noexcept
    cpdef int neighbours(self, Candidate left, Candidate right) noexcept
    cpdef int affinity(self, Candidate noun, Candidate other) noexcept
    cpdef int freedom(self, Candidate word) noexcept
    cdef int _grade(self, long long template, long long one, long long other) noexcept
    @cython.locals(total=cython.longlong, grade=int)
    cpdef long long case_cost(self, Candidate noun, Candidate action, int case) noexcept
    cpdef bint takes(self, Candidate action, Candidate noun) except -1
