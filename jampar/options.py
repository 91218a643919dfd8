"""What one search is asked for. Every stage reads its mode from here, and nothing else sets it."""

from array import array
from collections.abc import Collection
from typing import Any

import cython

from jampar.limits import BOUNDLESS

if not cython.compiled:
    from jampar.support.arena import ints

PATHS, WORDS, BUNSETSU = range(3)  # the level at which two parses must differ
# The goals of a search. All but the first take the text whole, and leave their answer in a stage for a probe to read.
BEST_PATHS = 0
LATTICE_PATH = 1  # the cheapest path of words, whether or not a rule derives it
ONE_NOUN = 2  # the ways to take the text for one noun phrase
ALL_EDGES = 3  # every edge that the rules allow, whether or not a path can use it


class Options:
    """The read-only settings of a search."""

    def __init__(
        self,
        n: int = 1,
        level: int = PATHS,
        within: int = BOUNDLESS,  # how much more than the best path another may cost
        *,
        per_window: bool = False,  # n paths through each window of a long text, and not through the whole
        goal: int = BEST_PATHS,
        beam: int = BOUNDLESS,  # for the other goals, which do not widen it
        constraint: Any = None,  # a `Constraint`
        allow_fallback: bool = True,
        is_probe: bool = False,  # the stages are read afterwards, so the whole grammar must have run last
        training: bool = False,  # the weights change between searches, so no sum of them is cached
        detailed: bool = True,  # if not, only the features of the coarse lattice count
        hidden: Collection[int] = (),  # lexemes of the model's words that training pretends not to know
        with_user_words: bool = True,
    ) -> None:
        self.n, self.level, self.within, self.goal, self.beam = n, level, within, goal, beam
        self.per_window = per_window
        self.constraint, self.allow_fallback, self.with_user_words = constraint, allow_fallback, with_user_words
        self.may_narrow = constraint is None or constraint.is_mild()
        self.is_probe = is_probe or training or constraint is not None or goal != BEST_PATHS
        self.training, self.detailed = training, detailed
        self._hidden = array("i", hidden)
        self.hidden, self.hidden_count = ints(self._hidden), len(hidden)
        # The plain search whose best path decides where a user's words fit
        self.baseline: Any = Options(1, level, training=training, with_user_words=False) if with_user_words else None


DEFAULT = Options()
