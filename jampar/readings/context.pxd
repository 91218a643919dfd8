cimport cython

from jampar.lookup.candidate cimport Candidate
from jampar.readings.lexeme cimport Lexeme, Option
from jampar.readings.reader cimport Reader
from jampar.text.normalised cimport NormalisedText

@cython.final
cdef class ReadingContext:
    cdef readonly list words
    cdef readonly NormalisedText text
    cdef object _analysers
    cdef Reader _reader
    cdef list _readings, _chosen

    cdef Reader reader(self)
    cdef Lexeme lexeme(self, int at)
    @cython.locals(word=Candidate, lexeme=Lexeme, whole=str, reading=str)
    cdef str joined_reading(self, int at, int size)
    cdef str reading(self, int at)
    @cython.locals(lexemes=list, chosen=list, readings=list, at=Py_ssize_t, option=Option, lexeme=Lexeme)
    cdef list _read(self)
    @cython.locals(word=Candidate)
    cdef str _spelt_out(self, Lexeme lexeme, int at)
    @cython.locals(word=Candidate)
    cdef str _before_ending(self, str reading, int at)

@cython.locals(context=ReadingContext)
cdef ReadingContext new_context(list words, NormalisedText text, object analysers)
@cython.locals(stop=int)
cpdef tuple share(Option option, list lexemes, int at)
@cython.locals(lexeme=Lexeme, option=Option, own=str, rest=tuple)
cdef tuple _plain_parts(str reading, list lexemes, int at, int stop)
