cimport cython

from jampar.lookup.candidate cimport Candidate, Ending, EntryClass

cdef int VOICED, AFTER_NAME, NO_COST, OFFSET, LEMMA_STRING, READING_STRING, SURFACE_STRING
cdef list _NO_OPTIONS

@cython.final
cdef class Option:
    cdef public str reading
    cdef public long long name, prior
    cdef public int kinds, cost, name_cost, uses, size
    cdef public tuple parts
    cdef public bint learned

@cython.locals(option=Option)
cpdef Option new_option(str spelling, str reading, int kinds)
@cython.locals(name=cython.longlong, character=Py_UCS4)
cpdef long long name_of(str spelling, str reading) noexcept
@cython.locals(option=Option)
cdef Option offer(list options, str spelling, str reading, int kinds)
@cython.locals(start=Py_ssize_t, stop=Py_ssize_t, reading=str, option=Option, cost=int, name_cost=int)
cdef offer_listed(list options, str spelling, str listed, str ending)
cpdef bint is_kanji(int code) noexcept
@cython.locals(character=Py_UCS4)
cpdef bint has_kanji(str text) noexcept
@cython.locals(character=Py_UCS4)
cdef bint _has_any(str text, str characters) except -1

@cython.final
cdef class Lexeme:
    # What is read of every word comes first, so that it fills few lines of the processor's cache.
    cdef readonly EntryClass entry_class
    cdef readonly Ending noun
    cdef readonly int index
    cdef readonly bint varies, is_own, compoundable, has_kanji, is_ascii, repeats
    cdef bint is_suffix
    cdef readonly str lemma, reading
    cdef readonly list options, plain
    cdef public str key, suffix, normal
    cdef readonly long long name, pos
    cdef readonly int shape
    cdef readonly bint numeral
    cdef readonly str surface, symbol, stem, spelling
    cdef readonly tuple marks

    cdef _describe(self, Candidate word, str surface)
    cdef _guess(self, str surface)
    cdef _nominalise(self, object verb, str ending)
    @cython.locals(option=Option)
    cdef settle(self, list options, long long pos, int usual_kinds)

cdef Ending noun_of(Candidate word)
