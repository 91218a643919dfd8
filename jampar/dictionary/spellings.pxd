cimport cython

from jampar.support.arena cimport octets
from jampar.support.octets cimport utf16_text

cdef long long _KEY_SHIFT, _BASE, _PRIME
cdef int _FLAGS

@cython.locals(flags=bytes, character=Py_UCS4)
cpdef str in_todays_glyphs(str text)
@cython.locals(character=Py_UCS4)
cpdef long long extended(long long key, str spelling) noexcept

@cython.final
cdef class Spellings:
    cdef readonly dict arrays
    cdef const int[::1] _buckets, _keys, _starts
    cdef unsigned char* _text
    cdef long long _mask

    @cython.locals(bucket=cython.longlong, at=int)
    cpdef int place(self, long long key) noexcept
    cpdef str get(self, long long key)
