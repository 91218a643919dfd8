cimport cython

from jampar.linear.classifier cimport Classifier, Scores
from jampar.linear.passage cimport Chunk, Item, Passage
from jampar.semantics.pairs cimport Pairs
from jampar.semantics.phrases cimport Phrase, compound_start, head_start

@cython.final
cdef class RoleFinder:
    cdef Classifier _roles, _conjuncts
    cdef object _table

    @cython.locals(pairs=Pairs, phrase=Phrase, cases=dict)
    cpdef list predicates(self, Passage passage, object adviser=*)
    @cython.locals(head=Item, last=Item, chunk=Chunk)
    cdef bint _stands_alone(self, Passage passage, Phrase phrase) except -1
    @cython.locals(scores=Scores, row=Py_ssize_t, lead=int, none=int)
    cdef dict _chosen(self, Pairs pairs, int predicate, object adviser)
    @cython.locals(phrase=Phrase, parent=Phrase, at=int, predicate=int)
    cdef _add_marked(self, Pairs pairs, dict found)
    @cython.locals(phrase=Phrase, verb=Phrase, passage=Passage, first=Item, item=Item, place=int)
    cdef str _compound_case(self, Pairs pairs, int at, dict cases)
    @cython.locals(scores=Scores, row=Py_ssize_t)
    cdef _add_conjuncts(self, Pairs pairs, int predicate, dict cases)
    @cython.locals(first=Item, head=Item, whole=Item, item=Item, at=int, end=int)
    cdef tuple _row(self, Passage passage, Phrase phrase, list arguments)

@cython.locals(phrase=Phrase)
cdef bint _takes_cases(Pairs pairs, int predicate, dict found) except -1
@cython.locals(passage=Passage, phrase=Phrase, first=Item, last=Item)
cdef tuple _span(Pairs pairs, int at)
@cython.locals(whole=Item, first=Item, head=Item, passage=Passage, phrase=Phrase, chunk=Chunk, least=int)
cdef list _arguments(Pairs pairs, int predicate, dict cases)
