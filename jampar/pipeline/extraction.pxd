cimport cython

from jampar.chart.chart cimport Chart
from jampar.chart.structs cimport Edge
from jampar.lattice.lattice cimport link_cost
from jampar.lattice.structs cimport Leaf
from jampar.lookup.structs cimport new_node
from jampar.model.weights cimport mix
from jampar.pipeline.structs cimport Path, PathItem, Phrase, Request, Split, Step, new_path, new_path_item
from jampar.pipeline.structs cimport new_phrase, new_split, new_step, phrase_array
from jampar.rank.nbest cimport NBest
from jampar.rank.structs cimport Part, new_part
from jampar.support.arena cimport copy_struct, ints

ctypedef Part* PartPointer
ctypedef PathItem* PathItemPointer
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
    cdef Phrase** _known
    cdef Phrase* _phrase
    cdef bint _as_ranked

    cdef int turn_to_window(self, Request* request, long long start, long long stop) except -1 nogil
    cdef int turn_to_chart(self) except -1 nogil
    @cython.locals(last=PathItemPointer)
    cdef Path* path(self, Edge* root, long long rank, Leaf* following) except NULL nogil
    @cython.locals(is_alike=cython.bint)
    cdef Phrase* _shared(self, Part* part, Leaf* before, Leaf* after) except NULL nogil
    cdef inline Phrase* _copied(self, Part* part, Leaf* before, Leaf* after) except NULL nogil
    cdef Step* _steps(self, Part* part, Leaf* before, Leaf* after) except NULL nogil
    cdef inline int _morpheme(self, Step* step, Leaf* leaf) except -1 nogil
    cdef int _compound(self, Step* step, Part* part, Leaf* before, bint opens, Leaf* after) except -1 nogil
    cdef inline Part* _rival(self, Edge* edge, Part* following) except NULL nogil
    @cython.locals(last=SplitPointer, cheapest=PartPointer)
    cdef int find_splits(
        self, Part* rivals, Leaf* before, bint opens, Leaf* after, bint closes, long long n, long long margin
    ) except -1 nogil
    cdef inline Split* _split(self, Part* part, long long cost, Leaf* before, Leaf* after) except NULL nogil
    cdef Part* whole_nouns(self) except NULL nogil
