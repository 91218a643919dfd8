"""Which nouns go together, and in which case a noun goes with an action noun (Miyazaki, 3.4).

The paper's dictionary lists the cases that each action noun takes, and the kinds of noun in each. Here those are
counted in parsed text, and a linear model chooses a case from the counts.
"""

import cython

from jampar.lookup.candidate import Candidate
from jampar.model.weights import Weights
from jampar.support.storage import Contents, Integers

if cython.compiled:
    from cython import NULL
else:
    from jampar.dictionary.pairs import has_pair
    from jampar.model import templates as t
    from jampar.model.keys import feature, inside_of, mix
    from jampar.support.arena import NULL, ints

PART = "collocations"
NO_CASE = 0
_SURE = 30  # the lead in cost that a case needs over the next, to be named


class Collocations:
    """One table holds the counts, each as a small grade, and the weights that choose a case."""

    def __init__(self, part: Contents, listed: "Integers | None") -> None:
        """`listed` is the dictionary's filter of the pairs of words in its compounds."""
        self.cases: list[str] = part.header["cases"]  # the first stands for none
        self.table = Weights(part.arrays["table"])
        self._listed = listed
        self._pairs = NULL if listed is None else ints(listed)

    def is_listed(self, left: Candidate, right: Candidate) -> bool:
        """Whether a compound in the dictionary has the two words in a row."""
        return self._pairs is not NULL and has_pair(self._pairs, left.surface, right.surface)

    def neighbours(self, left: Candidate, right: Candidate) -> int:
        """How common it is for the two words to stand in a row in a compound."""
        return self._grade(t.NEIGHBOURS_COUNT, left.surface, right.surface)

    def affinity(self, noun: Candidate, other: Candidate) -> int:
        """How common it is for a noun to depend on the other word through any particle."""
        return self._grade(t.DEPENDENTS_COUNT, noun.surface, other.surface)

    def freedom(self, word: Candidate) -> int:
        """How much of a word's use is as the first word of a compound, and as the last."""
        return self._grade(t.PLACES_SHARE, word.surface, 0)

    def _grade(self, template: int, one: int, other: int) -> int:
        return inside_of(self.table.get(feature(template, one, other)))

    def case_cost(self, noun: Candidate, action: Candidate, case: int) -> int:
        w, kind = self.table, mix(noun.connection_class.right, noun.semantic_class)
        verbal = self._grade(t.VERBAL_SHARE, action.surface, 0)
        transitive = self._grade(t.ACTION_CASE_SHARE, action.surface, 1)
        of_action = self._grade(t.ACTION_CASE_SHARE, action.surface, case)
        of_noun = self._grade(t.NOUN_CASE_SHARE, noun.surface, case)
        of_kind = self._grade(t.KIND_CASE_SHARE, mix(noun.semantic_class, action.surface), case)
        seen = self._grade(t.FRAME_COUNT, mix(noun.surface, action.surface), case)
        total = (
            w.of(t.CASE_ACTION, action.surface, case)
            + w.of(t.CASE_NOUN, noun.surface, case)
            + w.of(t.CASE_NOUN_POS, noun.connection_class.right, case)
            + w.of(t.CASE_NOUN_KIND, kind, case)
            + w.of(t.CASE_ACTION_KIND, action.semantic_class, case)
            + w.of(t.CASE_KIND_TRANSITIVE, mix(kind, transitive > 2), case)
            + w.of(t.CASE_NOUN_PLACES, self.freedom(noun), case)
            + w.of(t.CASE_SEEN, min(seen, 2), 0)
        )
        # A grade counts with all those below it, so that neighbouring grades cost about the same.
        for grade in range(verbal + 1):
            total += w.of(t.CASE_VERBAL, grade, case == NO_CASE)
        for grade in range(transitive + 1):
            total += w.of(t.CASE_TRANSITIVE, grade, case)
        for grade in range(of_action + 1):
            total += w.of(t.CASE_ACTION_SHARE, grade, case) + w.of(t.CASE_ACTION_SHARE, grade, -1)
        for grade in range(of_noun + 1):
            total += w.of(t.CASE_NOUN_SHARE, grade, case) + w.of(t.CASE_NOUN_SHARE, grade, -1)
        for grade in range(of_kind + 1):
            total += w.of(t.CASE_KIND_SHARE, grade, 0)
        return inside_of(total)

    def takes(self, action: Candidate, noun: Candidate) -> bool:
        """Whether the noun is an argument of the action, in whichever case."""
        none = self.case_cost(noun, action, NO_CASE)
        return any([self.case_cost(noun, action, case) < none for case in range(1, len(self.cases))])

    def case(self, noun: Candidate, action: Candidate) -> str | None:
        """The case of an argument, unless another is nearly as likely."""
        costs = sorted([(self.case_cost(noun, action, case), case) for case in range(1, len(self.cases))])
        return self.cases[costs[0][1]] if costs[1][0] - costs[0][0] >= _SURE else None
