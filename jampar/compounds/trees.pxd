cimport cython

from jampar.compounds.structure cimport Structure

@cython.locals(
    size=cython.longlong, head=int, nearest=int, start=int, first=int, source=int, left_rank=int, right_rank=int,
    left=list, right=list, one=tuple, other=tuple,
)
cpdef list best_trees(Structure structure, int n, dict bonus)
