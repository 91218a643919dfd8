cimport cython

@cython.final
cdef class UnitEntry:
    cdef readonly str lemma, upos, xpos, dictionary_form, normal, inflection
    cdef readonly bint is_copula

cdef str _headword(object listed, str xpos)
