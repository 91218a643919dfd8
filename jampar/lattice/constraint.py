"""Outside say over a search, for training and for asking why a reading lost."""

from jampar.lookup.candidate import Candidate


class Constraint:
    """Adds to the costs of words and connections. NEVER forbids one."""

    def is_mild(self) -> bool:
        """Whether what it adds is small enough for the search to prune words as it does unconstrained."""
        return False

    def word_cost(self, word: Candidate) -> int:
        return 0

    def connection_cost(self, left: Candidate, right: Candidate, across: bool) -> int:
        return 0
