# Declarations only: structs.py is the interpreted twin, which explains the fields, and is not compiled.
from jampar.lattice.structs cimport Leaf
from jampar.support.arena cimport Arena, allocate, new_struct

cdef struct Action:
    int state, symbol, rule, cost, flags, lookahead, bit
    Action* next

cdef struct ActionList:
    long long key
    Action* first
    ActionList* next

cdef struct Prediction:
    int offset
    Prediction* next

cdef struct Edge:
    Edge* left
    Edge* right
    long long cost, signature, packed_signature
    int rule, symbol, state, flags, index
    bint compound, varies, ambiguous
    Leaf* first
    Leaf* last
    Edge* others
    Edge* sibling
    Edge* next
    Edge* earlier
    Edge* rival

cdef struct Cell:
    Prediction* predictions
    Edge* active
    Edge* bunsetsu
    Edge* recent
    Edge* entry
    Edge* path

cdef inline Action* new_action(Arena* arena) except NULL nogil:
    return <Action*>new_struct(arena, sizeof(Action))

cdef inline ActionList* new_action_list(Arena* arena) except NULL nogil:
    return <ActionList*>new_struct(arena, sizeof(ActionList))

cdef inline Prediction* new_prediction(Arena* arena) except NULL nogil:
    return <Prediction*>new_struct(arena, sizeof(Prediction))

cdef inline Edge* new_edge(Arena* arena) except NULL nogil:
    return <Edge*>new_struct(arena, sizeof(Edge))

cdef inline Cell* new_cell(Arena* arena) except NULL nogil:
    return <Cell*>new_struct(arena, sizeof(Cell))

cdef inline ActionList** action_list_array(Arena* arena, size_t size) except NULL nogil:
    return <ActionList**>allocate(arena, size * sizeof(void*))

cdef inline Edge** edge_array(Arena* arena, size_t size) except NULL nogil:
    return <Edge**>allocate(arena, size * sizeof(void*))

cdef inline Cell** cell_array(Arena* arena, size_t size) except NULL nogil:
    return <Cell**>allocate(arena, size * sizeof(void*))
