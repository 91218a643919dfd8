cimport cython

from jampar.dictionary.lexicon cimport Lexicon
from jampar.dictionary.trie cimport initial_bit
from jampar.lookup.candidate cimport Candidate, ConnectionClass, Ending, EntryClass, Tag
from jampar.lookup.structs cimport CConnectionClass, CEntryClass, CTag, Node, Text, Trie, UnknownRule
from jampar.lookup.structs cimport connection_class_array, entry_class_array, new_connection_class, new_ending
from jampar.lookup.structs cimport new_entry_class, new_node, new_tag, new_trie, new_unknown_rule, tag_array
from jampar.lookup.structs cimport unknown_rule_array
from jampar.support.arena cimport Arena, int_array, ints, octets
from jampar.support.memory cimport Memory
from jampar.support.octets cimport coded_text

ctypedef CTag* CTagPointer

cdef long long MAX_CLASSES, STRETCHED

@cython.final
cdef class LexiconSet:
    cdef readonly list lexicons, user_lexicons, tags, endings, entry_classes, pattern_classes
    cdef Trie* tries
    cdef long long small_entry_count
    cdef int* pairs
    cdef CTag** c_tags
    cdef CEntryClass** c_entry_classes
    cdef UnknownRule** unknown_rules
    cdef CEntryClass* bos_class
    cdef CEntryClass* eos_class
    cdef CConnectionClass** _c_connection_classes
    cdef list _connection_classes
    cdef dict _by_symbol
    cdef Memory _memory
    cdef Arena* _arena

    cdef object _add_tags(self, object tables)
    @cython.locals(owner=CTagPointer)
    cdef object _add_endings(self, object tables)
    cdef object _add_unknown_rules(self, object tables)
    cdef object _add_trie(self, Lexicon lexicon, bint from_user, bint learned)
    cdef CEntryClass* _entry_class(self, Trie* trie, Lexicon lexicon, str symbol, tuple marks) except NULL
    @cython.locals(word=Candidate)
    cdef Candidate candidate(self, Node* node, Text* text)
    cdef Node* node(self, Candidate word, Arena* arena) except NULL
