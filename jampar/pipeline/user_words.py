"""Makes a user's word win where it fits, so that nobody has to guess a cost."""

from jampar.chart.forest import Edge
from jampar.lattice.constraint import Constraint
from jampar.limits import NEVER
from jampar.lookup.candidate import Candidate
from jampar.lookup.table import Table
from jampar.rank.nbest import NBest

# What a user's word gains where the best path without that gain has boundaries at both its ends
_FITTING_WORD, _FITTING_CHARACTER = 700, 150


class UserWordBonus(Constraint):
    """Favours the user's words where they cut across no word of the best path that is to be trusted."""

    def __init__(self, best: Edge, table: Table, inner: Constraint | None) -> None:
        self.inner = inner
        self.inside_words: set[int] = set()
        self.covered: dict[int, int] = {}  # by start: a word that ends by here lies in a longer one of the user's
        steps = NBest(0, False).steps(best, 0)
        words = [step.last.word for step in steps if isinstance(step, Edge)]
        text = table.normalised.text
        for word in words:
            if word.index >= 0:
                self.inside_words.update(range(word.start + 1, word.end))
        positions = range(words[0].start, table.stop) if words else range(0)
        for at in positions:
            if at > 0 and _is_cased(text[at - 1]) and _is_cased(text[at]):  # York is not in Yorker
                self.inside_words.add(at)
        reach = 0
        for at in positions:
            ends = [w.end for w in table.column(at) if self._fits(w) and w.ending is None and w.cost <= 0]
            end = max(ends) if ends else 0
            self.covered[at], reach = max(reach, end - 1), max(reach, end)

    def _fits(self, word: Candidate) -> bool:
        return word.entry_class.from_user and self.inside_words.isdisjoint((word.start, word.end))

    def is_mild(self) -> bool:
        return self.inner is None or self.inner.is_mild()

    def word_cost(self, word: Candidate) -> int:
        cost = 0 if self.inner is None else self.inner.word_cost(word)
        if cost < NEVER and self._fits(word) and word.end > self.covered.get(word.start, 0):
            cost -= _FITTING_WORD + _FITTING_CHARACTER * (word.end - word.start)
        return cost

    def connection_cost(self, left: Candidate, right: Candidate, across: bool) -> int:
        return 0 if self.inner is None else self.inner.connection_cost(left, right, across)


def _is_cased(character: str) -> bool:
    return character.islower() or character.isupper()
