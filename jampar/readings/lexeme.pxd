cimport cython

from jampar.lookup.candidate cimport Candidate, Ending, EntryClass

cdef int VOICED, AFTER_NAME, NO_COST, OFFSET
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
@cython.locals(line=str, option=Option, cost=int, name_cost=int)
cdef offer_listed(list options, str spelling, str listed, str ending)
cpdef bint is_kanji(int code) noexcept
@cython.locals(character=Py_UCS4)
cpdef bint has_kanji(str text) noexcept

@cython.final
cdef class Lexeme:
    cdef readonly int index, shape
    cdef readonly long long name, pos
    cdef readonly EntryClass entry_class
    cdef readonly Ending noun
    cdef readonly str surface, symbol, stem, spelling, reading, lemma
    cdef public str normal, key, suffix
    cdef readonly tuple marks
    cdef readonly bint is_own, compoundable, numeral, has_kanji, is_ascii, repeats, varies
    cdef bint is_suffix
    cdef readonly list options, plain

    cdef _describe(self, Candidate word, str surface)
    cdef _guess(self, str surface)
    cdef _nominalise(self, object verb, str ending)
    @cython.locals(option=Option)
    cdef settle(self, list options, int usual_kinds)

cdef Ending noun_of(Candidate word)
