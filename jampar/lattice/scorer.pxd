cimport cython

from jampar.model cimport templates as t
from jampar.model.weights cimport Weights, across_of, feature, inside_of
from jampar.support.scratch cimport Numbers, Workspace
from jampar.lookup.candidate cimport ConnectionClass, Candidate
from jampar.text.normalised cimport NormalisedText

cdef int UNSET, _SURE
cdef Py_ssize_t _BATCH

@cython.final
cdef class Scorer:
    cdef readonly Weights weights
    cdef readonly NormalisedText normalised
    cdef Workspace scratch
    cdef public bint detailed
    cdef readonly int domain
    cdef Numbers _questions, _sums
    cdef Py_ssize_t _asked, _queued, _taken

    cdef inline object _open(self)
    @cython.locals(at=Py_ssize_t)
    cdef inline void _ask(self, long long template, long long one, long long other) noexcept
    cdef inline void _settle(self) noexcept
    @cython.locals(total=cython.longlong)
    cpdef long long take(self) noexcept
    @cython.locals(at=int, template=int, leaning=cython.longlong)
    cdef int _domain(self) except -1
    cpdef object position(self, int at)
    @cython.locals(classes=int)
    cpdef object unigram_cost(self, Candidate word)
    @cython.locals(shape=int)
    cpdef object word(self, Candidate word)
    cpdef object entering(self, Candidate word)
    cpdef object leaving(self, Candidate word)
    @cython.locals(total=cython.longlong)
    cpdef long long classes(self, ConnectionClass left, ConnectionClass right)
    cpdef object pair(self, Candidate left, Candidate right)

cdef long long _both(long long one, long long other) noexcept
cpdef long long count_key(long long one, long long other) noexcept
@cython.locals(bits=int)
cdef int magnitude(long long count) noexcept
