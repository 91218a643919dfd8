cimport cython

from jampar.lattice.constraint cimport Constraint
from jampar.lookup.candidate cimport Candidate
from jampar.lookup.categories cimport Categories
from jampar.lookup.structs cimport Category, Node
from jampar.pipeline.building cimport variants
from jampar.pipeline.structs cimport Path, Step
from jampar.pipeline.worker cimport Job, Worker

cdef long long BOUNDLESS, NEVER, COMPOUND, ENDING, RULE

@cython.final
cdef class Trace:
    cdef readonly list words, opens, costs, links, written_links, rules, compounds
    cdef readonly long long cost
    cdef Job _job
    cdef Categories _categories
    cdef Category* _last
    cdef list _starts
    cdef long long _end, _link
    cdef bint _opens

    cdef object add_word(self, Node* node, long long cost, long long link, bint opens)
    cdef object add_path(self, Path* path)
    cdef object _add_steps(self, Step* step)

cpdef list traces(Job job, Worker worker)
cpdef Trace lattice_trace(Job job, Worker worker, Constraint constraint, object hidden, bint detailed, long long margin)
