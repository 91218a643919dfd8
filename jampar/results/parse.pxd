cimport cython

from jampar.results.bunsetsu cimport Bunsetsu

@cython.final
cdef class Parse:
    cdef str _text
    cdef int _rank
    cdef long long _cost
    cdef object _window_paths, _changes
    cdef tuple _bunsetsu, _morphemes, _words

    cdef tuple _shared(self)

@cython.locals(bunsetsu=Bunsetsu, morphemes=list)
cdef tuple _joined(tuple path)
@cython.locals(bunsetsu=Bunsetsu, words=list)
cdef tuple _words_of(tuple path)
