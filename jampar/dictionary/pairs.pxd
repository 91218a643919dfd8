cimport cython

cdef long long _CELLS

@cython.locals(found=cython.longlong)
cdef bint has_pair(int* cells, long long left, long long right) noexcept nogil
cdef long long _key(long long left, long long right) noexcept nogil
cdef long long _bits(long long key) noexcept nogil
