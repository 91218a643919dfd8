cimport cython

from jampar.lattice.constraint cimport BoundConstraint, Constraint
from jampar.lookup.lexicon_set cimport LexiconSet
from jampar.lookup.texts cimport Texts
from jampar.model.weights cimport Weights
from jampar.pipeline.search cimport Search
from jampar.pipeline.structs cimport Request, Window, new_request
from jampar.pipeline.windows cimport Windows
from jampar.support.arena cimport int_array
from jampar.support.memory cimport Memory
from jampar.text.normalised cimport NormalisedText

ctypedef Request* RequestPointer

cdef long long WINDOW, _BYTES_A_CHARACTER

@cython.final
cdef class Job:
    cdef readonly NormalisedText normalised
    cdef readonly LexiconSet lexicon_set
    cdef Request* request
    cdef readonly Memory memory
    cdef readonly list rules

    cdef object _lay_out(self, Texts texts)

@cython.final
cdef class Worker:
    cdef Windows full, _base
    cdef list _rules, _base_rules

    cpdef object answer(self, Job job)
    @cython.locals(job=Job, request=RequestPointer)
    cpdef object answer_all(self, list jobs)
    cpdef object answer_under(self, Job job, Constraint constraint, object hidden, bint fallbacks)
    cpdef object restrict(self, Job job, Constraint constraint, object hidden)
    cpdef object lift(self, Job job)
    cpdef Search open(self, Job job, Constraint constraint, object hidden, bint lenient)
    cpdef Search searched(self, Job job)
    cpdef object forget_costs(self)
    cdef inline int _search(self, Request* request) except -1 nogil
    cdef inline int _search_both(self, Request* request) except -1 nogil

cdef bint _uses_added(Window* window, bint in_any_path) noexcept nogil
cdef bint _same_best(Window* one, Window* other) noexcept nogil
