cimport cython

from jampar.results.bunsetsu cimport Bunsetsu
from jampar.results.word cimport Word

cdef dict _tag_fields

@cython.locals(bunsetsu=Bunsetsu, lines=list, words=tuple, phrases=list, earlier=int, place=int, at=int, head=int)
cdef str _block(object parse, object number, object included)
@cython.locals(fields=str)
cdef str _line(Word word)
@cython.locals(character=Py_UCS4)
cdef str _escaped(str text)
