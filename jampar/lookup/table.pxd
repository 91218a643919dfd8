cimport cython

from jampar.model.weights cimport mix
from jampar.dictionary.lexicon cimport Lexicon
from jampar.lookup.patterns cimport Matches
from jampar.support.scratch cimport Stack
from jampar.lookup.lexicon_set cimport UnknownRule, BoundLexicon, LexiconSet
from jampar.lookup.candidate cimport Ending, EntryClass, Tag, Candidate, new_candidate
from jampar.text.normalised cimport NormalisedText

cdef int COST, FIELDS, CLASS, LEMMA, LEXEME, SOURCE_COST, SURFACE, REST_OF_RUN, SAME_CHARACTER, WHOLE_RUN
cdef int _STRETCHED, _PART_OF_RUN, _ALL_OF_RUN, _LONG

@cython.final
cdef class Table:
    cdef readonly LexiconSet lexicon_set
    cdef readonly NormalisedText normalised
    cdef readonly Matches matches
    cdef frozenset hidden
    cdef public int stop, reach
    cdef Stack found
    cdef bint _has_matches
    cdef int _start, _initial, _earlier
    cdef long long _noun_lengths

    cpdef list column(self, int start)
    cdef object fill(self, int start)
    cdef list _since(self, Py_ssize_t size)
    @cython.locals(lexicon=Lexicon, node=int, end=int, stretched=bint, child=int, index=int, entry_class=EntryClass)
    cdef object _walk(self, BoundLexicon bound)
    cdef int _after_stretch(self, int position) noexcept
    @cython.locals(word=Candidate, ending=Ending, code=int)
    cdef object _offer(self, EntryClass entry_class, int index, int end, bint stretched)
    @cython.locals(word=Candidate, noun=Candidate, spelt=int)
    cdef object _add_form(self, EntryClass entry_class, int index, Ending ending, int split, int end, bint stretched)
    @cython.locals(word=Candidate, lexicon=Lexicon, spelt=int, surface=int, at=int)
    cdef Candidate _add(self, EntryClass entry_class, int index, Tag tag, int split, int end, bint stretched)
    cdef int _hash(self, int end) except -1
    cdef object _match_patterns(self)
    @cython.locals(word=Candidate)
    cdef object _add_match(self, EntryClass entry_class, int end, int cost)
    @cython.locals(rule=UnknownRule, run=int, reach=int, length=int, character_class=int)
    cdef object _guess(self)
    @cython.locals(word=Candidate)
    cdef object _add_guess(self, UnknownRule rule, int length, bint ends_run)
    cdef int _run(self, int character_class, int limit) except -1
    cdef int _repeats(self) noexcept
    cdef object _last_resort(self)

@cython.locals(one=cython.longlong)
cdef long long _bit(int length) noexcept
