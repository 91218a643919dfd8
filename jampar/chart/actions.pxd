cimport cython

from jampar.chart.structs cimport Action, ActionList, Edge, action_list_array, new_action, new_action_list
from jampar.support.arena cimport ints
from jampar.support.memory cimport Memory

cdef long long FLAG_BITS, NONE, SYMBOL_BITS, _BUCKETS

@cython.final
cdef class Actions:
    cdef int* state_prediction
    cdef int* predictions
    cdef long long prediction_words, bunsetsu_prediction, noun_prediction, fallback_root
    cdef object _tables
    cdef int* _children
    cdef int* _morpheme_children
    cdef int* _parents
    cdef int* _symbol_states
    cdef int* _place_set
    cdef int* _place_symbols
    cdef int* _completions
    cdef int* _state_lookahead
    cdef int* _state_bit
    cdef int* _rule_symbol
    cdef int* _rule_cost
    cdef int* _symbol_lookahead
    cdef int* _symbol_flags
    cdef Memory _memory
    cdef ActionList** _known
    cdef Action* _last

    @cython.locals(read=cython.longlong)
    cdef ActionList* of(self, long long dot, Edge* inactive) except NULL nogil
    cdef ActionList* _worked_out(self, long long dot, Edge* inactive) except NULL nogil
    cdef inline int _add_state(self, ActionList* actions, long long state) except -1 nogil
    cdef inline long long _takes(self, long long state) noexcept nogil
    cdef inline Action* _add(self, ActionList* actions) except NULL nogil
