cimport cython

@cython.final
cdef class WordClass:
    cdef readonly str symbol, dictionary_ending
    cdef readonly int fine, coarse, form
    cdef readonly bint is_ending, is_symbol, is_space, is_comma, is_opening, is_closing, is_content, is_function
    cdef readonly bint is_compounding, is_formal, is_prefix, is_suffix, is_numeral, is_predicative, is_nominal
    cdef readonly bint is_particle, is_nominaliser, is_bound, is_quality, is_dot, is_topic, is_voice
    cdef readonly bint is_adjective, is_adverbial, is_copular
