cimport cython
from libc.stdint cimport int64_t

from jampar.lattice.scorer cimport Scorer
from jampar.lookup.candidate cimport Candidate
from jampar.lookup.structs cimport Node
from jampar.model.weights cimport Weights
from jampar.search.job cimport Job
from jampar.support.arena cimport clear_arena
from jampar.support.memory cimport Memory

@cython.final
cdef class FeatureReader:
    cdef readonly Weights weights
    cdef Scorer _scorer
    cdef Memory _memory
    cdef Job _job

    cpdef int64_t reset(self, Job job) except? -1
    cpdef list of_word(self, Candidate word, object senses=*)
    cpdef list of_connection(self, Candidate left, Candidate right, object senses=*)
    cdef Node* _node(self, Candidate word, object senses) except NULL
    @cython.locals(keys=list)
    cdef list _begin(self)
