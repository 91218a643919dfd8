"""Analyses a text that is known to be one compound noun."""

from collections.abc import Iterator
from heapq import heapify, heappop, heapreplace
from itertools import count

from jampar.compounds.arcs import ArcScorer
from jampar.compounds.splits import CompoundAnalyser
from jampar.lattice.constraint import Constraint
from jampar.limits import NEVER, RIVAL_MARGIN
from jampar.lookup.candidate import Candidate
from jampar.options import ONE_NOUN, Options
from jampar.pipeline.engine import Engine
from jampar.probes.charts import splits
from jampar.results.compound import Compound, compound_of
from jampar.results.morpheme import morphemes_of
from jampar.text.normalised import NormalisedText

_WIDEST_BEAM = 4000
_GROWTH = 4  # how many times more trees of a split are worked out when those so far run out


class _OneNoun(Constraint):
    def __init__(self, size: int, members: frozenset[str]) -> None:
        self.size, self.members = size, members

    def word_cost(self, word: Candidate) -> int:
        return 0 if word.tag.symbol in self.members and word.split == word.end else NEVER

    def connection_cost(self, left: Candidate, right: Candidate, across: bool) -> int:
        return 0 if across == (right.start in (0, self.size)) else NEVER


def analyse_compound(engine: Engine, text: str, n: int) -> list[Compound]:
    """The n best analyses, or none if the grammar cannot take the text for a noun."""
    normalised, analyser = NormalisedText(text), engine.analysers.compounds
    found = _splits(engine, normalised, n) if text else []
    base_cost = engine.model.character_cost * normalised.size
    compounds: dict[object, Compound] = {}
    for cost, structure, heads in _cheapest_first(
        [(cost, analyser.structure(words)) for cost, words in found], analyser
    ):
        key = *((word.end, word.tag.symbol) for word in structure.words), *heads
        if key not in compounds:
            morphemes = morphemes_of(structure.words, normalised, engine.analysers)
            compounds[key] = compound_of(morphemes, base_cost + cost, structure, heads)
        if len(compounds) == n:
            break
    return list(compounds.values())


def _splits(engine: Engine, normalised: NormalisedText, n: int) -> list[tuple[int, list[Candidate]]]:
    """Widen the beam until it holds n splits, each as its cost and words."""
    constraint, beam = _OneNoun(normalised.size, engine.grammar.tables.noun_members), RIVAL_MARGIN
    while True:
        job = engine.pool.job(normalised.source, Options(n, goal=ONE_NOUN, beam=beam, constraint=constraint))
        with engine.pool.worker() as worker:
            found = splits(job, worker)
        if found is None or len(found) >= n or beam >= _WIDEST_BEAM:
            return found or []
        beam *= 2


def _cheapest_first(
    structures: list[tuple[int, ArcScorer]], analyser: CompoundAnalyser
) -> Iterator[tuple[int, ArcScorer, list[int]]]:
    """Merge the trees of all the splits, working out those of each only as far as they are wanted."""
    trees = [_trees(structure, analyser) for _, structure in structures]
    heap = [(structures[at][0] + cost, at, heads) for at, (cost, heads) in enumerate(map(next, trees))]
    heapify(heap)
    while heap:
        total, at, heads = heap[0]
        yield total, structures[at][1], heads
        if following := next(trees[at], None):
            heapreplace(heap, (structures[at][0] + following[0], at, following[1]))
        else:
            heappop(heap)


def _trees(structure: ArcScorer, analyser: CompoundAnalyser) -> Iterator[tuple[int, list[int]]]:
    done: set[tuple[int, ...]] = set()  # ties may come in another order when more are asked for
    for power in count():
        found = analyser.analyses(structure, _GROWTH**power)
        yield from (tree for tree in found if tuple(tree[1]) not in done)
        done.update(tuple(heads) for _, heads in found)
        if len(found) < _GROWTH**power:
            return
