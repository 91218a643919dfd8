cimport cython

from jampar.results.bunsetsu cimport Bunsetsu
from jampar.results.word cimport Word

@cython.locals(words=tuple, decided=dict, starts=list, at=Py_ssize_t, previous=Word, word=Word)
cpdef list base_phrases(Bunsetsu bunsetsu)
@cython.locals(inside=tuple, starts=list, at=Py_ssize_t)
cdef dict _decided(Bunsetsu bunsetsu)
@cython.locals(heads=list)
cdef list _heads(list offsets, tuple compounds)
