"""The fields of an entry's record in a lexicon, and then their count."""

CLASS, LEXEME, LEMMA, SURFACE, SOURCE_COST, COST, STRING, FIELDS = range(8)
