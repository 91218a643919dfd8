cimport cython

from jampar.support.arena cimport ints

@cython.final
cdef class Options:
    cdef readonly long long n, level, within, goal, beam, hidden_count
    cdef readonly bint allow_fallback, per_window, with_user_words, may_narrow, is_probe, training, detailed
    cdef readonly object constraint
    cdef readonly Options baseline
    cdef object _hidden
    cdef int* hidden
