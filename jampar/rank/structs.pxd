# Declarations only: structs.py is the interpreted twin, which explains the fields, and is not compiled.
from libc.string cimport memset

from jampar.chart.structs cimport Edge
from jampar.support.arena cimport Arena, allocate, reserve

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
    return <Derivation*>memset(reserve(arena, sizeof(Derivation)), 0, sizeof(Derivation))

cdef inline Queue* new_queue(Arena* arena) except NULL nogil:
    return <Queue*>memset(reserve(arena, sizeof(Queue)), 0, sizeof(Queue))

cdef inline Part* new_part(Arena* arena) except NULL nogil:
    return <Part*>memset(reserve(arena, sizeof(Part)), 0, sizeof(Part))

cdef inline Queue** queue_array(Arena* arena, size_t size) except NULL nogil:
    return <Queue**>allocate(arena, size * sizeof(void*))

cdef inline Derivation** derivation_array(Arena* arena, size_t size) except NULL nogil:
    return <Derivation**>allocate(arena, size * sizeof(void*))
