cimport cython

from jampar.costs.weights cimport mix
from jampar.dictionary.volume cimport Volume
from jampar.lookup.patterns cimport Matches
from jampar.scratch cimport Pile
from jampar.lookup.vocabulary cimport Guess, Shelf, Vocabulary
from jampar.lookup.word cimport Ending, Kind, Tag, Word, new_word
from jampar.normalise.spelling cimport Spelling

cdef int COST, FIELDS, KIND, LEMMA, LEXEME, RARITY, SURFACE, REST_OF_RUN, SAME_CHARACTER, WHOLE_RUN
cdef int _STRETCHED, _PART_OF_RUN, _ALL_OF_RUN, _LONG

@cython.final
cdef class Table:
    cdef readonly Vocabulary vocabulary
    cdef readonly Spelling spelling
    cdef readonly Matches matches
    cdef frozenset hidden
    cdef public int stop, reach
    cdef Pile found
    cdef bint _has_matches
    cdef int _start, _initial, _earlier
    cdef long long _noun_lengths

    cpdef list column(self, int start)
    cdef object fill(self, int start)
    cdef list _since(self, Py_ssize_t size)
    @cython.locals(volume=Volume, node=int, end=int, stretched=bint, child=int, index=int, kind=Kind)
    cdef object _walk(self, Shelf shelf)
    cdef int _after_stretch(self, int position) noexcept
    @cython.locals(word=Word, ending=Ending, code=int)
    cdef object _offer(self, Kind kind, int index, int end, bint stretched)
    @cython.locals(word=Word, noun=Word, spelt=int)
    cdef object _add_form(self, Kind kind, int index, Ending ending, int split, int end, bint stretched)
    @cython.locals(word=Word, volume=Volume, spelt=int, surface=int, at=int)
    cdef Word _add(self, Kind kind, int index, Tag tag, int split, int end, bint stretched)
    cdef int _hash(self, int end) except -1
    cdef object _match_patterns(self)
    @cython.locals(word=Word)
    cdef object _add_match(self, Kind kind, int end, int cost)
    @cython.locals(guess=Guess, run=int, reach=int, length=int, character_class=int)
    cdef object _guess(self)
    @cython.locals(word=Word)
    cdef object _add_guess(self, Guess guess, int length, bint ends_run)
    cdef int _run(self, int character_class, int limit) except -1
    cdef int _repeats(self) noexcept
    cdef object _last_resort(self)

@cython.locals(one=cython.longlong)
cdef long long _bit(int length) noexcept
