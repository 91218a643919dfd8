cimport cython

from jampar.costs.weights cimport Weights, across_of, feature, inside_of
from jampar.lookup.word cimport Profile, Word
from jampar.normalise.spelling cimport Spelling

cdef int UNSET

@cython.final
cdef class Scorer:
    cdef readonly Weights weights
    cdef readonly Spelling spelling
    cdef public bint detailed
    cdef int style

    @cython.locals(at=int)
    cdef int _style(self) noexcept
    cpdef long long position(self, int at) noexcept
    @cython.locals(total=cython.longlong, classes=int)
    cpdef long long rough(self, Word word) noexcept
    @cython.locals(total=cython.longlong, shape=int)
    cpdef long long word(self, Word word) noexcept
    cpdef long long entering(self, Word word) noexcept
    cpdef long long leaving(self, Word word) noexcept
    @cython.locals(total=cython.longlong)
    cpdef long long classes(self, Profile left, Profile right)
    @cython.locals(total=cython.longlong)
    cpdef long long pair(self, Word left, Word right) noexcept

cdef long long _both(long long one, long long other) noexcept
cpdef long long count_key(long long one, long long other) noexcept
@cython.locals(bits=int)
cdef int magnitude(long long count) noexcept
