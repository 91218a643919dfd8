cimport cython

cdef long long KEY, MAX_WEIGHT, _MAX_EVICTIONS

cpdef long long mix(long long one, long long other) noexcept
@cython.locals(mixed=cython.longlong)
cpdef long long feature(long long template, long long one, long long other) noexcept
cpdef long long inside_of(long long packed) noexcept
cpdef long long across_of(long long packed) noexcept

@cython.final
cdef class Weights:
    cdef readonly object table
    cdef const long long[::1] slots
    cdef long long mask
    cdef public bint observed
    cdef public list trace
    cdef public long long domain

    @cython.locals(key=cython.longlong)
    cdef long long of(self, long long template, long long one, long long other) noexcept
    @cython.locals(first=cython.longlong, second=cython.longlong)
    cpdef long long get(self, long long key) noexcept
    cdef inline long long _other_slot(self, long long key) noexcept
    cdef long long _observe(self, long long key) noexcept
    @cython.locals(slot=cython.longlong, at=cython.longlong, evicted=cython.longlong, home=cython.longlong)
    cpdef bint put(self, long long key, long long inside, long long across) except -1
    cdef _write(self, long long at, long long slot)
