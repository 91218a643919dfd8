cimport cython

from jampar.lookup.categories cimport Categories
from jampar.dictionary.trie cimport initial_bit
from jampar.lookup.lexicon_set cimport LexiconSet
from jampar.lookup.prefixes cimport after_stretch, find_prefixes
from jampar.lookup.structs cimport CEnding, CEntryClass, CTag, Node, PatternMatch, Prefix, Text, UnknownRule, new_node
from jampar.model.keys cimport mix
from jampar.options cimport Options
from jampar.support.arena cimport Arena

cdef long long CLASS, COST, FIELDS, LEXEME, SOURCE_COST, SURFACE, NONINITIAL, REST_OF_RUN, SAME_CHARACTER, STRETCHES
cdef long long LONGEST_ESTABLISHED, _AHEAD
cdef long long UNCUT, WHOLE_MATCH, WHOLE_RUN, STRETCHED, _PART_OF_RUN, _ALL_OF_RUN, _LONG, _LONGEST_NOTED

@cython.final
cdef class Table:
    cdef LexiconSet lexicon_set
    cdef Categories categories
    cdef Text* text
    cdef Arena* arena
    cdef long long stop, reach
    cdef Node* column
    cdef bint with_user_words, saw_user_words
    cdef int* _hidden
    cdef long long _hidden_count
    cdef Prefix** _prefixes
    cdef long long _ahead_start, _ahead_stop
    cdef Node* _last
    cdef bint _is_reached
    cdef long long _start, _noun_lengths, _established

    cdef void reset(self, Text* text) noexcept nogil
    cdef void begin(self, Options options, long long start, long long stop, Arena* arena) noexcept nogil
    cdef inline void stop_at(self, long long position) noexcept nogil
    cdef inline void note_reached(self, long long position) noexcept nogil
    cdef Node* edge(self, CEntryClass* entry_class, long long position, Arena* arena) except NULL nogil
    cdef int fill(self, long long start, bint is_reached) except -1 nogil
    cdef inline int _look_ahead(self, long long start) except -1 nogil
    cdef inline int _add_entries(self, Prefix* prefix) except -1 nogil
    cdef inline bint _is_hidden(self, long long lexeme) noexcept nogil
    cdef inline int _offer(
        self, CEntryClass* entry_class, long long index, long long end, bint stretched
    ) except -1 nogil
    cdef inline int _add_forms(
        self, CEntryClass* entry_class, long long index, long long split, bint stretched
    ) except -1 nogil
    cdef inline bint _spells(self, CEnding* ending, long long start) noexcept nogil
    cdef int _add_form(
        self, CEntryClass* entry_class, long long index, CEnding* ending, long long split, long long end, bint stretched
    ) except -1 nogil
    cdef Node* _add(
        self, CEntryClass* entry_class, long long index, CTag* tag, long long split, long long end, bint stretched
    ) except NULL nogil
    cdef inline Node* _after(self, Node* node) noexcept nogil
    @cython.locals(one=cython.longlong)
    cdef inline void _note_noun(self, long long end) noexcept nogil
    cdef inline int _add_match(self, PatternMatch* match) except -1 nogil
    cdef int _add_unknown_words(self) except -1 nogil
    cdef inline int _add_unknown_word(self, UnknownRule* rule, long long length, bint ends_run) except -1 nogil
    cdef inline long long _run(self, long long character_class, long long limit) noexcept nogil
    cdef inline long long _repeats(self) noexcept nogil
    cdef inline int _last_resort(self) except -1 nogil
