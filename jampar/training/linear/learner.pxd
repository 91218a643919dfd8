cimport cython
from libc.math cimport exp, sqrt

cdef double _SLIGHT, _TINY

@cython.final
cdef class Learner:
    cdef float[::1] _weights, _squares
    cdef const int[::1] _features
    cdef const unsigned char[::1] _gold
    cdef double[::1] _odds, _gradient, _forward, _backward, _step_odds, _step_gradient
    cdef int[::1] _kept, _moved, _sources, _targets, _opens, _closes
    cdef Py_ssize_t _width, _count, _steps
    cdef long long _random
    cdef public double rate, dropout

    @cython.locals(width=Py_ssize_t, row=Py_ssize_t, label=Py_ssize_t)
    cpdef learn(self, int shape, Py_ssize_t first, Py_ssize_t rows)
    @cython.locals(
        width=Py_ssize_t, count=Py_ssize_t, limit=double, boost=double, row=Py_ssize_t, start=Py_ssize_t,
        label=Py_ssize_t, at=Py_ssize_t, feature=Py_ssize_t,
    )
    cdef void _score(self, Py_ssize_t first, Py_ssize_t rows) noexcept
    @cython.locals(total=double, right=double, step=Py_ssize_t, at=Py_ssize_t)
    cdef void _choice(self, Py_ssize_t gold, Py_ssize_t start, Py_ssize_t stride, Py_ssize_t size) noexcept
    @cython.locals(width=Py_ssize_t, step=Py_ssize_t, at=Py_ssize_t)
    cdef void _sequence(self, Py_ssize_t gold, Py_ssize_t rows) noexcept
    @cython.locals(
        width=Py_ssize_t, at=Py_ssize_t, label=Py_ssize_t, row=Py_ssize_t, start=Py_ssize_t, step=Py_ssize_t,
        total=double, before=double,
    )
    cdef void _add_marginals(self, Py_ssize_t rows, double sign) noexcept
    @cython.locals(width=Py_ssize_t, total=double, at=Py_ssize_t, step=Py_ssize_t, source=Py_ssize_t, after=double)
    cdef void _step_back(self, Py_ssize_t start, double sign) noexcept
    @cython.locals(width=Py_ssize_t, moved=Py_ssize_t, label=Py_ssize_t, at=Py_ssize_t, feature=Py_ssize_t, place=Py_ssize_t)
    cdef void _move_row(self, Py_ssize_t row) noexcept
    cdef inline void _move(self, Py_ssize_t at, double gradient) noexcept
