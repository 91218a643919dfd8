cimport cython

from jampar.lattice.constraint cimport Constraint
from jampar.lattice.scorer cimport Scorer
from jampar.model.weights cimport across_of, inside_of
from jampar.support.scratch cimport Numbers, Stack
from jampar.lookup.table cimport Table
from jampar.lookup.candidate cimport EntryClass, Candidate, new_candidate

cdef int NEVER, MATRIX_BITS, _UNKNOWN, _BIAS, _APART
cdef Py_ssize_t _SIBLING, _ROW, _FORWARD, _REST, _NOTES
cdef long long UNREACHED

@cython.final
cdef class CoarseLattice:
    cdef readonly Table table
    cdef readonly Scorer scorer
    cdef readonly Constraint constraint
    cdef readonly bint lenient, narrowed, has_user_words
    cdef readonly int start
    cdef readonly long long best
    cdef short[::1] _matrix
    cdef Numbers _ends, _notes
    cdef Stack _found

    @cython.locals(position=int, first=Py_ssize_t, index=Py_ssize_t, end=EntryClass, final=Candidate)
    cdef object _run(self, Candidate bos)
    @cython.locals(before=cython.longlong, learned=cython.longlong, extra=int)
    cdef inline object _consider(self, Py_ssize_t index, Candidate word)
    cdef inline void _keep(self, Py_ssize_t index, Candidate word, long long forward) noexcept
    @cython.locals(best=cython.longlong, at=Py_ssize_t)
    cdef inline long long _reach(self, Candidate word) noexcept
    @cython.locals(row=Py_ssize_t, column=Py_ssize_t, cell=int)
    cdef inline long long _connection_cost(self, Py_ssize_t left, Candidate right) noexcept
    @cython.locals(inside=int, across=int, cell=int, learned=cython.longlong)
    cdef int _work_out(self, Candidate left, Candidate right) noexcept
    @cython.locals(word=Candidate, kept=list, rest=cython.longlong, through=cython.longlong, at=Py_ssize_t, index=Py_ssize_t)
    cpdef list survivors(self, long long margin)
