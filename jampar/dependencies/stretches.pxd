cimport cython

from jampar.dependencies.attributes cimport BunsetsuFeatures
from jampar.dependencies.tokens cimport Token

cdef int _LEAVES, _ENTERS, _NEXT, _DEEPEST
cdef set _PAIRS, _STOPS

@cython.final
cdef class Stretches:
    cdef bint found
    cdef int[::1] _firsts, _lasts, _closers

    @cython.locals(at=Py_ssize_t, place=Py_ssize_t, phrase=BunsetsuFeatures, token=Token)
    cdef object read(self, list phrases, Py_ssize_t size)
    @cython.locals(depth=Py_ssize_t, start=int, first=int)
    cdef object _close(self, list phrases, Py_ssize_t size, list opened, int code, int last)
    cdef object _clear(self, Py_ssize_t size)
    @cython.locals(at=int, end=int, sentence=int)
    cdef object _mark(self, list phrases, int start, int first, int last)
    cdef int _sentence_end(self, list phrases, int at, int last) except -1
    @cython.locals(leaves=bint, enters=bint)
    cdef int kinds(self, Py_ssize_t dependent, Py_ssize_t head) noexcept

@cython.locals(place=Py_ssize_t, token=Token)
cdef bint _has_stop(BunsetsuFeatures phrase) except -1
