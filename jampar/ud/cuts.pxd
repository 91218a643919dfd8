cimport cython

from jampar.linear.classifier cimport Classifier, Scores
from jampar.linear.features cimport Features, Sheet, features_of_rows, zeros
from jampar.linear.passage cimport Item, Passage
from jampar.support.arena cimport ints
from jampar.support.sparse cimport mixed

cdef int _INSIDE, _ENDING, _WORD, _BUNSETSU, _CUTS, _WHOLE, _LONGEST, _JOINED

@cython.locals(sheet=Sheet, before=Item, item=Item, left=Item, number=int, at=int, edge=int, listed_cut=int)
cpdef Features cut_features(Passage passage)
@cython.locals(start=int, end=int, is_stem=bint)
cdef _put_sides(Sheet sheet, Passage passage, Item left, Item right, int at)
@cython.locals(size=int, at=int, one=int, other=int, left=Item, right=Item)
cdef object _joined_entries(Passage passage)
@cython.locals(found=int, longest=int, one=int, other=int, left=Item, right=Item)
cdef int _widest(Passage passage, int* joined, int first, int last) except -2
cdef int _listed(int entry) noexcept
@cython.locals(scores=Scores, item=Item, start=int, at=int, was_kept=bint, is_kept=bint, is_cut=bint, is_space=bint)
cpdef list spans(Passage passage, Classifier classifier)
