cimport cython

from jampar.support.arena cimport octets
from jampar.support.octets cimport copy_octets

cdef Py_ssize_t _MOST_DIGITS

@cython.final
cdef class Writer:
    cdef readonly Py_ssize_t size
    cdef bytearray _buffer
    cdef unsigned char* _octets
    cdef Py_ssize_t _room

    cdef inline int _reserve(self, Py_ssize_t size) except -1
    cdef int _grow(self, Py_ssize_t size) except -1
    cpdef int raw(self, bytes data) except -1
    @cython.locals(character=Py_UCS4, code=int, at=Py_ssize_t)
    cpdef int text(self, str text, object escaped) except -1
    @cython.locals(rest=cython.longlong, stop=Py_ssize_t, at=Py_ssize_t)
    cpdef int number(self, long long value) except -1
    cpdef bytes taken(self)

cpdef bytes encoded(str text)
