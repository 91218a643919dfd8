cimport cython

from jampar.dependencies.tokens cimport Token, TokenClass, mixed
from jampar.grammar.features cimport values_set

cdef int _DISTANCE, _BRACKETS, _HEAD_LIKENESS, _START_LIKENESS, _COMMAS
cdef Token _NOTHING
cdef dict _hashes

@cython.final
cdef class BunsetsuFeatures:
    cdef list tokens
    cdef Py_ssize_t size, first, head, last, filled
    cdef int[23] keys, rows
    cdef int depth, commas, brackets, word, word_class, last_letter, script, tail, ending, first_word, first_class
    cdef long long letters

    cdef object read(self, tuple morphemes, tuple shape, Py_ssize_t at, Py_ssize_t count)
    @cython.locals(at=Py_ssize_t)
    cdef object _read_tokens(self, tuple morphemes)
    cdef inline Token token(self, Py_ssize_t at)
    cdef inline void _add(self, int value) noexcept
    @cython.locals(at=Py_ssize_t, size=int, previous=Token)
    cdef object _add_content(self)
    @cython.locals(at=Py_ssize_t, found=int, opener=int, second=int, is_function_word=bint)
    cdef object _add_tail(self)
    @cython.locals(at=Py_ssize_t, closing=int, inner=int)
    cdef object _add_symbols(self)
    cdef void follow(self, BunsetsuFeatures before) noexcept

@cython.final
cdef class Pair:
    cdef int[5] values
    cdef int _least_depth

    @cython.locals(
        dependent=BunsetsuFeatures, head=BunsetsuFeatures, before_head=BunsetsuFeatures, change=int, left=int, shared=cython.longlong, kinship=int,
        start=int,
    )
    cdef void read(self, list phrases, Py_ssize_t source, Py_ssize_t target) noexcept

cdef int _kinship(BunsetsuFeatures one, BunsetsuFeatures other) noexcept
cdef int _sign(int number) noexcept
cdef int _word(Token token) noexcept
cdef int _form(Token token) noexcept
@cython.locals(kakari=int, uke=int, value=str)
cdef int _kind(tuple shape) except -1
cdef int _hash(str name) except -1
@cython.locals(at=Py_ssize_t, phrase=BunsetsuFeatures)
cdef object read_features(list sentence, list phrases)
@cython.locals(phrase=BunsetsuFeatures, pair=Pair, head=Py_ssize_t, dependent=Py_ssize_t)
cpdef tuple describe(list sentence)
