cimport cython

from jampar.dependencies.attributes cimport BunsetsuFeatures
from jampar.dependencies.tokens cimport Token
from jampar.grammar.features cimport feature_values

@cython.final
cdef class ClassTests:
    cdef object always
    cdef dict by_spelling, by_entry
    cdef list atoms
    cdef bint reads_entry

    cdef object passed(self, Token token, object morpheme)
    cdef object _run(self, object morpheme)

@cython.final
cdef class Sides:
    cdef object dependent, head
    cdef bint may_depend, may_head

@cython.final
cdef class Rules:
    cdef object written, _universal, _costing, _naming, _distant
    cdef dict _atoms, _named, _sides, _features, _terms
    cdef list _formulas, _classes, _by_stretches, _counted

    @cython.locals(at=Py_ssize_t, morphemes=tuple)
    cdef Sides sides(self, BunsetsuFeatures phrase, tuple material, bint is_first, bint is_last)
    cdef ClassTests _tests_of(self, Token token)
    @cython.locals(bits=dict)
    cdef object _of_derivation(self, tuple shape)
    cdef object fitting(self, Sides dependent, Sides head, bint adjacent, int stretches)
    cpdef object costing(self, object fitting)
    cpdef object naming(self, object fitting)
    cdef object _last_of(self, object rules)

@cython.locals(operator=str, operands=list, needs_all=bint)
cdef bint _holds(object formula, object atoms) except -1
