cimport cython

from jampar.lookup.candidate cimport EntryClass, Tag
from jampar.lookup.structs cimport Node
from jampar.pipeline.building cimport chosen_steps
from jampar.readings.context cimport ReadingContext, new_context
from jampar.results.word cimport PendingRow, Word, holds_space, pending_word, words_of
from jampar.results.word_classes cimport class_of_tag, entry_head, verbal_noun_head
from jampar.search.job cimport Job, candidates_of
from jampar.search.structs cimport DerivationStep
from jampar.support.arena cimport free_between

ctypedef Node* NodePointer

cdef long long COMPOUND, WORD

cdef class StepRow(PendingRow):
    cdef Job job
    cdef object analysers
    cdef DerivationStep* steps

    cdef ReadingContext built(self)

@cython.locals(words=list, row=StepRow)
cpdef tuple best_words(Job job, object analysers)
cdef object _flatten(StepRow row)
cdef DerivationStep* _next_word(DerivationStep* step) noexcept
@cython.locals(first=NodePointer, start=Py_ssize_t, stop=Py_ssize_t, known=Py_ssize_t, last=Tag, following=Tag)
@cython.locals(place=Py_ssize_t, count=Py_ssize_t, entry_class=EntryClass, after=str, before=str, word=Word)
cdef object _add_words(list words, StepRow row)
