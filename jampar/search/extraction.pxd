cimport cython

from jampar.chart.chart cimport Chart
from jampar.chart.structs cimport Edge
from jampar.lattice.lattice cimport link_cost
from jampar.lattice.structs cimport Leaf
from jampar.lookup.structs cimport new_node
from jampar.model.keys cimport mix
from jampar.search.structs cimport Path, PathItem, PathBunsetsu, Request, Split, DerivationStep, new_path, new_path_item
from jampar.search.structs cimport new_path_bunsetsu, new_split, new_derivation_step, path_bunsetsu_array
from jampar.rank.nbest cimport NBest
from jampar.rank.structs cimport RankedEdge, new_ranked_edge
from jampar.support.arena cimport copy_struct, ints

ctypedef RankedEdge* RankedEdgePointer
ctypedef PathItem* PathItemPointer
ctypedef DerivationStep* DerivationStepPointer
ctypedef Split* SplitPointer

cdef long long WORDS, IS_PACKED, NEVER, RIVAL_MARGIN, RIVALS, COMPOUND, ENDING, RULE, WORD

@cython.final
cdef class Extractor:
    cdef Chart chart
    cdef NBest paths
    cdef Split* splits
    cdef NBest unpacked
    cdef int* _added
    cdef Request* _request
    cdef long long _start
    cdef PathBunsetsu** _known
    cdef PathBunsetsu* _bunsetsu
    cdef bint _is_single, _as_ranked

    cdef int reset(self, Request* request, long long n, long long start, long long stop) except -1 nogil
    cdef int reset_ranking(self) except -1 nogil
    @cython.locals(last=PathItemPointer)
    cdef Path* path(self, Edge* root, long long rank, Leaf* following) except NULL nogil
    @cython.locals(is_alike=cython.bint)
    cdef PathBunsetsu* _shared(self, RankedEdge* part, Leaf* before, Leaf* after) except NULL nogil
    cdef inline PathBunsetsu* _copied(self, RankedEdge* part, Leaf* before, Leaf* after) except NULL nogil
    @cython.locals(first=DerivationStepPointer)
    cdef DerivationStep* _steps(self, RankedEdge* part, Leaf* before, Leaf* after) except NULL nogil
    cdef inline int _fill(
        self, DerivationStep* step, RankedEdge* part, Leaf* before, bint opens, Leaf* after
    ) except -1 nogil
    cdef inline int _morpheme(self, DerivationStep* step, Leaf* leaf) except -1 nogil
    cdef int _compound(self, DerivationStep* step, RankedEdge* part, Leaf* before, bint opens, Leaf* after) except -1 nogil
    cdef inline RankedEdge* _rival(self, Edge* edge, RankedEdge* following) except NULL nogil
    @cython.locals(last=SplitPointer, cheapest=RankedEdgePointer)
    cdef int find_splits(
        self, RankedEdge* rivals, Leaf* before, bint opens, Leaf* after, bint closes, long long n, long long margin
    ) except -1 nogil
    cdef inline Split* _split(self, RankedEdge* part, long long cost, Leaf* before, Leaf* after) except NULL nogil
    cdef RankedEdge* whole_nouns(self) except NULL nogil
