cimport cython

from jampar.linear.features cimport zeros
from jampar.linear.word_classes cimport WordClass
from jampar.support.arena cimport ints
from jampar.support.sparse cimport SparseTable, mixed
from jampar.text.normalised cimport CLASS_MASK, CLASS_SHIFT, CODE, JOINS, cell_of

cdef int _CAPITAL, _MOST_MARKS
cdef dict _marks

@cython.final
cdef class Item:
    cdef readonly int start, split, end, form, key, lemma, meaning, ends_name, source, chunk
    cdef readonly object morpheme
    cdef readonly WordClass word_class
    cdef readonly bint is_users, is_matched

@cython.final
cdef class Chunk:
    cdef readonly int first, stop, content, head
    cdef readonly str relation, kakari
    cdef readonly bint is_firm

@cython.final
cdef class Passage:
    cdef readonly str text
    cdef readonly int offset, size
    cdef readonly list items, chunks
    cdef SparseTable dictionary
    cdef object _stored
    cdef int* _cells

    cdef int code(self, Py_ssize_t at) noexcept
    cdef int script(self, Py_ssize_t at) noexcept
    cdef bint may_join(self, Py_ssize_t at) noexcept
    @cython.locals(at=Py_ssize_t)
    cdef int extended(self, int key, Py_ssize_t start, Py_ssize_t end) noexcept
    @cython.locals(key=int, character=Py_UCS4)
    cdef int lemma_from(self, Py_ssize_t start, Item item) noexcept
    @cython.locals(key=int, last=int, at=Py_ssize_t)
    cdef int shape(self, Py_ssize_t start, Py_ssize_t end) noexcept
    @cython.locals(item=Item, is_matched=bint)
    cdef add_morpheme(self, object morpheme, int start, int end, WordClass word_class, tuple marks, bint is_users)
    @cython.locals(chunk=Chunk, item=Item, at=int, form=int)
    cdef close_chunk(self, int head, str relation, str kakari, bint is_firm)

cdef int bucket(Py_ssize_t count) noexcept
