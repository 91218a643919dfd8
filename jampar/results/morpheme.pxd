cimport cython

from jampar.lookup.candidate cimport Candidate
from jampar.readings.lexeme cimport Lexeme
from jampar.readings.context cimport ReadingContext, new_context
from jampar.readings.normal cimport normal_form
from jampar.text.normalised cimport NormalisedText

@cython.final
cdef class Morpheme:
    cdef str _surface, _pos, _reading
    cdef int _start, _end, _at
    cdef tuple _stored
    cdef Candidate _word
    cdef ReadingContext _context
    cdef Lexeme _lexeme

    cdef Lexeme _known(self)
    cdef str _ending(self)
    cdef str _read(self)
    cdef str _lemma(self)
    cdef tuple _marks(self)
    cdef str _normal(self)
    cpdef tuple _fields(self)

@cython.locals(morpheme=Morpheme, start=int, end=int)
cpdef Morpheme morpheme_of(Candidate word, bint is_ending, NormalisedText normalised)
cpdef tuple morphemes_of(list words, NormalisedText normalised, object analysers)
@cython.locals(word=Candidate, morpheme=Morpheme, at=Py_ssize_t)
cdef tuple morphemes_in(ReadingContext context)
cpdef give_reading(Morpheme morpheme, str reading)
cpdef Candidate candidate_of(Morpheme morpheme)
cpdef ReadingContext context_of(Morpheme morpheme)
