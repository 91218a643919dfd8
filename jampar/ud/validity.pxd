cimport cython

cdef dict _LEAVES
cdef frozenset _OF_NOMINALS, _SUBJECTS, _OF_CLAUSES

@cython.locals(at=Py_ssize_t, head=Py_ssize_t, relation=str)
cpdef make_valid(list tags, list heads, list relations)
