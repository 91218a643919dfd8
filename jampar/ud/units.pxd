cimport cython

from jampar.linear.passage cimport Chunk, Item, Passage

@cython.final
cdef class Tag:
    cdef readonly str upos, xpos
    cdef readonly int universal, key

@cython.final
cdef class ShortUnit:
    cdef readonly int start, end, key, place
    cdef readonly Item first, last
    cdef readonly bint opens
    cdef public Tag tag
    cdef public str attachment, deprel
    cdef public int head

@cython.locals(unit=ShortUnit, item=Item, chunk=Chunk, number=int, first=int, start=int, end=int)
cpdef list units_of(Passage passage, list spans)
