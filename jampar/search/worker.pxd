cimport cython

from jampar.options cimport Options
from jampar.search.beam cimport Search
from jampar.search.job cimport Job
from jampar.search.structs cimport Request, Window
from jampar.search.windows cimport Windows
from jampar.support.arena cimport check_signals

ctypedef Request* RequestPointer

cdef long long WINDOW

@cython.final
cdef class Worker:
    cdef Windows full, _base
    cdef list _rules, _base_rules

    @cython.locals(job=Job, first=RequestPointer)
    cpdef object answer(self, list jobs, bint in_background=*)
    cdef Search searched(self, Job job)
    cpdef object forget_costs(self)
    cdef int _search_all(self, Request* request) except -1 nogil
    cdef inline int _search(self, Request* request, Options options) except -1 nogil
    cdef inline int _search_both(self, Request* request, Options options) except -1 nogil

cdef bint _uses_added(Window* window, bint in_any_path) noexcept nogil
cdef bint _same_best(Window* one, Window* other) noexcept nogil
