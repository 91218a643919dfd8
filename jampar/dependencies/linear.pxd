cimport cython

from jampar.dependencies.attributes cimport Pair, BunsetsuFeatures
from jampar.dependencies.network cimport byte_vector
from jampar.support.prefetch cimport prefetch_byte

cdef extern from *:
    """
    #if defined(__GNUC__) && !defined(__clang__)
    #pragma GCC optimize("tree-vectorize", "vect-cost-model=dynamic")
    #endif
    """

cdef Py_ssize_t _COUNT, _MASK, _SHIFT, _PAIR_ATTRIBUTES, _FIELDS
cdef long long[::1] _terms
cdef int[::1] _pair_terms

@cython.final
cdef class LinearScorer:
    cdef const signed char[::1] _weights
    cdef int[::1] _sides, _places

    @cython.locals(at=Py_ssize_t)
    cdef object read(self, list phrases, Py_ssize_t size)
    @cython.locals(number=Py_ssize_t, term=Py_ssize_t, owner=Py_ssize_t, value=cython.longlong)
    cdef void _spread(self, BunsetsuFeatures phrase, Py_ssize_t at, Py_ssize_t size) noexcept
    @cython.locals(one=Py_ssize_t, other=Py_ssize_t, at=Py_ssize_t, attribute=Py_ssize_t, row=Py_ssize_t)
    cdef void find_weights(self, Py_ssize_t dependent, Py_ssize_t head, Pair pair) noexcept
    @cython.locals(total=int, at=Py_ssize_t)
    cdef int score(self) noexcept
