# Declarations only: structs.py is the interpreted twin, which explains the fields, and is not compiled.
from jampar.chart.structs cimport Edge
from jampar.support.arena cimport Arena, allocate, new_struct

cdef struct Derivation:
    Edge* hyperedge
    int left_rank, right_rank
    long long cost, signature, packed_signature
    Derivation* next

cdef struct Queue:
    Derivation** found
    int size, room
    Derivation* candidates
    Derivation* unexpanded

cdef struct Part:
    Edge* edge
    int rank, rule
    Part* next

cdef inline Derivation* new_derivation(Arena* arena) except NULL nogil:
    return <Derivation*>new_struct(arena, sizeof(Derivation))

cdef inline Queue* new_queue(Arena* arena) except NULL nogil:
    return <Queue*>new_struct(arena, sizeof(Queue))

cdef inline Part* new_part(Arena* arena) except NULL nogil:
    return <Part*>new_struct(arena, sizeof(Part))

cdef inline Queue** queue_array(Arena* arena, size_t size) except NULL nogil:
    return <Queue**>allocate(arena, size * sizeof(void*))

cdef inline Derivation** derivation_array(Arena* arena, size_t size) except NULL nogil:
    return <Derivation**>allocate(arena, size * sizeof(void*))
