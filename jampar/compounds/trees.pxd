cimport cython

from jampar.compounds.arcs cimport ArcScorer

@cython.locals(
    size=cython.longlong, head=int, nearest=int, start=int, first=int, source=int, left_rank=int, right_rank=int,
    left=list, right=list, one=tuple, other=tuple,
)
cpdef list best_trees(ArcScorer structure, int n, dict bonus)
