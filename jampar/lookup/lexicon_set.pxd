cimport cython

from jampar.dictionary.lexicon cimport Lexicon
from jampar.lookup.candidate cimport EntryClass, Candidate, new_candidate

@cython.final
cdef class BoundLexicon:
    cdef readonly Lexicon lexicon
    cdef readonly bint learned, from_user
    cdef readonly list entry_classes

@cython.final
cdef class UnknownRule:
    cdef readonly int shortest, longest
    cdef readonly EntryClass entry_class

@cython.final
cdef class LexiconSet:
    cdef readonly object grammar
    cdef readonly list lexicons, unknown_rules, patterns
    cdef readonly EntryClass bos_class, eos_class
    cdef short[::1] connection_matrix
    cdef dict _tags, _connection_classes, _endings
    cdef object _class_numbers

    cpdef Candidate bos(self)
