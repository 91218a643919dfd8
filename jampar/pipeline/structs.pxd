# Declarations only: structs.py is the interpreted twin, which explains the fields, and is not compiled.
from jampar.lookup.structs cimport Node, Text
from jampar.support.arena cimport Arena, allocate, new_struct

cdef struct Step:
    int kind, rule
    long long cost
    int link
    Node* node
    Split* splits
    Step* next

cdef struct Split:
    Step* steps
    long long cost, cuts
    Split* next

cdef struct Phrase:
    int number
    Step* steps
    int symbol
    long long cost, signature
    bint uses_added
    Node* before
    Node* after
    Phrase* sibling

cdef struct PathItem:
    Phrase* phrase
    int link
    PathItem* next

cdef struct Path:
    PathItem* items
    long long cost, signature, packed_signature
    bint uses_added
    Node* last
    Path* next

cdef struct Window:
    Path* paths
    Window* next

cdef struct Request:
    Text* text
    Arena* arena
    int n, level
    long long within
    Window* windows
    bint found, by_base
    int phrase_count
    Request* next

cdef inline Step* new_step(Arena* arena) except NULL nogil:
    return <Step*>new_struct(arena, sizeof(Step))

cdef inline Split* new_split(Arena* arena) except NULL nogil:
    return <Split*>new_struct(arena, sizeof(Split))

cdef inline Phrase* new_phrase(Arena* arena) except NULL nogil:
    return <Phrase*>new_struct(arena, sizeof(Phrase))

cdef inline PathItem* new_path_item(Arena* arena) except NULL nogil:
    return <PathItem*>new_struct(arena, sizeof(PathItem))

cdef inline Path* new_path(Arena* arena) except NULL nogil:
    return <Path*>new_struct(arena, sizeof(Path))

cdef inline Window* new_window(Arena* arena) except NULL nogil:
    return <Window*>new_struct(arena, sizeof(Window))

cdef inline Request* new_request(Arena* arena) except NULL nogil:
    return <Request*>new_struct(arena, sizeof(Request))

cdef inline Phrase** phrase_array(Arena* arena, size_t size) except NULL nogil:
    return <Phrase**>allocate(arena, size * sizeof(void*))
