cimport cython

from jampar.costs.weights cimport Weights, across_of, feature, inside_of
from jampar.scratch cimport Numbers, Scratch
from jampar.lookup.word cimport Profile, Word
from jampar.normalise.spelling cimport Spelling

cdef int UNSET, _SURE
cdef Py_ssize_t _BATCH

@cython.final
cdef class Scorer:
    cdef readonly Weights weights
    cdef readonly Spelling spelling
    cdef Scratch scratch
    cdef public bint detailed
    cdef readonly int style
    cdef Numbers _questions, _sums
    cdef Py_ssize_t _asked, _queued, _taken

    cdef inline object _open(self)
    @cython.locals(at=Py_ssize_t)
    cdef inline void _ask(self, long long template, long long one, long long other) noexcept
    cdef inline void _settle(self) noexcept
    @cython.locals(total=cython.longlong)
    cpdef long long take(self) noexcept
    @cython.locals(at=int, template=int, leaning=cython.longlong)
    cdef int _style(self) except -1
    cpdef object position(self, int at)
    @cython.locals(classes=int)
    cpdef object rough(self, Word word)
    @cython.locals(shape=int)
    cpdef object word(self, Word word)
    cpdef object entering(self, Word word)
    cpdef object leaving(self, Word word)
    @cython.locals(total=cython.longlong)
    cpdef long long classes(self, Profile left, Profile right)
    cpdef object pair(self, Word left, Word right)

cdef long long _both(long long one, long long other) noexcept
cpdef long long count_key(long long one, long long other) noexcept
@cython.locals(bits=int)
cdef int magnitude(long long count) noexcept
