cimport cython

from jampar.linear.features cimport Features, Sheet, features_of_rows
from jampar.linear.passage cimport Chunk, Item, Passage
from jampar.support.sparse cimport key_of, mixed
from jampar.ud.units cimport ShortUnit

@cython.locals(sheet=Sheet, unit=ShortUnit)
cpdef Features tag_features(Passage passage, list units)
@cython.locals(sheet=Sheet, unit=ShortUnit)
cpdef Features attachment_features(Passage passage, list units)
@cython.locals(first=Item, last=Item, chunk=Chunk, lemma=int, entry=int)
cdef _put(Sheet sheet, Passage passage, ShortUnit unit)
