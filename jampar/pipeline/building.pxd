cimport cython

from jampar.chart.forest cimport Edge
from jampar.lattice.leaves cimport Leaf
from jampar.compounds.splits cimport CompoundAnalyser, Unpacker
from jampar.results.morpheme cimport morphemes_of
from jampar.support.scratch cimport Stack
from jampar.text.normalised cimport NormalisedText
from jampar.pipeline.search cimport Search, Window
from jampar.results.bunsetsu cimport Bunsetsu, new_bunsetsu
from jampar.results.parse cimport Parse

cdef int ENDING, RIVALS, RIVAL_MARGIN

@cython.final
cdef class Builder:
    cdef Window window
    cdef NormalisedText normalised
    cdef CompoundAnalyser analyser
    cdef long long character_cost
    cdef Unpacker unpacker
    cdef dict _built
    cdef Stack _words, _shape
    cdef int _size
    cdef object stages
    cdef bint _contested

    @cython.locals(edge=Edge, following=Edge, before=Leaf, after=Leaf, found=list, built=list, at=Py_ssize_t)
    cdef tuple stretch(self, int rank)
    @cython.locals(key=cython.longlong)
    cdef Bunsetsu _shared(self, Edge edge, int rank, Leaf before, Leaf after)
    @cython.locals(part=Edge, spans=tuple)
    cdef Bunsetsu _bunsetsu(self, Edge edge, int rank, Leaf before, Leaf after)
    @cython.locals(part=Edge, cost=cython.longlong)
    cdef tuple _compound(self, Edge edge, Leaf before, bint opens, Leaf after, bint closes)
    cdef object _add(self, Leaf leaf)

@cython.locals(edge=Edge)
cdef Leaf _next_leaf(list steps, Py_ssize_t at, Leaf default)

@cython.locals(cost=cython.longlong, excess=cython.longlong, previous=cython.longlong, rank=int)
cpdef list build_parses(Search search, object stages, long long character_cost, int n)

@cython.locals(rank=int, at=int)
cdef list _merged(list variants, Builder builder, int place, int n)
