cimport cython

from jampar.lookup.candidate cimport Candidate
from jampar.text.normalised cimport NormalisedText

@cython.final
cdef class Morpheme:
    cdef str _surface, _pos, _number, _normal
    cdef int _start, _end
    cdef object _entry
    cdef Candidate _word
    cdef bint _is_ending
    cdef Morpheme _counter

    cdef object _described(self)
    cdef object _looked_up(self)
    cdef object _spoken(self, object entry)
    cpdef tuple _fields(self)

@cython.locals(morpheme=Morpheme, start=int, end=int)
cpdef Morpheme morpheme_of(Candidate word, bint is_ending, NormalisedText normalised)
@cython.locals(word=Candidate, morpheme=Morpheme, number=Morpheme)
cpdef tuple morphemes_of(list words, NormalisedText normalised, object stages)
cpdef Candidate candidate_of(Morpheme morpheme)
