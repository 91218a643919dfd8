cimport cython

from jampar.linear.classifier cimport Classifier, Scores
from jampar.linear.passage cimport Item, Passage
from jampar.linear.sequence cimport SequenceDecoder
from jampar.ud.arcs cimport Graph, ContentWord
from jampar.ud.lemmas cimport UnitEntry
from jampar.ud.units cimport Tag, ShortUnit

@cython.final
cdef class TokenAnalyser:
    cdef Classifier _cuts, _tags, _attachments, _heads, _relations
    cdef list _tag_of
    cdef frozenset _sure
    cdef dict _unfit, _foreign
    cdef SequenceDecoder _decoder

    @cython.locals(units=list, entries=list, unit=ShortUnit, entry=UnitEntry, relations=list, at=Py_ssize_t)
    cpdef list tokens(self, Passage passage, Py_ssize_t first)
    @cython.locals(scores=Scores, unit=ShortUnit, item=Item, tag=Tag, at=Py_ssize_t, is_whole=bint)
    cdef list _tag(self, Passage passage, list units)
    @cython.locals(foreign=list, label=object)
    cdef _keep_own_tags(self, Scores scores, Py_ssize_t row, str symbol)
    @cython.locals(unfit=list, label=object)
    cdef _forbid(self, Scores scores, Py_ssize_t row, Classifier classifier, UnitEntry entry)
    @cython.locals(scores=Scores, unit=ShortUnit, entry=UnitEntry, at=Py_ssize_t, has_content=bint)
    cdef _attach(self, Passage passage, list units, list entries)
    @cython.locals(scores=Scores, node=ContentWord, head=ContentWord, heads=list, at=Py_ssize_t)
    cdef _link(self, Graph graph, list units, list entries)

@cython.locals(unit=ShortUnit, other=ShortUnit, content=int, leader=int, at=int, head=int, reach=list)
cdef _link_function_words(list units)
