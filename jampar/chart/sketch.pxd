cimport cython

from jampar.chart.guide cimport Guide
from jampar.chart.scorer cimport Scorer
from jampar.costs.weights cimport across_of, inside_of
from jampar.scratch cimport Numbers, Pile
from jampar.lookup.table cimport Table
from jampar.lookup.word cimport Kind, Word, new_word

cdef int NEVER, JOINT_BITS, _UNKNOWN, _BIAS, _APART
cdef Py_ssize_t _SIBLING, _ROW, _FORWARD, _REST, _NOTES
cdef long long UNREACHED

@cython.final
cdef class Sketch:
    cdef readonly Table table
    cdef readonly Scorer scorer
    cdef readonly Guide guide
    cdef readonly bint lenient, narrowed, has_user_words
    cdef readonly int start
    cdef readonly long long best
    cdef short[::1] _joints
    cdef Numbers _ends, _notes
    cdef Pile _found

    @cython.locals(position=int, first=Py_ssize_t, index=Py_ssize_t, end=Kind, final=Word)
    cdef object _run(self, Word origin)
    @cython.locals(before=cython.longlong, learned=cython.longlong, extra=int)
    cdef inline object _consider(self, Py_ssize_t index, Word word)
    cdef inline void _keep(self, Py_ssize_t index, Word word, long long forward) noexcept
    @cython.locals(best=cython.longlong, at=Py_ssize_t)
    cdef inline long long _reach(self, Word word) noexcept
    @cython.locals(row=Py_ssize_t, column=Py_ssize_t, cell=int)
    cdef inline long long _joint(self, Py_ssize_t left, Word right) noexcept
    @cython.locals(inside=int, across=int, cell=int, learned=cython.longlong)
    cdef int _work_out(self, Word left, Word right) noexcept
    @cython.locals(word=Word, kept=list, rest=cython.longlong, through=cython.longlong, at=Py_ssize_t, index=Py_ssize_t)
    cpdef list survivors(self, long long margin)
