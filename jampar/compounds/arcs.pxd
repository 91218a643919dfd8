cimport cython

cimport jampar.model.templates as t
from jampar.compounds.collocations cimport Collocations
from jampar.compounds.relations cimport Relations, Role
from jampar.lattice.scorer cimport count_key, magnitude
from jampar.model.keys cimport inside_of, mix
from jampar.model.weights cimport Weights
from jampar.lookup.candidate cimport Candidate

@cython.final
cdef class BasePhrase:
    cdef readonly int start, content, core, stop

@cython.final
cdef class ArcScorer:
    cdef readonly list words, roles, phrases
    cdef readonly Relations relations
    cdef list _to_next
    cdef Weights weights
    cdef Collocations collocations

    @cython.locals(phrase=BasePhrase, after_prefix=bint, index=int)
    cdef void _group(self, object starts)
    cpdef int usual_phrase_cost(self, int index) noexcept
    @cython.locals(total=cython.longlong, size=int, place=int, following=int, earlier=int)
    cpdef long long phrase_cost(self, int index) noexcept
    cdef Role _role(self, int index)
    cdef Candidate _word(self, int index)
    cdef BasePhrase _phrase(self, int index)
    cpdef int relation(self, int dependent, int head) except -1
    @cython.locals(found=int)
    cdef int _relation(self, int dependent, int head) except -1
    @cython.locals(anchor=int, index=int, closest=int, found=int)
    cdef int _anchor(self, BasePhrase dependent, BasePhrase head) except -1
    @cython.locals(total=cython.longlong, near=int, last=int, place=int)
    cpdef long long arc_cost(self, int source, int target)
    @cython.locals(total=cython.longlong, near=int)
    cdef long long _collocation_cost(self, int source, int target, int place)
    cdef int _bond(self, int source, int target) except -1
    cdef bint _is_argument(self, int source, int target) except -1
    cpdef long long written_arc_cost(self, int source, int target)
    cdef int _arc_relation(self, int source, int target) except -1
    cdef int _seen(self, int source, int target) except -1
    cdef int _ending(self, BasePhrase phrase) except -1
    @cython.locals(size=int)
    cdef int _shape(self, BasePhrase phrase) except -1
    @cython.locals(count=int, index=int)
    cdef int _symbols_between(self, int source, int target) except -1
    cpdef list word_heads(self, list heads)
    @cython.locals(word=Candidate, total=cython.longlong, loose=int, index=int, head=int)
    cpdef long long split_cost(self, list heads)

@cython.locals(dependent=Py_ssize_t, inner=Py_ssize_t)
cdef list _uncrossed(list heads)
