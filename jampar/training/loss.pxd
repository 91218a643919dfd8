cimport cython

from jampar.chart.guide cimport Guide
from jampar.lookup.word cimport Word

cdef int NEVER, BUNSETSU_LOSS, JOINS, LEFT_SHIFT, MERGE_LOSS, POS_LOSS, PREFIX_LOSS, WORD_LOSS, BUNSETSU, FREE, NOTHING

cdef class Loss(Guide):
    cdef readonly int factor, ceiling
    cdef object _judge, _spelling
    cdef dict _words, _connections
    cdef int[::1] _cuts, _labels, _ends, _pos_bits, _after_prefix
    cdef bint _in_our_units

    cpdef bint is_mild(self) except -1
    cpdef int word_cost(self, Word word) except? -1
    cpdef int connection_cost(self, Word left, Word right, bint across) except? -1
    @cython.locals(loss=int, position=int, cut=int, label=int, whole=bint, key=cython.longlong)
    cpdef int of_word(self, Word word) except -1
    @cython.locals(loss=int, cut=int, bits=int)
    cpdef int of_connection(self, Word left, Word right, bint across) except -1
    @cython.locals(key=int)
    cdef int _context(self, Word left, Word right) except -1
