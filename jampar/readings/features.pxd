cimport cython

from jampar.model.keys cimport bucket_of, feature, mix
from jampar.model.weights cimport Weights
from jampar.readings cimport templates as t
from jampar.readings.lexeme cimport Lexeme, Option, is_kanji
from jampar.support.prefetch cimport prefetch
from jampar.text.normalised cimport NormalisedText

cdef int GUESS, LYMAN, NAMES, NATIVE, NUMBER, PARSED, RULE, SINO, SPAN, VOICED, WORDS, NO_COST, UNSCORED
cdef int AFTER_NAME, FIRST, LAST, _KIND_BITS, _WINDOW

@cython.locals(is_name=bint)
cpdef int sort_of(int kinds) noexcept

@cython.final
cdef class Tally:
    cdef Weights weights
    cdef Py_ssize_t size
    cdef int keys[65]

    cdef inline void add(self, long long template, long long one, long long other) noexcept
    cdef long long total(self) noexcept

@cython.locals(tally=Tally)
cdef Tally _new_tally(Weights weights)

@cython.final
cdef class ReadingScorer:
    cdef readonly Weights weights
    cdef str _stops

    @cython.locals(tally=Tally, rival=Option, kinds=int, pos=cython.longlong, sort=int, least=int, least_name=int, lag=int,
                   name_lag=int, length=int, bit=int)
    cdef long long prior(self, Option option, list rivals, Lexeme lexeme) except *
    @cython.locals(first=Lexeme, last=Lexeme, left=Lexeme, right=Lexeme, place=int, tally=Tally)
    cdef long long score(self, Option option, list rivals, list lexemes, int at, NormalisedText text, int start, int end) except *
    @cython.locals(sort=int, usual=int, own=cython.longlong)
    cdef void _by_kind(self, Tally tally, Option option, Lexeme first, Lexeme last, Lexeme left, Lexeme right, int place, int following) noexcept
    @cython.locals(before=cython.longlong, after=cython.longlong, two_before=cython.longlong, two_after=cython.longlong)
    cdef void _by_name(self, Tally tally, long long name, Lexeme left, Lexeme right, int place, NormalisedText text, int start, int end) noexcept
    @cython.locals(nearest=bint, distance=int, at=int, code=cython.longlong)
    cdef void _by_topic(self, Tally tally, long long name, NormalisedText text, int edge, int step) noexcept
    @cython.locals(stop=Py_UCS4)
    cdef bint _is_stop(self, int code) noexcept

cdef bint _is_katakana(int code) noexcept
@cython.locals(lag=int)
cdef int _step(int cost, int least) noexcept
