cimport cython

from jampar.compounds.arcs cimport ArcScorer
from jampar.compounds.collocations cimport Collocations
from jampar.compounds.relations cimport Relations
from jampar.compounds.trees cimport best_trees
from jampar.model.weights cimport Weights

@cython.final
cdef class CompoundAnalyser:
    cdef readonly Relations relations
    cdef readonly Weights weights
    cdef readonly Collocations collocations

    cpdef ArcScorer structure(self, list words, object starts=*)
    cpdef list analyses(self, ArcScorer structure, int n)
    cpdef long long relation_cost(self, list words)

cdef list _best_heads(ArcScorer structure)
