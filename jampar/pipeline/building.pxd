cimport cython

from jampar.compounds.splits cimport CompoundAnalyser
from jampar.lookup.candidate cimport Candidate
from jampar.search.structs cimport Path, PathBunsetsu, DerivationStep
from jampar.search.job cimport Job, candidates_of
from jampar.results.bunsetsu cimport Bunsetsu, new_bunsetsu
from jampar.results.morpheme cimport morphemes_of
from jampar.results.parse cimport Parse
from jampar.support.arena cimport free_between

ctypedef Path* PathPointer

cdef long long COMPOUND, RULE, WORD, UNREACHED

@cython.final
cdef class Builder:
    cdef Job _job
    cdef object _analysers
    cdef long long _character_cost
    cdef list _rules, _built, _words, _shape
    cdef long long _size
    cdef dict _shapes
    cdef tuple _spans

    @cython.locals(best=list)
    cpdef list parses(self)
    cpdef list windows(self)
    @cython.locals(path=PathPointer)
    cdef list _ranked(self, str text, long long cost, list best)
    cdef dict _alternatives(self, list found)
    cdef tuple _window_path(self, Path* path)
    cdef Bunsetsu _bunsetsu(self, PathBunsetsu* bunsetsu)
    cdef object _add(self, DerivationStep* step)
    @cython.locals(opening=Candidate, closing=Candidate)
    cdef object _add_compound(self, DerivationStep* step)

@cython.locals(analyser=CompoundAnalyser)
cdef DerivationStep* chosen_steps(DerivationStep* compound, Job job, object analysers) except NULL
