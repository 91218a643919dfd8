cimport cython

from jampar.readings.lexeme cimport Lexeme
from jampar.results.morpheme cimport Morpheme

cdef class WordHead

@cython.final
cdef class WordClass:
    cdef frozenset joined_to
    cdef bint contextual, whole, compoundable
    cdef dict heads

    @cython.locals(found=WordHead)
    cdef WordHead head(self, str symbol, tuple marks, str after, str before)

@cython.final
cdef class WordHead:
    cdef object tags
    cdef str symbol, lemma, suffix
    cdef bint contextual, inflects, spelt

cdef dict _classes, _forms

@cython.locals(found=WordClass)
cdef WordClass _class_of(str symbol)

@cython.final
cdef class Word:
    cdef tuple _row
    cdef Py_ssize_t _start, _stop
    cdef Morpheme _first
    cdef str _surface, _after, _before
    cdef WordHead _head
    cdef object _tags

    cdef str _lemma(self)
    cdef str _normal(self)
    @cython.locals(whole=str, reading=str, morpheme=Morpheme, at=Py_ssize_t)
    cdef str _reading(self)
    @cython.locals(first=Morpheme, lexeme=Lexeme, head=WordHead)
    cdef WordHead _headed(self)
    cdef object _tagged(self)

@cython.locals(morpheme=Morpheme, parts=list)
cdef object _inflected(object tags, str lemma, tuple morphemes)
@cython.locals(word=Word, morpheme=Morpheme, at=Py_ssize_t)
cdef Word new_word(tuple row, Py_ssize_t start, Py_ssize_t stop, str after, str before)
@cython.locals(words=list, start=Py_ssize_t, stop=Py_ssize_t, last=Morpheme, following=Morpheme, after=str, before=str)
cpdef tuple words_of(tuple morphemes)
@cython.locals(character=Py_UCS4)
cdef bint _holds_space(str surface) except -1
cdef list _pieces(Word word)
cpdef object tags_of(Word word)
