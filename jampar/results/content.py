"""Which words are worth indexing, as lexicon/content.txt says."""

from jampar.morphology.upos import known_symbol
from jampar.results.morpheme import Morpheme
from jampar.results.word_tables import cells_of, symbols_of


def is_content(first: Morpheme) -> bool:
    """Whether the word that starts with a morpheme is a content word."""
    symbol = known_symbol(first.pos)
    if symbol not in symbols_of("content", "class") or symbol in symbols_of("content", "except"):
        return False
    return first.lemma not in cells_of("content", "light") and any(map(str.isalnum, first.surface))
