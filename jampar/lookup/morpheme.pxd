cimport cython

from jampar.lookup.word cimport Word
from jampar.normalise.spelling cimport Spelling

@cython.final
cdef class Morpheme:
    cdef str _surface, _pos, _number
    cdef int _start, _end
    cdef object _entry
    cdef Word _word
    cdef bint _is_ending
    cdef Morpheme _counter

    cdef object _described(self)
    cdef object _looked_up(self)
    cdef object _spoken(self, object entry)
    cpdef tuple _fields(self)

@cython.locals(morpheme=Morpheme, start=int, end=int)
cpdef Morpheme morpheme_of(Word word, bint is_ending, Spelling spelling)
cpdef void pair_with_number(Morpheme number, Morpheme following)
cpdef Word word_of(Morpheme morpheme)
