cimport cython

from jampar.chart.forest cimport Leaf, new_leaf
from jampar.chart.guide cimport Guide
from jampar.chart.sketch cimport Sketch
from jampar.chart.scorer cimport Scorer
from jampar.costs.weights cimport across_of, inside_of
from jampar.scratch cimport Numbers
from jampar.lookup.word cimport Word

cdef int ENDING, STEM, WHOLE, FALLBACK_COST, NEVER
cdef long long UNREACHED

@cython.final
cdef class Lattice:
    cdef Scorer scorer
    cdef Guide guide
    cdef readonly bint lenient, exhausted
    cdef readonly long long best
    cdef list _words
    cdef Numbers _connections
    cdef int _start, _used

    cdef object _begin(self, Sketch sketch, long long margin)
    @cython.locals(word=Word, previous=Word, ends=Numbers, final=int, index=int, position=int, at=int)
    cdef object _survey(self, int stop)
    @cython.locals(inside=int, across=int)
    cdef inline object _connect(self, int at, Word left, Word right)
    @cython.locals(word=Word, final=int, index=int, position=int, connection=int, around=cython.longlong, best=cython.longlong)
    cdef object _weigh(self)
    @cython.locals(left=Word, inside=int, across=int, learned=cython.longlong)
    cdef inline long long _through(self, int connection, Word right)
    cdef int _fallback_bound(self, Word left, Word right) except? -1
    @cython.locals(leaf=Leaf, final=int, index=int, connection=int, limit=cython.longlong)
    cpdef list leaves(self, long long beam)
    cdef Leaf _stem_of(self, Leaf ending)
    @cython.locals(at=int, word=Word, left=Leaf, rest=cython.longlong, allowance=cython.longlong, inside=int, across=int)
    cdef object _link(self, int connection, Leaf leaf, long long limit, list made)

cdef int _fallback_share(Word left, Word right) noexcept
cdef int _plus(int cost, int extra) noexcept
