cimport cython

from jampar.compounds.splits cimport Analyst

@cython.final
cdef class Bunsetsu:
    cdef tuple _morphemes, _shape, _spans, _compounds
    cdef Analyst _analyst

@cython.locals(bunsetsu=Bunsetsu)
cdef Bunsetsu new_bunsetsu(tuple morphemes, tuple shape, tuple spans, Analyst analyst)
