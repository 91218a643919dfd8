cimport cython

from jampar.lookup.candidate cimport Candidate
from jampar.readings.context cimport ReadingContext
from jampar.readings.lexeme cimport noun_of
from jampar.results.morpheme cimport Morpheme, morphemes_in
from jampar.results.word_classes cimport WordClass, WordHead, class_of, class_of_tag, entry_head, verbal_noun_head

cdef dict _forms

cdef class PendingRow:
    cdef ReadingContext _context
    cdef tuple _morphemes

    cdef ReadingContext built(self)
    cdef ReadingContext context(self)
    cdef tuple morphemes(self)

@cython.final
cdef class Word:
    cdef tuple _row
    cdef int _start, _stop, _place, _offset
    cdef PendingRow _pending
    cdef Morpheme _first
    cdef str _surface, _after, _before
    cdef WordHead _head
    cdef object _tags

    @cython.locals(pending=PendingRow)
    cdef Morpheme _leading(self)
    cdef str _lemma(self)
    @cython.locals(pending=PendingRow)
    cdef str _first_lemma(self)
    cdef str _normal(self)
    @cython.locals(pending=PendingRow, whole=str, reading=str, morpheme=Morpheme, at=Py_ssize_t)
    cdef str _reading(self)
    @cython.locals(first=Morpheme, word=Candidate, head=WordHead)
    cdef WordHead _headed(self)
    cdef object _tagged(self)

cdef WordClass _class_of(Morpheme morpheme)
@cython.locals(morpheme=Morpheme, parts=list)
cdef object _inflected(object tags, str lemma, tuple morphemes)
@cython.locals(word=Word, morpheme=Morpheme, at=Py_ssize_t)
cdef Word new_word(tuple row, Py_ssize_t start, Py_ssize_t stop, str after, str before)
@cython.locals(word=Word)
cdef Word pending_word(PendingRow row, Py_ssize_t place, Py_ssize_t start, Py_ssize_t stop, str after, str before)
@cython.locals(words=list, start=Py_ssize_t, stop=Py_ssize_t, last=Morpheme, following=Morpheme, after=str, before=str)
cpdef tuple words_of(tuple morphemes)
@cython.locals(character=Py_UCS4)
cdef bint holds_space(str surface) except -1
cdef list _pieces(Word word)
cpdef object tags_of(Word word)
