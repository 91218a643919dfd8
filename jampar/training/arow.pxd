cimport cython

from jampar.model.keys cimport across_of, inside_of
from jampar.model.weights cimport Weights

cdef double _CAUTION, _SHARED, _FIRMING, _INHERITED
cdef long long _MANY

@cython.final
cdef class Feature:
    cdef long long key, owner, moves
    cdef double inside, across, inside_lag, across_lag, variance, inside_share, across_share, size

@cython.final
cdef class Arow:
    cdef readonly Weights weights
    cdef public long long step
    cdef dict _features, _owned
    cdef set _hidden
    cdef long long _document

    @cython.locals(feature=Feature)
    cpdef start_document(self, long long document)
    cdef _write(self, Feature feature)
    @cython.locals(
        feature=Feature, moved=list, total=double, shortfall=double, both=double, inside=int, across=int,
        key=cython.longlong,
    )
    cpdef update(self, dict counts, long long loss)
    @cython.locals(feature=Feature)
    cdef Feature _feature(self, long long key)
    cdef void _move(self, Feature feature, double rate)
    @cython.locals(feature=Feature, steps=double)
    cpdef dict averaged(self)

cdef long long _rounded(double value) noexcept
