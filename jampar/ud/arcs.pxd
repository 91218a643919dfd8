cimport cython

from jampar.linear.classifier cimport Classifier, Scores
from jampar.linear.features cimport Features, Sheet
from jampar.linear.passage cimport Chunk, Passage, bucket
from jampar.support.projective cimport Decoder
from jampar.support.sparse cimport key_of, mixed
from jampar.ud.units cimport ShortUnit

cdef int _NEAR, _NEAR_CHUNKS, _REACH, _PUNCT, _VERB
cdef long long _UNWEIGHED, _DISOBEDIENT

@cython.final
cdef class ContentWord:
    cdef readonly int index, chunk, target, particle, commas, verbs, topics
    cdef readonly ShortUnit unit
    cdef bint ends

@cython.final
cdef class Graph:
    cdef Passage passage
    cdef readonly list nodes
    cdef list _lasts
    cdef Sheet _sheet

    @cython.locals(unit=ShortUnit, node=ContentWord, index=int, at=int)
    cdef _describe(self, list units)
    @cython.locals(chunk=Chunk, found=int)
    cdef int _target(self, int own) except -2
    @cython.locals(
        node=ContentWord, before=ContentWord, unit=ShortUnit, other=ShortUnit, previous=ShortUnit, chunk=Chunk, tail=int, particle=int, link=int,
        stop=int, commas=int, topics=int, form=int, index=int,
    )
    cdef _put(self, list units, int at)
    @cython.locals(node=ContentWord, other=ContentWord, last=int, at=int, is_near=bint, is_head=bint, is_likely=bint)
    cpdef list candidates(self, int own)
    @cython.locals(node=ContentWord, other=ContentWord, previous=ContentWord, between=ContentWord, alike=int, at=int)
    cdef _put_pair(self, int own, int head)
    @cython.locals(target=ContentWord)
    cdef int _ours(self, ContentWord node, ContentWord other) except -1
    @cython.locals(features=Features, head=int)
    cpdef Features head_features(self, int own, list candidates)
    @cython.locals(features=Features, node=ContentWord, own=int)
    cpdef Features relation_features(self, list heads)
    @cython.locals(decoder=Decoder, scores=Scores, size=int, head=int, own=int, at=int)
    cpdef list heads(self, Classifier classifier)
    @cython.locals(node=ContentWord, other=ContentWord, chunk=Chunk)
    cdef Py_ssize_t _penalty(self, int own, int head) except -1
