cimport cython

from jampar.formats.writer cimport Writer
from jampar.results.bunsetsu cimport Bunsetsu
from jampar.results.morpheme cimport Morpheme
from jampar.results.word cimport Word

cdef int _PIECE, _MOST_SHAPES, _FEATURES
cdef dict _tag_fields, _rule_fields

@cython.locals(character=Py_UCS4, code=int, quoted=str)
cpdef str _escaped(str text)
cdef int _add_text(Writer out, bytes before, str text) except -1
cdef int _add_number(Writer out, bytes before, long long number) except -1
cdef int _add_span(Writer out, bytes opening, str text, Py_ssize_t start, Py_ssize_t end) except -1
@cython.locals(first=Morpheme, last=Morpheme)
cdef int _add_bunsetsu(Writer out, Bunsetsu bunsetsu, bytes opening) except -1
@cython.locals(features=tuple, found=bytes)
cdef bytes _fields_of_rules(Bunsetsu bunsetsu)
@cython.locals(morpheme=Morpheme, opening=bytes)
cdef int _add_morphemes(Writer out, tuple morphemes) except -1
@cython.locals(fields=bytes)
cdef int _add_word(Writer out, Word word, bytes opening) except -1
cdef int _add_compound(Writer out, object compound, bytes opening) except -1
