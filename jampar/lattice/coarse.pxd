cimport cython

from jampar.lattice.constraint cimport BoundConstraint
from jampar.lattice.scorer cimport Scorer
from jampar.lattice.structs cimport LatticeNode, new_lattice_node
from jampar.lattice.user_words cimport UserWordBonus
from jampar.lookup.categories cimport Categories
from jampar.lookup.structs cimport Node, Text, new_node, node_array
from jampar.lookup.table cimport Table
from jampar.model.keys cimport across_of, inside_of
from jampar.options cimport Options
from jampar.support.arena cimport clear_arena, copy_struct, int_array, shorts
from jampar.support.memory cimport Memory
from jampar.support.prefetch cimport prefetch_short

ctypedef LatticeNode* LatticeNodePointer

cdef long long MATRIX_SIDE, NEVER, UNREACHED, UNCUT, _APART, _LARGEST_CELL, _SHORTEST

@cython.final
cdef class CoarseLattice:
    cdef Table table
    cdef Scorer scorer
    cdef BoundConstraint constraint
    cdef bint constrained
    cdef UserWordBonus bonus
    cdef bint _detect_user_rules, user_rule_may_match, allow_fallback
    cdef long long start, best
    cdef bint narrowed
    cdef Categories _categories
    cdef object _cells
    cdef short* _matrix
    cdef Memory _memory, _pruned_memory
    cdef Node** _ends
    cdef int* _watched
    cdef Node* _last
    cdef long long _count, _apart

    cdef object forget_costs(self)
    cdef int reset(self, Text* text, Options options, bint detect_user_rules) except -1 nogil
    @cython.locals(is_reached=cython.bint)
    cdef int forward(self, Options options, Node* bos, long long stop, bint allow_fallback, bint may_split) except -1 nogil
    cdef inline int _begin(self, Options options, Node* bos, long long stop, bint allow_fallback) except -1 nogil
    cdef bint _divides(self, long long position) except -1 nogil
    cdef inline void _watch(self, Node* node) noexcept nogil
    cdef int _consider(self, Node* node) except -1 nogil
    cdef inline void _prefetch(self, Node* node) noexcept nogil
    cdef inline long long _inner_gain(self, Node* node) noexcept nogil
    cdef inline void _keep(self, Node* node, long long forward) noexcept nogil
    cdef inline long long _reach(self, Node* node) noexcept nogil
    @cython.locals(cell=cython.longlong)
    cdef inline long long _connection_cost(self, Node* left, Node* right, long long row) noexcept nogil
    @cython.locals(is_placed=cython.bint)
    cdef long long _filled_in(self, Node* left, Node* right) noexcept nogil
    cdef inline long long _work_out(self, Node* left, Node* right) noexcept nogil
    @cython.locals(first=LatticeNodePointer)
    cdef LatticeNode* prune(self, long long margin) except NULL nogil
    cdef inline void _pass_back(self, Node* node) noexcept nogil

cdef long long _HOMOGRAPH_MARGIN
cdef long long _row_start(Node* word) noexcept nogil
cdef long long _allowance(Node* word) noexcept nogil
