# Declarations only: structs.py is the interpreted twin, which explains the fields, and is not compiled.
from jampar.support.arena cimport Arena, allocate, new_struct

cdef struct CConnectionClass:
    int index, left, left_group, left_root, right, right_group, right_root

cdef struct CTag:
    int index
    bint compoundable, counted
    CConnectionClass* connection_class
    CEnding* endings
    long long initials

cdef struct CEnding:
    int index, size
    int* codes
    CTag* tag
    CConnectionClass* connection_class
    CTag* noun
    CEnding* next

cdef struct CEntryClass:
    int index, semantic_class, usage_flags
    bint from_user, established
    CTag* tag
    Trie* trie

cdef struct Trie:
    int* labels
    int* nodes
    int* roots
    int* records
    unsigned char* strings
    CEntryClass** entry_classes
    bint learned, from_user
    Trie* next

cdef struct UnknownRule:
    int shortest, longest
    CEntryClass* entry_class
    UnknownRule* next

cdef struct Match:
    int end, cost
    CEntryClass* entry_class
    Match* next

cdef struct Text:
    int size, domain
    int* codes
    int* classes
    int* flags
    int* pairs
    Match** matches

cdef struct Category:
    int index
    bint opens, closes
    int credit
    bint watched
    int watched_left, watched_right
    int row
    int* sets
    CTag* tag
    Category* sibling

cdef struct KnownCategory:
    long long key
    Category* category
    KnownCategory* next

cdef struct Node:
    int start, split, end, index
    CEntryClass* entry_class
    CTag* tag
    CEnding* ending
    CConnectionClass* connection_class
    Category* first
    Category* last
    int surface, lexeme, form_id, semantic_class, usage_flags, source_cost, run_share, established, shape, written_cost
    Node* next
    int number, unigram_cost, credit, column
    long long forward, rest
    Node* sibling
    Node* previous

cdef inline CConnectionClass* new_connection_class(Arena* arena) except NULL nogil:
    return <CConnectionClass*>new_struct(arena, sizeof(CConnectionClass))

cdef inline CTag* new_tag(Arena* arena) except NULL nogil:
    return <CTag*>new_struct(arena, sizeof(CTag))

cdef inline CEnding* new_ending(Arena* arena) except NULL nogil:
    return <CEnding*>new_struct(arena, sizeof(CEnding))

cdef inline CEntryClass* new_entry_class(Arena* arena) except NULL nogil:
    return <CEntryClass*>new_struct(arena, sizeof(CEntryClass))

cdef inline Trie* new_trie(Arena* arena) except NULL nogil:
    return <Trie*>new_struct(arena, sizeof(Trie))

cdef inline UnknownRule* new_unknown_rule(Arena* arena) except NULL nogil:
    return <UnknownRule*>new_struct(arena, sizeof(UnknownRule))

cdef inline Match* new_match(Arena* arena) except NULL nogil:
    return <Match*>new_struct(arena, sizeof(Match))

cdef inline Text* new_text(Arena* arena) except NULL nogil:
    return <Text*>new_struct(arena, sizeof(Text))

cdef inline Category* new_category(Arena* arena) except NULL nogil:
    return <Category*>new_struct(arena, sizeof(Category))

cdef inline KnownCategory* new_known_category(Arena* arena) except NULL nogil:
    return <KnownCategory*>new_struct(arena, sizeof(KnownCategory))

cdef inline Node* new_node(Arena* arena) except NULL nogil:
    return <Node*>new_struct(arena, sizeof(Node))

cdef inline CTag** tag_array(Arena* arena, size_t size) except NULL nogil:
    return <CTag**>allocate(arena, size * sizeof(void*))

cdef inline UnknownRule** unknown_rule_array(Arena* arena, size_t size) except NULL nogil:
    return <UnknownRule**>allocate(arena, size * sizeof(void*))

cdef inline CEntryClass** entry_class_array(Arena* arena, size_t size) except NULL nogil:
    return <CEntryClass**>allocate(arena, size * sizeof(void*))

cdef inline CConnectionClass** connection_class_array(Arena* arena, size_t size) except NULL nogil:
    return <CConnectionClass**>allocate(arena, size * sizeof(void*))

cdef inline KnownCategory** known_category_array(Arena* arena, size_t size) except NULL nogil:
    return <KnownCategory**>allocate(arena, size * sizeof(void*))

cdef inline Category** category_array(Arena* arena, size_t size) except NULL nogil:
    return <Category**>allocate(arena, size * sizeof(void*))

cdef inline Match** match_array(Arena* arena, size_t size) except NULL nogil:
    return <Match**>allocate(arena, size * sizeof(void*))

cdef inline Node** node_array(Arena* arena, size_t size) except NULL nogil:
    return <Node**>allocate(arena, size * sizeof(void*))
