cimport cython

from jampar.model.weights cimport Weights, feature, mix
from jampar.readings cimport templates as t
from jampar.readings.lexeme cimport Lexeme, Option, is_kanji
from jampar.text.normalised cimport NormalisedText

cdef int GUESS, LYMAN, NAMES, NATIVE, NUMBER, PARSED, RULE, SINO, SPAN, VOICED, WORDS, NO_COST, UNSCORED
cdef int AFTER_NAME, FIRST, LAST, _KIND_BITS, _WINDOW

cpdef int sort_of(int kinds) noexcept

@cython.final
cdef class ReadingScorer:
    cdef readonly Weights weights
    cdef str _stops

    @cython.locals(w=Weights, rival=Option, kinds=int, pos=cython.longlong, sort=int, least=int, least_name=int, lag=int,
                   name_lag=int, length=int, score=cython.longlong, bit=int)
    cdef long long prior(self, Option option, list rivals, Lexeme lexeme) except *
    @cython.locals(first=Lexeme, last=Lexeme, left=Lexeme, right=Lexeme, place=int, score=cython.longlong)
    cdef long long score(self, Option option, list rivals, list lexemes, int at, NormalisedText text, int start, int end) except *
    @cython.locals(w=Weights, sort=int, usual=int, own=cython.longlong, score=cython.longlong)
    cdef long long _by_kind(self, Option option, Lexeme first, Lexeme last, Lexeme left, Lexeme right, int place, int following) noexcept
    @cython.locals(w=Weights, before=cython.longlong, after=cython.longlong, two_before=cython.longlong, two_after=cython.longlong, score=cython.longlong)
    cdef long long _by_name(self, long long name, Lexeme left, Lexeme right, int place, NormalisedText text, int start, int end) noexcept
    @cython.locals(score=cython.longlong, nearest=bint, distance=int, at=int, code=cython.longlong)
    cdef long long _by_topic(self, long long name, NormalisedText text, int edge, int step) noexcept
    @cython.locals(stop=Py_UCS4)
    cdef bint _is_stop(self, int code) noexcept

cdef bint _is_katakana(int code) noexcept
@cython.locals(lag=int)
cdef int _step(int cost, int least) noexcept
