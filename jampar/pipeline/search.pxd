cimport cython

from jampar.chart.chart cimport Chart
from jampar.chart.forest cimport Edge
from jampar.lattice.leaves cimport Leaf
from jampar.lattice.constraint cimport Constraint
from jampar.lattice.lattice cimport Lattice
from jampar.lattice.coarse cimport CoarseLattice
from jampar.lattice.scorer cimport Scorer
from jampar.lookup.table cimport Table
from jampar.lookup.candidate cimport Candidate, new_candidate
from jampar.rank.nbest cimport NBest
from jampar.rank.viterbi cimport Viterbi

@cython.final
cdef class Window:
    cdef readonly Chart chart
    cdef readonly Edge root
    cdef readonly Leaf following
    cdef readonly NBest nbest
    cdef readonly int count

@cython.final
cdef class Search:
    cdef object grammar
    cdef readonly Table table
    cdef readonly Scorer scorer
    cdef bint prune, _saw_user_words
    cdef public Constraint constraint
    cdef public bint fallbacks
    cdef long long slack
    cdef int _width
    cdef Candidate _bos

    cpdef bint done(self)
    cpdef Window next_window(self, int n, long long ceiling)
    @cython.locals(stop=int)
    cdef Window _window(self, int n, long long ceiling)
    @cython.locals(margin=cython.longlong)
    cdef Window _search(self, Constraint constraint, int n, long long ceiling)
    @cython.locals(beam=cython.longlong, needed=cython.longlong, served=cython.longlong, lattice=Lattice)
    cdef Window _attempt(self, CoarseLattice coarse, long long margin, int n, long long ceiling)
    cdef Chart _chart(self, Lattice lattice, long long beam, int n)
    @cython.locals(edge=Edge, last=Edge, after=Edge)
    cdef Window _cut(self, Chart chart, Viterbi viterbi, Edge goal)

@cython.locals(excess=cython.longlong)
cdef long long _count(Window window, int n, long long ceiling)
cdef Candidate _as_bos(Candidate word)
