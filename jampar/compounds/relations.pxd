cimport cython

from jampar.lookup.candidate cimport Candidate

@cython.final
cdef class Role:
    cdef readonly int index
    cdef list depends, heads
    cdef readonly bint starts_phrase, is_prefix, is_symbol

@cython.final
cdef class Relations:
    cdef object _relations, _named, _spelt, _numbers
    cdef readonly list names, hashes, costs, binds, has_case, makes
    cdef set _named_hashes, _marks
    cdef dict _by_symbol, _roles, _found

    cpdef Role role(self, Candidate word)
    cdef bint _may_be_named(self, Candidate word) except -1
    @cython.locals(key=cython.longlong)
    cpdef int between(self, Role dependent, Role head, bint adjacent, bint is_argument) except -1

cdef bint _passes_any(list tests, object tested) except -1
