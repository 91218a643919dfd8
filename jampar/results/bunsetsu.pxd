cimport cython

from jampar.results.morpheme cimport Morpheme
from jampar.results.word cimport words_of

cdef tuple _NO_ARC

cdef class Links

@cython.final
cdef class Bunsetsu:
    cdef tuple _morphemes, _shape, _spans, _compounds, _words, _arc, _chances
    cdef object _analysers
    cdef Links _links
    cdef Py_ssize_t _index

    @cython.locals(shared=Bunsetsu)
    cdef tuple _whole_words(self)
    cdef str _text(self)
    cdef tuple _linked(self)
    cdef tuple _known_chances(self)
    cdef tuple _weighed(self)
    @cython.locals(shared=Bunsetsu)
    cdef tuple _analysed(self)

@cython.final
cdef class Links:
    cdef str text
    cdef tuple path
    cdef long long cost
    cdef list _arcs, _chances

    @cython.locals(first=Bunsetsu)
    cdef tuple arc(self, Py_ssize_t index)
    @cython.locals(first=Bunsetsu)
    cdef tuple chances(self, Py_ssize_t index)

@cython.locals(shared=Bunsetsu, own=Bunsetsu, links=Links, index=Py_ssize_t)
cpdef tuple linked(str text, long long cost, tuple path)
@cython.locals(bunsetsu=Bunsetsu)
cpdef list inputs_of(tuple path)

@cython.locals(bunsetsu=Bunsetsu)
cdef Bunsetsu new_bunsetsu(tuple morphemes, tuple shape, tuple spans, object analysers)
