cimport cython

from jampar.formats.writer cimport Writer
from jampar.results.base_phrases cimport base_phrases
from jampar.results.bunsetsu cimport Bunsetsu
from jampar.results.word cimport Word

cdef dict _tag_fields

@cython.locals(out=Writer, bunsetsu=Bunsetsu, words=tuple, phrases=list, earlier=int, place=int, at=int, head=int)
@cython.locals(path=tuple, bases=list, lasts=list, count=int, index=int)
cdef bytes _block(object parse, object number, object included)
cdef int _add_arc(Writer out, bytes opening, Py_ssize_t head, str relation) except -1
@cython.locals(fields=bytes)
cdef int _add_word(Writer out, Word word) except -1
