cimport cython

from jampar.lookup.candidate cimport Candidate
from jampar.lookup.lexicon_set cimport LexiconSet
from jampar.lookup.structs cimport Node, Text
from jampar.options cimport Options

cdef class Constraint:
    cpdef bint is_mild(self) except -1
    cpdef int word_cost(self, Candidate word) except? -1
    cpdef int connection_cost(self, Candidate left, Candidate right, bint across) except? -1

@cython.final
cdef class BoundConstraint:
    cdef Constraint constraint
    cdef LexiconSet _lexicon_set
    cdef Text* _text
    cdef dict _candidates

    cdef int reset(self, Options options, Text* text) except -1 with gil
    cdef int word_cost(self, Node* node) except? -1 with gil
    cdef int connection_cost(self, Node* left, Node* right, bint across) except? -1 with gil
    cdef Candidate _candidate(self, Node* node)
