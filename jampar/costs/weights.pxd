cimport cython

cdef long long KEY, MAX_WEIGHT, SLOTS

cpdef long long mix(long long one, long long other) noexcept
@cython.locals(mixed=cython.longlong)
cpdef long long feature(long long template, long long one, long long other) noexcept
cpdef long long inside_of(long long packed) noexcept
cpdef long long across_of(long long packed) noexcept

@cython.final
cdef class Weights:
    cdef readonly object table
    cdef const int[::1] cells
    cdef long long mask
    cdef public bint observed
    cdef public list trace
    cdef public long long domain

    @cython.locals(key=cython.longlong)
    cdef long long of(self, long long template, long long one, long long other) noexcept
    @cython.locals(at=cython.longlong, wanted=int, found=int, slot=cython.longlong, hit=int)
    cpdef long long get(self, long long key) noexcept
    cdef long long _observe(self, long long key) noexcept
    @cython.locals(packed=cython.longlong, at=cython.longlong, first=cython.longlong, lightest=cython.longlong)
    cpdef put(self, long long key, long long inside, long long across)
    @cython.locals(at=Py_ssize_t)
    cpdef list items(self)
    cdef _write(self, long long at, long long key, long long packed)

cdef long long _heft(long long packed) noexcept
