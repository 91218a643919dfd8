cimport cython

from jampar.formats.writer cimport Writer
from jampar.results.word cimport Word

cdef bytes _LAST_FIELD
cdef dict _tag_fields

@cython.locals(out=Writer, word=Word, is_surface=bint)
cdef bytes _spaced(tuple chosen, str field)
@cython.locals(out=Writer)
cdef bytes _block(tuple chosen)
@cython.locals(fields=bytes)
cdef int _add_line(Writer out, Word word) except -1
