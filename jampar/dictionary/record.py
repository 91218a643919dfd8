"""The fields of an entry's record in a lexicon, and the strings that it points to. Each list ends with its count."""

CLASS, LEXEME, LEMMA, SURFACE, SOURCE_COST, COST, STRING, FIELDS = range(8)
SURFACE_STRING, READING_STRING, LEMMA_STRING, ORIGIN_STRING, STRINGS = range(5)
