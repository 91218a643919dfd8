cimport cython

from jampar.results.bunsetsu cimport Bunsetsu
from jampar.results.morpheme cimport Morpheme

@cython.final
cdef class Parse:
    cdef str _text
    cdef int _rank
    cdef long long _cost
    cdef object _window_paths, _changes, _layers
    cdef Parse _unpacked
    cdef tuple _bunsetsu, _morphemes, _words

    cdef tuple _shared(self)
    cdef object _layered(self)

@cython.locals(bunsetsu=Bunsetsu)
cdef object _analysers_of(tuple path)
@cython.locals(bunsetsu=Bunsetsu, morpheme=Morpheme)
cdef set _users(tuple path)
@cython.locals(bunsetsu=Bunsetsu, morphemes=list)
cdef tuple _joined_morphemes(tuple path)
@cython.locals(bunsetsu=Bunsetsu, words=list)
cdef tuple _joined_words(tuple path)
