cimport cython

from jampar.dependencies.attributes cimport Pair, read_features
from jampar.dependencies.linear cimport LinearScorer
from jampar.dependencies.network cimport Network, clear, raise_to, vector
from jampar.dependencies.rules cimport Rules, Sides
from jampar.dependencies.stretches cimport Stretches
from jampar.support.projective cimport Decoder

cdef int _WORD, _CONTEXT, _STATE, _HIDDEN, _LIMIT, _WEIGHT_BITS, _COST_SHIFT, _DEPENDENT, _HEAD, _BETWEEN, _ROLES
cdef tuple _LABELS

@cython.final
cdef class DependencyScorer:
    cdef Network network
    cdef LinearScorer linear
    cdef readonly Rules rules
    cdef readonly Decoder decoder
    cdef readonly Py_ssize_t size
    cdef list _phrases, _sides
    cdef Pair _pair
    cdef Stretches _stretches
    cdef short[::1] _states, _roles, _passed, _hidden

    @cython.locals(size=Py_ssize_t, at=Py_ssize_t, head=Py_ssize_t, dependent=Py_ssize_t, score=cython.longlong)
    cpdef read(self, list sentence)
    @cython.locals(at=Py_ssize_t, last=Py_ssize_t, back=Py_ssize_t)
    cdef object _encode(self)
    cdef inline short* _state(self, Py_ssize_t at, Py_ssize_t part) noexcept
    cdef inline short* _role(self, Py_ssize_t at, Py_ssize_t role) noexcept
    cdef void _step(self, Py_ssize_t dependent, Py_ssize_t head) noexcept
    cdef void _join(self, Py_ssize_t dependent, Py_ssize_t head) noexcept
    @cython.locals(sides=Sides, stretches=int)
    cpdef object fitting(self, Py_ssize_t dependent, Py_ssize_t head)
    cpdef int written(self, Py_ssize_t dependent, Py_ssize_t head) except? -1
    @cython.locals(head=Py_ssize_t, dependent=Py_ssize_t, stepped=Py_ssize_t, chosen=Py_ssize_t)
    cpdef list arcs(self, Py_ssize_t offset)
    @cython.locals(between=Py_ssize_t, label=Py_ssize_t, best=Py_ssize_t)
    cpdef str label(self, Py_ssize_t dependent, Py_ssize_t head, Py_ssize_t stepped)
