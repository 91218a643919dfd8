cimport cython

cdef int UNSET, NEVER

cdef class Memo:
    cdef int[::1] cells
    cdef int size

    @cython.final
    cdef inline int get(self, int index) noexcept
    @cython.final
    cdef int put(self, int index, int value) except? -1

@cython.final
cdef class SymbolSet(Memo):
    cdef public object mask
    cdef long long token

    cdef bint overlaps(self, int index, object mask) except -1

@cython.final
cdef class Category(Memo):
    cdef readonly int index, name
    cdef readonly str symbol
    cdef readonly object mask
    cdef long long token, follower_token
    cdef public object followers
    cdef public bint opens, closes
    cdef public list connections

    cpdef int cost_to(self, Category right, bint across) except? -1
    cdef int _work_out(self, Category right, bint across) except? -1
    cpdef int written_cost(self, Category right, bint across) except? -1

@cython.final
cdef class Symbol:
    cdef readonly int index
    cdef readonly str key, name
    cdef long long token, bit
    cdef readonly bint is_bunsetsu, packed
    cdef public SymbolSet followers
    cdef public bint closes

@cython.final
cdef class Completion:
    cdef readonly Symbol symbol
    cdef readonly object rule
    cdef readonly int cost

@cython.final
cdef class State:
    cdef readonly int index
    cdef readonly list completions, transitions
    cdef public bint continues
    cdef public object heads
    cdef public SymbolSet next_tests, wanted
    cdef long long token, takes
    cdef list actions, _moves
    cdef Memo _move_index

    cpdef list after_morpheme(self, Category category)
    cpdef list after_symbol(self, Symbol symbol)
    cdef list _find_moves(self, int cell, object tests, object symbols)
