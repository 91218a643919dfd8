cimport cython

from jampar.dictionary.lexicon cimport Lexicon

@cython.final
cdef class ConnectionClass:
    cdef readonly int index, left, right

@cython.final
cdef class Tag:
    cdef readonly int index
    cdef readonly str symbol
    cdef readonly bint compoundable, numeral
    cdef public list endings
    cdef public str dictionary_ending
    cdef object word_class

@cython.final
cdef class Ending:
    cdef readonly str text
    cdef readonly Tag tag, noun

@cython.final
cdef class EntryClass:
    cdef readonly int index, semantic_class, usage_flags, sense
    cdef readonly Lexicon lexicon
    cdef readonly Tag tag
    cdef readonly tuple marks
    cdef readonly list endings
    cdef readonly bint from_user
    cdef object head

@cython.final
cdef class Candidate:
    cdef readonly int start, split, end, index
    cdef readonly EntryClass entry_class
    cdef readonly Tag tag, last
    cdef readonly Ending ending
    cdef readonly str spelling
    cdef readonly ConnectionClass connection_class
    cdef readonly int surface, lexeme, form_id, semantic_class, usage_flags, source_cost, established
    cdef readonly short shape
    cdef readonly signed char run_share, domain
