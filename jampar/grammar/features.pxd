cimport cython

cdef Py_ssize_t _FEATURES

@cython.locals(at=Py_ssize_t, features=tuple, key=str, values=list)
cpdef list values_set(tuple shape, str name)
cpdef list feature_values(tuple shape, str name)
