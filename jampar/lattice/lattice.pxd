cimport cython

from jampar.lattice.coarse cimport CoarseLattice
from jampar.lattice.scorer cimport Scorer
from jampar.lattice.structs cimport Connection, Leaf, LatticeNode, new_connection, new_leaf, new_link, lattice_node_array
from jampar.lookup.categories cimport Categories
from jampar.lookup.structs cimport Node
from jampar.model.keys cimport across_of, inside_of
from jampar.support.arena cimport Arena, clear_arena, int_array
from jampar.support.memory cimport Memory
from jampar.support.prefetch cimport prefetch

cdef long long FALLBACK_COST, NEVER, UNREACHED
cdef long long _INSIDE, _ACROSS, _WRITTEN_ACROSS, _MAX_GAIN, _LEARNED, _PAIR_SLOTS, _PAIR_CELLS, _PLACES_AT_ONCE
cdef long long _IN_BUNSETSU, _AT_BOUNDARY

@cython.final
cdef class Lattice:
    cdef CoarseLattice coarse
    cdef bint relative
    cdef long long best, _reach, _ways
    cdef Leaf* first_leaf
    cdef Leaf* last_leaf
    cdef long long limit, leaf_count, max_gain
    cdef bint exhausted
    cdef Scorer _scorer
    cdef Categories _categories
    cdef Memory _memory, _leaf_memory, _kept
    cdef int* _pairs
    cdef LatticeNode** _ends
    cdef LatticeNode* _bos
    cdef LatticeNode* _eos

    cdef int forward(self, LatticeNode* words) except -1 nogil
    cdef int _prefetch_pairs(self, LatticeNode* word) except -1 nogil
    cdef LatticeNode* _connect_column(self, LatticeNode* word) except NULL nogil
    @cython.locals(is_passed=cython.bint, is_settled=cython.bint, is_only_left=cython.bint, is_only=cython.bint)
    cdef inline int _ask_weights(self, LatticeNode* left, LatticeNode* word, LatticeNode* last) except -1 nogil
    cdef inline void _weigh_leaving(self, LatticeNode* word) noexcept nogil
    cdef inline void _weigh(self, LatticeNode* word, long long entering) noexcept nogil
    @cython.locals(inside=cython.longlong, across=cython.longlong, written=cython.longlong)
    cdef inline int _connect(self, LatticeNode* left, LatticeNode* right) except -1 nogil
    cdef inline long long _pair(self, Node* left, Node* right) noexcept nogil
    cdef Leaf* prune(self, long long beam) except NULL nogil
    cdef inline int _keep(self, LatticeNode* word, long long limit, Arena* arena) except -1 nogil
    cdef int _follow(self, Connection* connection, Leaf* leaf, long long limit, Arena* arena) except -1 nogil
    cdef inline void _number(self) noexcept nogil

cdef long long _pair_place(Node* left, Node* right) noexcept nogil
cdef Leaf* _leaf(LatticeNode* word, bint is_ending, long long after, Arena* arena) except NULL nogil
cdef int _link(Leaf* left, Leaf* right, long long inside, long long across, Arena* arena) except -1 nogil
cdef long long link_cost(Leaf* left, Leaf* right, bint across) noexcept nogil
cdef long long _fallback_share(Node* left, Node* right) noexcept nogil
cdef long long _plus(long long cost, long long extra) noexcept nogil
