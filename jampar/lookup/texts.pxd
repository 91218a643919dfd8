cimport cython

from jampar.lookup.candidate cimport EntryClass
from jampar.lookup.lexicon_set cimport LexiconSet
from jampar.lookup.structs cimport Text, pattern_match_array, new_pattern_match, new_text
from jampar.support.arena cimport Arena, octets, padded_array
from jampar.text.normalised cimport NormalisedText

cdef long long INSIDE_LETTERS, NONINITIAL, STRETCHES, UNCUT, WHOLE_MATCH, _MARGIN
cdef long long NONFINAL, UNGUESSED, _OTHER, _PARTICLE, _UNGUESSED

@cython.final
cdef class Texts:
    cdef LexiconSet lexicon_set
    cdef list _patterns
    cdef object _finder, _any_case
    cdef int[::1] _roles
    cdef long long _letters, _anywhere
    cdef unsigned char* _starts

    @cython.locals(possible=cython.longlong)
    cdef Text* encode(self, NormalisedText normalised, Arena* arena) except NULL
    cdef void _flag_particles(self, Text* text) noexcept
    cdef inline long long _role(self, Text* text, long long at) noexcept
    cdef inline bint _is_letter(self, Text* text, long long at) noexcept
    @cython.locals(entry_class=EntryClass)
    cdef object _add_match(self, Text* text, long long start, long long end, long long number, Arena* arena)

@cython.locals(is_letter=cython.bint)
cdef object _flag_letters(Text* text, str characters)
