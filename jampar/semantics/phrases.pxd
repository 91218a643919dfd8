cimport cython

from jampar.linear.passage cimport Chunk, Item, Passage

cdef int _LONGEST_ASIDE

@cython.final
cdef class Phrase:
    cdef readonly int first, stop, content, head, chunk, parent
    cdef readonly str relation, case
    cdef readonly bint is_predicate, is_nominal, is_inflected, is_topic

@cython.locals(chunk=Chunk, own=Phrase, phrase=Phrase, number=int, at=int, split=int, first=int, item=Item, before=Item, asides=dict)
cpdef list phrases_of(Passage passage)
@cython.locals(item=Item, after=Item, at=int)
cdef int _nominaliser(Passage passage, Chunk chunk) except -2
@cython.locals(phrase=Phrase, item=Item, after=Item, at=int, cases=dict)
cdef Phrase _phrase(Passage passage, int first, int stop, int content, int chunk)
@cython.locals(item=Item, at=int, opening=int, closing=int, opened=int)
cdef dict _asides(Passage passage)
@cython.locals(phrase=Phrase, other=Phrase, closing=int, earlier=int)
cdef _skip_aside(Passage passage, list phrases, int at, dict asides)
@cython.locals(item=Item, before=Item, at=int, joins=bint)
cpdef int head_start(Passage passage, Phrase phrase) except -1
@cython.locals(item=Item, own=Item, at=int, start=int)
cpdef int compound_start(Passage passage, int head, int least) except -1
