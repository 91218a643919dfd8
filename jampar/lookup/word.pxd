cimport cython

from jampar.dictionary.volume cimport Volume
from jampar.grammar.automaton cimport Category, Memo

@cython.final
cdef class Profile(Memo):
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
    cdef readonly Profile profile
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
    cdef readonly Profile profile

@cython.final
cdef class Kind:
    cdef readonly Volume volume
    cdef readonly Tag tag
    cdef readonly tuple marks
    cdef readonly list endings
    cdef long long initials
    cdef readonly int sense, traits
    cdef public bint from_user

    cdef bint may_go_on(self, int code) noexcept

@cython.final
cdef class Word:
    cdef readonly int start, split, end, index
    cdef readonly Kind kind
    cdef readonly Tag tag
    cdef readonly Category first, last
    cdef readonly Ending ending
    cdef readonly Profile profile
    cdef readonly int surface, lexeme, identity, sense, traits, rarity, rough, cost
    cdef public int shape, style
    cdef int sibling, first_connection, last_connection
    cdef readonly long long entering, leaving, forward

@cython.locals(word=Word)
cpdef Word new_word(int start, int end, Kind kind, Tag tag, Category category)

@cython.locals(one=cython.longlong)
cdef long long _bit(unsigned int value) noexcept
