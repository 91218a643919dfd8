cimport cython

from jampar.dictionary.spellings cimport Spellings, extended, in_todays_glyphs
from jampar.readings.lexeme cimport Lexeme, has_kanji

@cython.locals(lemma=str, symbol=str)
cpdef str normal_form(Lexeme lexeme)
@cython.locals(normals=Spellings, line=str, own=str, normal=str)
cdef str _listed(str lemma, str symbol)
cdef str _of_verbal_noun(Lexeme lexeme, str lemma, str listed)
cdef str _form_of_normal_verb(Lexeme lexeme)
cdef str _respelt(str lemma, str symbol)
cdef str _unlisted(str lemma, str symbol)
cdef str _lower_case(str word)
