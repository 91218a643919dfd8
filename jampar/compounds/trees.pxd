cimport cython

from jampar.compounds.arcs cimport ArcScorer
from jampar.support.projective cimport Decoder

@cython.locals(decoder=Decoder, head=int, source=int, gain=cython.longlong)
cpdef list best_trees(ArcScorer structure, int n, dict bonus)
