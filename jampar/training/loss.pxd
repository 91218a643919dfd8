cimport cython

from jampar.lattice.constraint cimport Constraint
from jampar.lookup.candidate cimport Candidate

cdef int _MORE_THAN_TAGS, NEVER, BUNSETSU_LOSS, JOINS, LEFT_SHIFT, MERGE_LOSS, POS_LOSS, PREFIX_LOSS, WORD_LOSS, BUNSETSU, FREE, NOTHING
cdef int EDGE, OPEN

cdef class Loss(Constraint):
    cdef readonly int factor, ceiling
    cdef object _label_loss, _normalised
    cdef dict _words, _connections
    cdef int[::1] _cuts, _labels, _ends, _pos_bits, _after_prefix
    cdef bint _in_our_units

    cpdef bint is_mild(self) except -1
    cpdef int word_cost(self, Candidate word) except? -1
    cpdef int connection_cost(self, Candidate left, Candidate right, bint across) except? -1
    @cython.locals(loss=int, position=int, cut=int, label=int, whole=bint, key=cython.longlong)
    cpdef int of_word(self, Candidate word) except -1
    @cython.locals(loss=int, cut=int, bits=int)
    cpdef int of_connection(self, Candidate left, Candidate right, bint across) except -1
    @cython.locals(key=int)
    cdef int _context(self, Candidate left, Candidate right) except -1
