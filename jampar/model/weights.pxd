cimport cython

from jampar.support.scratch cimport Numbers, prefetch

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
    cdef public bint changing
    cdef public list trace

    @cython.locals(key=cython.longlong)
    cdef long long of(self, long long template, long long one, long long other) noexcept
    @cython.locals(at=Py_ssize_t, key=cython.longlong, template=cython.longlong)
    cdef void add_up(self, Numbers questions, Py_ssize_t size, Numbers sums) noexcept
    @cython.locals(at=cython.longlong, wanted=int, found=int, slot=cython.longlong, hit=int)
    cpdef long long get(self, long long key) noexcept
    cdef long long _traced(self, long long key) noexcept
    @cython.locals(at=cython.longlong, first=cython.longlong, free=cython.longlong)
    cpdef put(self, long long key, long long inside, long long across)
    @cython.locals(at=Py_ssize_t)
    cpdef list items(self)
    cdef _write(self, long long at, long long key, long long packed)
