cimport cython

from jampar.lattice.leaves cimport Leaf, new_leaf
from jampar.lattice.constraint cimport Constraint
from jampar.lattice.coarse cimport CoarseLattice
from jampar.lattice.scorer cimport Scorer
from jampar.model.weights cimport across_of, inside_of
from jampar.support.scratch cimport Numbers
from jampar.lookup.candidate cimport Candidate

cdef int ENDING, STEM, WHOLE, FALLBACK_COST, NEVER
cdef long long UNREACHED

@cython.final
cdef class Lattice:
    cdef Scorer scorer
    cdef Constraint constraint
    cdef readonly bint lenient, exhausted
    cdef readonly long long best
    cdef list _words
    cdef Numbers _connections
    cdef int _start, _used

    cdef object _begin(self, CoarseLattice coarse, long long margin)
    @cython.locals(word=Candidate, previous=Candidate, ends=Numbers, final=int, index=int, position=int, at=int)
    cdef object _survey(self, int stop)
    @cython.locals(inside=int, across=int)
    cdef inline object _connect(self, int at, Candidate left, Candidate right)
    @cython.locals(word=Candidate, final=int, index=int, position=int, connection=int, around=cython.longlong, best=cython.longlong)
    cdef object _weigh(self)
    @cython.locals(left=Candidate, inside=int, across=int, learned=cython.longlong)
    cdef inline long long _through(self, int connection, Candidate right)
    cdef int _fallback_bound(self, Candidate left, Candidate right) except? -1
    @cython.locals(leaf=Leaf, final=int, index=int, connection=int, limit=cython.longlong)
    cpdef list leaves(self, long long beam)
    cdef Leaf _stem_of(self, Leaf ending)
    @cython.locals(at=int, word=Candidate, left=Leaf, rest=cython.longlong, allowance=cython.longlong, inside=int, across=int)
    cdef object _link(self, int connection, Leaf leaf, long long limit, list made)

cdef int _fallback_share(Candidate left, Candidate right) noexcept
cdef int _plus(int cost, int extra) noexcept
