cimport cython

from jampar.dictionary.trie cimport find_child
from jampar.lookup.structs cimport Prefix, Text, Trie, new_prefix, prefix_array
from jampar.support.arena cimport Arena
from jampar.support.prefetch cimport prefetch

ctypedef Prefix* PrefixPointer

cdef long long FIELDS, STRETCHES, _CELLS_A_LINE

@cython.locals(level=PrefixPointer)
cdef Prefix** find_prefixes(
    Trie* tries, Text* text, long long start, long long count, long long stop, Arena* arena
) except NULL nogil
@cython.locals(level=PrefixPointer)
cdef int _lengthen(Prefix* levels, Text* text, long long stop, Arena* arena) except -1 nogil
cdef long long after_stretch(Text* text, long long position, long long stop) noexcept nogil
cdef void _read_nodes(Prefix* prefix) noexcept nogil
cdef void _prefetch_cells(int* cells, long long start, long long stop, long long depth) noexcept nogil
