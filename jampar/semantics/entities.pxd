cimport cython

from jampar.linear.classifier cimport Classifier, Scores
from jampar.linear.features cimport Features, Sheet, features_of_rows
from jampar.linear.passage cimport Chunk, Item, Passage
from jampar.linear.sequence cimport SequenceDecoder
from jampar.support.sparse cimport SparseTable, mixed

cdef int _WHOLE, _MOST_WORDS, _LONGEST, _LONGEST_QUOTE

@cython.locals(
    table=SparseTable, sheet=Sheet, size=int, first=int, last=int, at=int, item=Item, closer=Item, opener=Item,
    style=int, after=Item, verb=Item, chunk=Chunk, head=Chunk,
)
cpdef Features entity_features(Passage passage)
cdef bint _continues(Item before, Item item) noexcept
cdef int _word(Passage passage, Item item) noexcept
cdef _put_word(Sheet sheet, Passage passage, Item item)
@cython.locals(item=Item, before=Item, at=int)
cdef int _style(Passage passage) except -1
@cython.locals(item=Item, other=Item, first=int, last=int, key=int, tags=int, at=int)
cdef list _listed(Passage passage)
@cython.locals(item=Item, opening=int, bracket=int, at=int, inside=int)
cdef list _quoted(Passage passage)
@cython.locals(item=Item, has_numeral=bint, at=int, first=int, last=int)
cdef _favour_plain(Scores scores, Passage passage)

@cython.locals(item=Item)
cdef list _spans(Passage passage)

@cython.final
cdef class EntityFinder:
    cdef Classifier _classifier
    cdef SequenceDecoder _decoder

    @cython.locals(scores=Scores, item=Item, at=int, start=int, label=str)
    cpdef list entities(self, Passage passage, object adviser=*)
