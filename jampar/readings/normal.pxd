cimport cython

from jampar.dictionary.spellings cimport Spellings, extended
from jampar.readings.lexeme cimport Lexeme, has_kanji

@cython.locals(lemma=str)
cpdef str normal_form(Lexeme lexeme)
@cython.locals(normals=Spellings, line=str, word_class=str, own=str, fit=int, most=int)
cdef str _listed(str lemma, str symbol, str reading)
cdef str _of_verb(Lexeme lexeme)
cdef str _respelt(str lemma, str symbol, bint is_name)
