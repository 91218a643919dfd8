cimport cython

from jampar.chart.forest cimport Leaf, new_leaf, new_link
from jampar.chart.guide cimport Guide
from jampar.costs.features cimport Scorer
from jampar.costs.weights cimport across_of, inside_of
from jampar.lookup.table cimport Table
from jampar.lookup.word cimport Kind, Word, new_word

cdef int ENDING, STEM, WHOLE, FALLBACK_COST, NEVER
cdef long long UNREACHED
cdef list _EMPTY

@cython.final
cdef class Lattice:
    cdef readonly Table table
    cdef readonly Scorer scorer
    cdef Guide guide
    cdef long long margin
    cdef readonly bint lenient, narrowed, exhausted, has_user_words
    cdef readonly long long best
    cdef list _ends
    cdef Word _final
    cdef int _start, _inside, _across

    @cython.locals(start=int, stop=int, position=int, end=Kind, arrivals=list, column=list)
    cpdef void weigh(self, Word origin)
    @cython.locals(word=Word, following=Word, kept=list, close=list, best=cython.longlong)
    cdef list _settle(self, list arrivals, list column)
    @cython.locals(word=Word, previous=Word, around=cython.longlong, extra=int)
    cdef void _depart(self, int position, list arrivals, list column)
    cdef void _store(self, Word word)
    cdef bint _may_follow(self, Word left, Word right) except -1
    @cython.locals(arrivals=list, previous=Word, best=cython.longlong)
    cdef void _reach(self, Word word)
    @cython.locals(inside=int, across=int, learned=cython.longlong)
    cdef bint _connect(self, Word left, Word right) except -1
    cdef int _fallback_bound(self, Word left, Word right) except? -1
    @cython.locals(departures=list, arrivals=list, leaf=Leaf, first=Leaf, previous=Word, offset=int, index=int, limit=cython.longlong)
    cpdef list leaves(self, long long beam)
    cdef Word _origin(self)
    cdef Leaf _stem_of(self, Leaf ending)
    @cython.locals(left=Leaf, rest=cython.longlong, allowance=cython.longlong, inside=int, across=int)
    cdef void _link(self, Word word, Leaf leaf, long long limit, list made, list starts)

cdef int _fallback_share(Word left, Word right) noexcept
cdef long long _outlook(Word word) noexcept
cdef int _plus(int cost, int extra) noexcept
@cython.locals(found=list)
cdef void _append(list lists, int index, object item)
