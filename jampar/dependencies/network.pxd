cimport cython

from jampar.dependencies.attributes cimport Pair, BunsetsuFeatures
from jampar.support.arena cimport ints
from jampar.support.prefetch cimport prefetch, prefetch_byte

cdef extern from *:
    """
    #if defined(__GNUC__) && !defined(__clang__)
    #pragma GCC optimize("tree-vectorize", "vect-cost-model=dynamic")
    #endif
    #define jampar_vector(cells, at) ((short *)(cells).data + (at))
    #define jampar_byte_vector(cells, at) ((const signed char *)(cells).data + (at))
    """
    short* vector "jampar_vector"(short[::1] cells, Py_ssize_t at) noexcept
    const signed char* byte_vector "jampar_byte_vector"(const signed char[::1] cells, Py_ssize_t at) noexcept

cdef int _WORD, _HIDDEN, _PRODUCT, _LIMIT, _VALUE_BITS, _WEIGHT_BITS, _ATTRIBUTES, _PAIR_ATTRIBUTES

@cython.final
cdef class Layer:
    cdef short[::1] weights, bias
    cdef Py_ssize_t width

    @cython.locals(
        row=Py_ssize_t, at=Py_ssize_t, first=int, second=int, third=int, fourth=int, half=int, value=cython.short,
    )
    cdef void apply(self, short* source, short* target, Py_ssize_t start, Py_ssize_t stop, int least) noexcept

@cython.final
cdef class Network:
    cdef Layer forward, backward, roles
    cdef const signed char[::1] _embeddings
    cdef short[::1] _pairs, _output
    cdef object _index_cells
    cdef int* _index
    cdef int _mask

    @cython.locals(at=int)
    cdef inline int _place(self, int key) noexcept
    @cython.locals(phrase=BunsetsuFeatures, attribute=Py_ssize_t, at=Py_ssize_t)
    cdef object find_rows(self, list phrases, Py_ssize_t size)
    @cython.locals(width=Py_ssize_t, attribute=Py_ssize_t, at=Py_ssize_t)
    cdef void embed(self, BunsetsuFeatures phrase, short* word) noexcept
    @cython.locals(width=Py_ssize_t, last=Py_ssize_t, attribute=Py_ssize_t, at=Py_ssize_t)
    cdef void join(self, short* dependent, short* head, short* passed, Pair pair, short* hidden) noexcept
    @cython.locals(total=int, at=Py_ssize_t)
    cdef int output(self, short* hidden, Py_ssize_t row) noexcept

@cython.locals(at=Py_ssize_t)
cdef void clear(short* target, Py_ssize_t width) noexcept
@cython.locals(at=Py_ssize_t)
cdef void raise_to(short* target, short* source, Py_ssize_t width) noexcept
@cython.locals(at=Py_ssize_t, least=cython.short, limit=cython.short)
cdef void _rectify(short* target, Py_ssize_t width) noexcept
