cimport cython

@cython.final
cdef class Bunsetsu:
    cdef tuple _morphemes, _shape, _spans, _compounds, _words
    cdef object _stages

@cython.locals(bunsetsu=Bunsetsu)
cdef Bunsetsu new_bunsetsu(tuple morphemes, tuple shape, tuple spans, object stages)
