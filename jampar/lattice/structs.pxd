# Declarations only: structs.py is the interpreted twin, which explains the fields, and is not compiled.
from jampar.lookup.structs cimport Category, Node
from jampar.support.arena cimport Arena, allocate, new_struct

cdef struct Survivor:
    Node* node
    int position_ticket, word_ticket, entering_ticket, leaving_ticket, cost
    long long leaving, forward
    Connection* connections
    Leaf* leaf
    Survivor* sibling
    Survivor* next
    Survivor* previous

cdef struct Connection:
    Survivor* left
    int inside, across, credit, ticket, of_classes
    Connection* next

cdef struct Leaf:
    Node* node
    bint is_ending
    int start, end, cost, index
    bint opens, closes
    long long before, after
    Category* category
    Link* links
    Link* followers
    Leaf* next

cdef struct Link:
    Leaf* left
    Category* follower
    int inside, across
    Link* next
    Link* next_follower

cdef inline Survivor* new_survivor(Arena* arena) except NULL nogil:
    return <Survivor*>new_struct(arena, sizeof(Survivor))

cdef inline Connection* new_connection(Arena* arena) except NULL nogil:
    return <Connection*>new_struct(arena, sizeof(Connection))

cdef inline Leaf* new_leaf(Arena* arena) except NULL nogil:
    return <Leaf*>new_struct(arena, sizeof(Leaf))

cdef inline Link* new_link(Arena* arena) except NULL nogil:
    return <Link*>new_struct(arena, sizeof(Link))

cdef inline Survivor** survivor_array(Arena* arena, size_t size) except NULL nogil:
    return <Survivor**>allocate(arena, size * sizeof(void*))
