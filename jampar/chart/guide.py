"""Outside say over a search, for training and for asking why a reading lost."""

from jampar.lookup.word import Word


class Guide:
    """Adds to the costs of words and connections. NEVER forbids one."""

    def is_mild(self) -> bool:
        """Whether what it adds is small enough for the search to prune words as it does unguided."""
        return False

    def word_cost(self, word: Word) -> int:
        return 0

    def connection_cost(self, left: Word, right: Word, across: bool) -> int:
        return 0
