from jampar.chart.guide cimport Guide
from jampar.lookup.word cimport Word

cdef class Fit(Guide):
    cdef Guide inner
    cdef set inside_words
    cdef dict covered

    cpdef bint is_mild(self) except -1
    cdef bint _fits(self, Word word) except -1
    cpdef int word_cost(self, Word word) except? -1
    cpdef int connection_cost(self, Word left, Word right, bint across) except? -1
