cimport cython

from jampar.support.arena cimport Arena, close_arena, open_arena

@cython.final
cdef class Memory:
    cdef Arena* arena
