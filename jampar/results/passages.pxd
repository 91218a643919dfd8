cimport cython

from jampar.grammar.features cimport feature_values
from jampar.linear.passage cimport Passage
from jampar.lookup.candidate cimport Candidate
from jampar.results.bunsetsu cimport Bunsetsu
from jampar.results.morpheme cimport Morpheme

@cython.locals(bunsetsu=Bunsetsu, at=Py_ssize_t, first=Py_ssize_t)
cpdef list passages_of(str text, tuple path, object users=*, object usual=*)
@cython.locals(bunsetsu=Bunsetsu, morpheme=Morpheme, passage=Passage, at=Py_ssize_t, is_firm=bint)
cdef Passage _passage(str text, tuple path, Py_ssize_t first, Py_ssize_t stop, object users, object usual)
@cython.locals(word=Candidate, marks=tuple)
cdef _add(Passage passage, Morpheme morpheme, bint is_users)
