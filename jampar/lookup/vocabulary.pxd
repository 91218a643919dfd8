cimport cython

from jampar.dictionary.volume cimport Volume
from jampar.lookup.word cimport Kind, Word, new_word

@cython.final
cdef class Shelf:
    cdef readonly Volume volume
    cdef readonly bint learned, from_user
    cdef readonly list kinds

@cython.final
cdef class Guess:
    cdef readonly int shortest, longest
    cdef readonly Kind kind

@cython.final
cdef class Vocabulary:
    cdef readonly object grammar
    cdef readonly list shelves, guesses, patterns
    cdef readonly Kind start, end
    cdef short[::1] joints
    cdef dict _tags, _profiles, _endings
    cdef object _profile_numbers

    cpdef Word origin(self)
