cimport cython

from jampar.dictionary.spellings cimport Spellings, extended, in_todays_glyphs
from jampar.readings.lexeme cimport Lexeme, Option, name_of, offer, offer_listed

cdef int GUESS, KNOWN, LYMAN, NAMES, NUMBER, PARSED, PEOPLE, RULE, SINO, SPAN, VOICED, WORDS, _OF_PEOPLE

@cython.final
cdef class ReadingClass:
    cdef bint is_stem, is_form, is_person, is_suffix
    cdef long long name

@cython.final
cdef class Inventory:
    cdef readonly Spellings listed, taught
    cdef dict _classes, _voicing, _unvoicing
    cdef object _sounds

    cdef list find(self, long long key, str spelling, str ending, list options)
    cpdef list lookup(self, str spelling)
    @cython.locals(own=ReadingClass, options=list, usual=int, first=Option)
    cdef add_options(self, Lexeme lexeme)
    cdef _add_number(self, Lexeme lexeme, list options)
    @cython.locals(spelling=str, stem=str)
    cdef _add_word(self, Lexeme lexeme, list options, bint is_person)
    @cython.locals(at=Py_ssize_t, plain=Option, voiced=str)
    cdef _add_voiced(self, list options, str spelling)
    @cython.locals(option=Option, plain=Option, unvoiced=str, lyman=int)
    cdef _mark_voiced(self, list options)
    @cython.locals(first=Lexeme, last=Lexeme, lexeme=Lexeme, option=Option, options=list)
    cdef list compound(self, long long key, tuple lexemes)

@cython.locals(option=Option)
cdef bint _has_kind(list options, int kinds) except -1
@cython.locals(option=Option)
cdef Option _with_reading(list options, str reading)
@cython.locals(option=Option)
cdef _keep_names(list options, str spelling)
