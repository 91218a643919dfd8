cimport cython

from jampar.dictionary.lexicon cimport Lexicon
from jampar.grammar.automaton cimport Category, Memo

@cython.final
cdef class ConnectionClass(Memo):
    cdef readonly int index, left, left_group, left_root, right, right_group, right_root

@cython.final
cdef class Numbering:
    cdef readonly list hashes
    cdef int[::1] _cells
    cdef int _mask

    @cython.locals(at=int)
    cdef inline int _place(self, int value) noexcept
    cpdef inline int of(self, int value) noexcept

@cython.final
cdef class Tag:
    cdef readonly str symbol
    cdef readonly ConnectionClass connection_class
    cdef readonly bint compoundable, counted, numeral
    cdef readonly Category plain
    cdef Numbering _surfaces, _lemmas
    cdef long long _initials
    cdef object _grammar
    cdef list _categories

    cdef bint may_test(self, int initial) noexcept
    @cython.locals(row=int, column=int, known=list)
    cpdef Category category(self, int surface, int lemma)

@cython.final
cdef class Ending:
    cdef readonly str text
    cdef readonly int size, initial
    cdef readonly Tag tag, noun
    cdef readonly Category category
    cdef readonly ConnectionClass connection_class

@cython.final
cdef class EntryClass:
    cdef readonly Lexicon lexicon
    cdef readonly Tag tag
    cdef readonly tuple marks
    cdef readonly list endings
    cdef long long initials
    cdef readonly int semantic_class, usage_flags
    cdef public bint from_user

    cdef bint may_go_on(self, int code) noexcept

@cython.final
cdef class Candidate:
    cdef readonly int start, split, end, index
    cdef readonly EntryClass entry_class
    cdef readonly Tag tag
    cdef readonly Category first, last
    cdef readonly Ending ending
    cdef readonly ConnectionClass connection_class
    cdef readonly int surface, lexeme, form_id, semantic_class, usage_flags, source_cost, run_share, unigram_cost, cost
    cdef public int shape, domain
    cdef int sibling, first_connection, last_connection
    cdef readonly long long entering, leaving, forward

@cython.locals(word=Candidate)
cpdef Candidate new_candidate(int start, int end, EntryClass entry_class, Tag tag, Category category)

@cython.locals(one=cython.longlong)
cdef long long _bit(unsigned int value) noexcept
