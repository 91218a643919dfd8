cimport cython

from jampar.results.word cimport Word

cdef str NONE
cdef dict _tag_fields

@cython.locals(lines=list)
cdef str _block(tuple words)
@cython.locals(fields=str)
cdef str _line(Word word)
@cython.locals(character=Py_UCS4)
cdef str _escaped(str text)
@cython.locals(character=Py_UCS4)
cdef str _field(str text)
