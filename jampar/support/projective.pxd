cimport cython

cdef Py_ssize_t _COST, _SPLIT, _LEFT, _RIGHT, _FIELDS

@cython.final
cdef class Decoder:
    cdef readonly Py_ssize_t reach, size
    cdef readonly bint far_root
    cdef Py_ssize_t _n
    cdef long long[::1] _arcs, _counts, _trees

    @cython.locals(spans=Py_ssize_t)
    cpdef start(self, Py_ssize_t size, Py_ssize_t n)
    cpdef Py_ssize_t first_dependent(self, Py_ssize_t head) noexcept
    cdef inline Py_ssize_t _span(self, Py_ssize_t start, Py_ssize_t end) noexcept
    cpdef void put(self, Py_ssize_t dependent, Py_ssize_t head, long long cost) noexcept
    cpdef long long arc_cost(self, Py_ssize_t dependent, Py_ssize_t head) noexcept
    @cython.locals(start=Py_ssize_t, end=Py_ssize_t)
    cpdef Py_ssize_t decode(self) noexcept
    @cython.locals(
        room=Py_ssize_t, first=Py_ssize_t, stop=Py_ssize_t, split=Py_ssize_t, one=Py_ssize_t, other=Py_ssize_t,
        cost=cython.longlong,
    )
    cdef void _join(self, Py_ssize_t start, Py_ssize_t end) noexcept
    @cython.locals(least=cython.longlong, cost=cython.longlong, best=Py_ssize_t, split=Py_ssize_t, arc=Py_ssize_t)
    cdef inline void _join_best(self, Py_ssize_t start, Py_ssize_t first, Py_ssize_t stop, Py_ssize_t end) noexcept
    @cython.locals(first=Py_ssize_t, count=Py_ssize_t, at=Py_ssize_t, field=Py_ssize_t)
    cdef inline bint _offer(self, Py_ssize_t span, long long cost, Py_ssize_t split, Py_ssize_t left, Py_ssize_t right) noexcept
    cpdef long long cost(self, Py_ssize_t rank) noexcept
    cpdef list heads(self, Py_ssize_t rank)
    @cython.locals(at=Py_ssize_t, split=Py_ssize_t)
    cdef object _read(self, Py_ssize_t start, Py_ssize_t end, Py_ssize_t rank, list heads)
