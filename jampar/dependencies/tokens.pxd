cimport cython

from jampar.text.normalised cimport CLASS_MASK, CLASS_SHIFT, CODE, JOINS, MEANINGFUL, STRETCH, cell_of

cdef int _DIGITS
cdef dict _classes

@cython.locals(value=cython.longlong)
cpdef int mixed(long long one, long long other) noexcept

@cython.final
cdef class TokenClass:
    cdef readonly str symbol
    cdef int index, fine, plain, group, root, inflection, brackets
    cdef bint is_symbol, is_content, is_ending, is_numeral, is_comma

@cython.final
cdef class Token:
    cdef TokenClass word_class
    cdef int spelling, text, first, last, script, size
    cdef long long letters
    cdef bint may_be_stretched

    cdef object read(self, object morpheme)
    @cython.locals(spelling=int, flags=int, cell=int, letters=cython.longlong, bit=cython.longlong, at=Py_ssize_t)
    cdef bint spell(self, str surface) except -1

cdef TokenClass _class_of(str symbol)
