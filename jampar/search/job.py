"""A text on its way through a search, and the paths that the search leaves in it."""

import cython

from jampar.grammar.automaton import Rule
from jampar.grammar.compiler import Grammar
from jampar.lookup.candidate import Candidate
from jampar.lookup.lexicon_set import LexiconSet
from jampar.lookup.texts import Texts
from jampar.options import Options
from jampar.search.structs import WORD
from jampar.support.memory import Memory
from jampar.text.normalised import NormalisedText

if cython.compiled:
    from cython import NULL
else:
    from jampar.search.structs import DerivationStep, Request, Window, new_request
    from jampar.support.arena import NULL, borrow

Variant = tuple[int, dict[int, int]]  # what it costs more than the best, and the rank of each window that differs

_BYTES_A_CHARACTER = 400  # that an answer tends to take


class Job:
    """Owns a `Request`: its text, its options and the memory of its answer."""

    normalised: NormalisedText
    options: Options
    lexicon_set: LexiconSet
    request: Request
    memory: Memory
    _grammar: Grammar

    def __init__(self, text: str, grammar: Grammar, texts: Texts, options: Options, words_only: bool) -> None:
        self.normalised = NormalisedText(text if type(text) is str else str.__str__(text))
        self._grammar, self.options = grammar, options
        self._encode(texts)
        self.request.words_only = words_only

    def rules(self) -> list[Rule]:
        """The rules of the grammar that answered it."""
        base = self._grammar.base if self.request.by_base else None
        return (self._grammar if base is None else base).tables.rules

    def _encode(self, texts: Texts) -> None:
        self.lexicon_set, self.memory = texts.lexicon_set, Memory(_BYTES_A_CHARACTER * (self.normalised.size + 8))
        request = self.request = new_request(self.memory.arena)
        request.arena, request.options = self.memory.arena, borrow(self.options)
        request.text = texts.encode(self.normalised, self.memory.arena)


def chained(jobs: list[Job]) -> Request:
    """Link the requests of some jobs into a batch, and return the first."""
    job: Job
    first: Request = NULL
    for job in reversed(jobs):
        job.request.next, first = first, job.request
    return first


def candidates_of(step: DerivationStep, job: Job) -> list[Candidate]:
    words = []
    while step:
        if step.kind == WORD:
            words.append(job.lexicon_set.candidate(step.node, job.request.text))
        step = step.next
    return words


def variants(job: Job) -> list[Variant]:
    """The n cheapest ways to take one path through each window."""
    found: list[Variant] = [(0, {})]
    window, place = job.request.windows, 0
    while window:
        if window.paths.next:
            found = merged(found, _excesses(window), place, job.options.n)
        window, place = window.next, place + 1
    return [variant for variant in found if variant[0] <= job.options.within]


def _excesses(window: Window) -> list[int]:
    excesses, path = [], window.paths
    while path:
        excesses.append(path.cost - window.paths.cost)
        path = path.next
    return excesses


def merged(earlier: list[Variant], excesses: list[int], place: int, n: int) -> list[Variant]:
    """The n cheapest variants that take one more window, whose paths cost so much more than its best."""
    if len(earlier) == 1:
        return [(excess, {place: rank} if rank else {}) for rank, excess in enumerate(excesses)]
    options = []
    for later in range(len(excesses)):
        for at in range(min(len(earlier), n // (later + 1))):
            options.append((earlier[at][0] + excesses[later], later, at))
    options.sort()
    return [
        (excess, {**earlier[source][1], place: chosen} if chosen else earlier[source][1])
        for excess, chosen, source in options[:n]
    ]
