"""The fields of an entry's record in a volume, and then their count."""

KIND, LEXEME, LEMMA, SURFACE, RARITY, COST, STRING, FIELDS = range(8)
