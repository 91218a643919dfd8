cimport cython

from jampar.lookup.candidate cimport Candidate
from jampar.lookup.categories cimport Categories
from jampar.lookup.structs cimport Category, Node
from jampar.search.beam cimport Search
from jampar.search.job cimport Job
from jampar.search.structs cimport Path, DerivationStep
from jampar.search.worker cimport Worker

cdef long long LATTICE_PATH, NEVER, COMPOUND, ENDING, RULE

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
    cdef object _add_steps(self, DerivationStep* step)

cpdef list traces(Job job, Worker worker)
cdef Trace _lattice_trace(Job job, Search search)
