cimport cython

from jampar.chart.chart cimport Chart
from jampar.chart.forest cimport Edge
from jampar.lattice.leaves cimport Leaf, Link
from jampar.compounds.relations cimport Relations
from jampar.compounds.arcs cimport ArcScorer
from jampar.compounds.trees cimport best_trees
from jampar.model.weights cimport Weights
from jampar.lookup.candidate cimport Candidate
from jampar.rank.nbest cimport NBest

cdef int ENDING, NEVER

@cython.final
cdef class Split:
    cdef readonly list steps
    cdef readonly long long cost

    @cython.locals(edge=Edge)
    cpdef list words(self)

@cython.final
cdef class CompoundAnalyser:
    cdef readonly Relations relations
    cdef readonly Weights weights
    cdef public bint chooses

    cpdef ArcScorer structure(self, list words)
    cpdef list analyses(self, ArcScorer structure, int n)
    @cython.locals(split=Split)
    cpdef Split choose(self, list splits)

@cython.locals(split=Split, word=Candidate)
cdef bint _same_boundaries(list splits) except -1

@cython.final
cdef class Unpacker:
    cdef Chart chart
    cdef NBest nbest

    @cython.locals(edge=Edge, rank=int, entering=int, leaving=int)
    cpdef list splits(self, list edges, Leaf before, bint opens, Leaf after, bint closes, int n, long long margin)
    @cython.locals(edge=Edge)
    cpdef list rivals(self, Edge compound)

@cython.locals(link=Link)
cdef int _link(Leaf left, Leaf right, bint across) except? -1
