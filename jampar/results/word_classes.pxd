cimport cython

from jampar.lookup.candidate cimport EntryClass, Tag

@cython.final
cdef class WordHead:
    cdef str symbol, pos, lemma, suffix
    cdef bint inflects, spelt
    cdef object tags

@cython.final
cdef class WordClass:
    cdef frozenset _joined_to
    cdef dict _after, _before, _heads
    cdef str symbol
    cdef bint whole, compoundable

    cdef bint joins(self, str previous) except -1
    cdef inline bint is_swayed(self, str after, str before) except -1
    @cython.locals(found=WordHead)
    cdef WordHead head(self, tuple marks, str after, str before)

cdef dict _classes

@cython.locals(found=WordClass)
cdef WordClass class_of(str symbol)
@cython.locals(found=WordClass)
cdef WordClass class_of_tag(Tag tag)
@cython.locals(head=WordHead)
cdef WordHead entry_head(Tag tag, EntryClass entry_class, str after, str before)
cdef WordHead verbal_noun_head(Tag tag, str after, str before)
