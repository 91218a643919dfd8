cimport cython

from jampar.dictionary.spellings cimport extended
from jampar.lookup.candidate cimport Candidate, Ending
from jampar.readings.features cimport ReadingScorer
from jampar.readings.inventory cimport Inventory
from jampar.readings.lexeme cimport Lexeme, Option, new_option, noun_of
from jampar.text.normalised cimport NormalisedText

cdef int NUMBER, VOICED, _LONGEST
cdef long long _SLOTS, _NO_PATH

@cython.final
cdef class Reader:
    cdef object _model
    cdef list _lexemes
    cdef dict _compounds, _before, _after
    cdef str _mark
    cdef readonly dict shifts
    cdef readonly Inventory inventory
    cdef readonly ReadingScorer scorer

    @cython.locals(noun=Ending, surface=str, slot=cython.longlong, known=Lexeme)
    cpdef Lexeme lexeme(self, Candidate word, NormalisedText text)
    @cython.locals(word=Candidate, lexeme=Lexeme)
    cpdef list with_options(self, list words, NormalisedText text)
    @cython.locals(lexeme=Lexeme, following=Lexeme, is_inside=bint, options=list, ways=list, usual=Option, word=Candidate,
                   counter=Candidate)
    cpdef list options(self, list words, list lexemes, int at, NormalisedText text)
    cdef list _counted(self, Lexeme number, Lexeme counter, int before, int after)
    @cython.locals(inventory=Inventory, first=Lexeme, last=Lexeme, key=cython.longlong, whole=cython.longlong, has_kanji=bint, stop=int,
                   option=Option, found=list, previous=Candidate)
    cdef list _with_compounds(self, list options, list words, list lexemes, int at, bint is_inside)
    cdef list _kept(self, object key, list options)
    @cython.locals(first=Candidate, last=Candidate)
    cpdef long long score(self, Option option, list rivals, list words, list lexemes, int at, NormalisedText text) except *
    @cython.locals(count=int, at=int, chosen=list, options=list, option=Option, most=cython.longlong, score=cython.longlong)
    cpdef list read(self, list words, list lexemes, NormalisedText text)
    @cython.locals(totals=list, at=int, options=list, option=Option, most=cython.longlong, score=cython.longlong, lexeme=Lexeme)
    cdef _search(self, list words, list lexemes, int start, list first, NormalisedText text, list chosen)

cdef bint _may_join(Lexeme lexeme, Candidate word) noexcept
@cython.locals(option=Option)
cdef bint _has_spans(list options) except -1
@cython.locals(plain=Option, option=Option)
cdef list _repeated(Lexeme lexeme)
