cimport cython

from jampar.lookup.lexicon_set cimport LexiconSet
from jampar.lookup.texts cimport Texts
from jampar.options cimport Options
from jampar.search.structs cimport DerivationStep, Request, Window, new_request
from jampar.support.arena cimport borrow
from jampar.support.memory cimport Memory
from jampar.text.normalised cimport NormalisedText

ctypedef Request* RequestPointer

cdef long long WORD, _BYTES_A_CHARACTER

@cython.final
cdef class Job:
    cdef readonly NormalisedText normalised
    cdef readonly Options options
    cdef readonly LexiconSet lexicon_set
    cdef Request* request
    cdef Memory memory
    cdef object _grammar

    cdef list rules(self)
    cdef object _encode(self, Texts texts)

@cython.locals(job=Job, first=RequestPointer)
cdef Request* chained(list jobs) except? NULL
cdef list candidates_of(DerivationStep* step, Job job)
@cython.locals(found=list)
cpdef list variants(Job job)
cdef list _excesses(Window* window)
cpdef list merged(list earlier, list excesses, long long place, long long n)
