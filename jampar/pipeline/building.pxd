cimport cython

from jampar.compounds.splits cimport CompoundAnalyser
from jampar.lookup.candidate cimport Candidate
from jampar.pipeline.structs cimport Path, Phrase, Split, Step, Window
from jampar.pipeline.worker cimport Job
from jampar.results.bunsetsu cimport Bunsetsu, new_bunsetsu
from jampar.results.morpheme cimport morphemes_of
from jampar.results.parse cimport Parse

ctypedef Path* PathPointer

cdef long long COMPOUND, RULE, WORD

@cython.final
cdef class Builder:
    cdef Job _job
    cdef object _stages
    cdef long long _character_cost
    cdef list _built, _words, _shape
    cdef long long _size
    cdef tuple _spans

    @cython.locals(best=list)
    cpdef list parses(self)
    @cython.locals(path=PathPointer)
    cdef list _ranked(self, str text, long long cost, list best)
    cdef dict _alternatives(self, list found)
    cdef tuple _stretch(self, Path* path)
    cdef Bunsetsu _bunsetsu(self, Phrase* phrase)
    cdef object _add(self, Step* step)
    @cython.locals(opening=Candidate, closing=Candidate)
    cdef object _add_compound(self, Step* step)

cdef Split* chosen_split(Split* split, Job job, CompoundAnalyser analyser) except NULL
cdef list words_of(Step* step, Job job)
@cython.locals(found=list)
cpdef list variants(Job job)
cdef list _excesses(Window* window)
cdef list _merged(list earlier, list excesses, long long place, long long n)
