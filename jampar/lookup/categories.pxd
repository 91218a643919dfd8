cimport cython

from jampar.dictionary.trie cimport span_key
from jampar.lookup.candidate cimport EntryClass
from jampar.lookup.lexicon_set cimport LexiconSet
from jampar.lookup.structs cimport CConnectionClass, CEnding, CEntryClass, CTag, Category, KnownCategory, Node, Trie
from jampar.lookup.structs cimport category_array, known_category_array, new_category, new_known_category
from jampar.support.arena cimport Arena, int_array, ints
from jampar.support.memory cimport Memory
from jampar.support.prefetch cimport prefetch

cdef long long FIELDS, LEMMA, STRING, SURFACE, ACROSS, GAIN, NAME_BUCKETS, NAME_FILTER_BITS, OWN_GAIN, OWN_WATCH
cdef long long TESTS_MARKS, TESTS_TEXT, WATCH, WITHIN, NEVER, _UNNAMED, _WORD, _BUCKETS
cdef long long LARGE, SURFACE_STRING, LEMMA_STRING

@cython.final
cdef class Categories:
    cdef long long inside, across, written_inside, written_across, max_gain
    cdef object _tables
    cdef int* _names
    cdef int* _name_buckets
    cdef int* _name_filter
    cdef int* _tag_flags
    cdef int* _tag_tests
    cdef int* _test_surfaces
    cdef int* _test_lemmas
    cdef int* _test_marks
    cdef int* _test_sets
    cdef int* _neighbour_pairs
    cdef int* _bit_places
    cdef int* _pair_kinds
    cdef int* _pair_values
    cdef long long _set_words, _pair_words, _opening, _closing, _mark_count
    cdef int* _class_marks
    cdef Memory _memory, _category_memory, _known_memory
    cdef Category* _latest
    cdef Arena* _arena
    cdef long long _count, _row_count, _column_count, _tag_count
    cdef Category** _of_tag
    cdef Category** _plain
    cdef Category** _of_class
    cdef Category** _of_ending
    cdef Category** _of_entry
    cdef KnownCategory** _known
    cdef int* _sets
    cdef int* _spelling
    cdef long long _longest_name

    @cython.locals(entry_class=EntryClass)
    cdef object _note_marks(self, list marks, list entry_classes)
    cdef Category* of_entry(self, CTag* tag, CEntryClass* entry_class, long long index) except NULL nogil
    cdef Category* _of_record(self, CTag* tag, CEntryClass* entry_class, long long index) except NULL nogil
    cdef Category* of_span(self, Node* word, int* codes) except NULL nogil
    cdef Category* of_stretched(self, Node* word, int* codes) except NULL nogil
    cdef Category* of_stretched_ending(self, CEnding* ending, int* codes, long long start, long long end) except NULL nogil
    cdef Category* of_ending(self, CEnding* ending) except NULL nogil
    cdef Category* unnamed(self, CTag* tag, CEntryClass* entry_class) except NULL nogil
    cdef inline Category* _named(self, CTag* tag, CEntryClass* entry_class, long long name) except NULL nogil
    cdef inline KnownCategory* _slot(
        self, CTag* tag, CEntryClass* entry_class, long long word, long long place
    ) except NULL nogil
    cdef inline bint _may_be_name(self, long long key) noexcept nogil
    cdef inline long long _name_of(self, int* codes, long long start, long long end, CEnding* ending) noexcept nogil
    cdef long long _name_in(self, Trie* trie, long long index, long long field, CEnding* ending) noexcept nogil
    @cython.locals(named=cython.bint)
    cdef inline Category* _made(
        self, CTag* tag, CEntryClass* entry_class, long long surface, long long lemma, long long written, long long stem
    ) except NULL nogil
    cdef inline bint _is_marked(self, CEntryClass* entry_class, long long test) noexcept nogil
    cdef Category* _new(self, CTag* tag) except NULL nogil
    @cython.locals(is_alike=cython.bint)
    cdef long long _row_of(self, Category* category) noexcept nogil
    @cython.locals(is_alike=cython.bint)
    cdef long long _column_of(self, Category* category) noexcept nogil
    cdef void prefetch(self, Category* category) noexcept nogil
    @cython.locals(both=cython.longlong, neighbours=cython.longlong)
    cdef void connect(self, Category* left, Category* right) noexcept nogil

@cython.locals(word=cython.longlong)
cdef bint _has(int* bits, long long bit) noexcept nogil
cdef long long _lowest_bit(long long word) noexcept nogil
@cython.locals(size=cython.longlong)
cdef bint _is_empty(int* rows, long long row) noexcept nogil
cdef bint _allows(int* rows, long long row, long long one, long long other) noexcept nogil
cdef bint _same(int* one, int* other, long long at, long long stop) noexcept nogil
cdef bint _enter_alike(CConnectionClass* one, CConnectionClass* other) noexcept nogil
cdef bint _leave_alike(CConnectionClass* one, CConnectionClass* other) noexcept nogil
