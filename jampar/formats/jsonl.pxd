cimport cython

from jampar.results.bunsetsu cimport Bunsetsu
from jampar.results.morpheme cimport Morpheme
from jampar.results.word cimport Word

cdef int _RUN, _MOST_SHAPES, _FEATURES
cdef dict _tag_fields, _rule_fields

@cython.locals(character=Py_UCS4, code=int, quoted=str)
cdef str _escaped(str text)
@cython.locals(first=Morpheme, last=Morpheme, link=str)
cdef int _add_bunsetsu(list parts, Bunsetsu bunsetsu, str comma) except -1
@cython.locals(features=tuple, found=str)
cdef str _fields_of_rules(Bunsetsu bunsetsu)
@cython.locals(morpheme=Morpheme, comma=str)
cdef int _add_morphemes(list parts, tuple morphemes) except -1
@cython.locals(start=int, fields=str)
cdef int _add_word(list parts, Word word, str comma) except -1
cdef int _add_compound(list parts, object compound, str comma) except -1
