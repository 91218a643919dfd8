cimport cython

from jampar.options cimport Options
from jampar.search.backlog cimport Backlog
from jampar.search.beam cimport Search
from jampar.search.job cimport Job, chained
from jampar.search.structs cimport Request, Window
from jampar.search.windows cimport Windows
from jampar.support.arena cimport check_signals

cdef long long WINDOW

@cython.final
cdef class Worker:
    cdef Windows full, _base

    cpdef object answer(self, list jobs)
    cpdef bint answer_waiting(self, Backlog backlog, bint in_background) except -1
    cdef Search searched(self, Job job)
    cpdef object forget_costs(self)
    cdef int _search_all(self, Request* request, bint in_background) except -1 nogil
    cdef inline int _search(self, Request* request, Options options) except -1 nogil
    cdef inline int _search_both(self, Request* request, Options options) except -1 nogil

cdef bint _uses_added(Window* window, bint in_any_path) noexcept nogil
cdef bint _same_best(Window* one, Window* other) noexcept nogil
