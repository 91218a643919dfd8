cimport cython

from jampar.linear.features cimport Features, Sheet
from jampar.linear.passage cimport Chunk, Item, Passage, bucket
from jampar.semantics.phrases cimport Phrase, phrases_of
from jampar.support.sparse cimport SparseTable, key_of, mixed

cdef int _BEFORE, _AFTER, _FAR, _LONGEST_PATH, _PAIR_VALUES
cdef str _PLAIN

@cython.final
cdef class Pairs:
    cdef readonly Passage passage
    cdef readonly list phrases
    cdef dict _roles
    cdef Sheet _sheet
    cdef list _taken, _links, _particles, _commas

    @cython.locals(phrase=Phrase, at=int, size=int, learned=list, table=SparseTable)
    cdef _describe(self)
    @cython.locals(
        phrase=Phrase, parent=Phrase, head=Item, above=Item, item=Item, chunk=Chunk, particle=int, tail=int, voice=int,
        stop=int, last=int, commas=int, form=int, place=int,
    )
    cdef _put(self, int at, int given, SparseTable table)
    @cython.locals(own=Phrase, phrase=Phrase, at=int, is_weighed=bint, is_near=bint)
    cpdef list candidates(self, int predicate)
    @cython.locals(features=Features, own=Phrase, above=dict, at=int)
    cpdef Features role_features(self, int predicate, list candidates)
    @cython.locals(
        phrase=Phrase, one=int, other=int, path=int, route=int, steps=int, lower=int, step=int, rivals=int, own=int,
        between=int,
    )
    cdef _put_pair(self, int at, int predicate, int role)
    cpdef settle(self, int predicate, dict roles)
    @cython.locals(phrase=Phrase, at=int)
    cpdef list conjuncts(self, int argument)
    @cython.locals(features=Features, at=int)
    cpdef Features conjunct_features(self, int argument, list conjuncts)
