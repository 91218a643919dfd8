"""How sure a parse is: a softmax over the costs of the paths with distinct bunsetsu.

A long sentence has too many paths to list, but they are combinations of a few local rivals. So each stretch where a
listed path leaves the best becomes an edge of a small lattice, and the forward-backward algorithm sums over them all.
"""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator, Sequence
from math import exp, log
from typing import NamedTuple

from jampar.options import BUNSETSU, PATHS, WORDS, Options
from jampar.pipeline.building import Builder
from jampar.results.analysers import LazyAnalysers
from jampar.results.bunsetsu import Bunsetsu, Chances
from jampar.search.pool import WorkerPool

TEMPERATURE = 65  # in cost units, fitted so that `jampar eval` gives a `confidence` near its `precision`
_REACH = 7  # in temperatures: a path that costs more than this over the best has under a thousandth of its weight
_MOST_PATHS = 100  # of one window

Path = tuple[Bunsetsu, ...]
Paths = list[tuple[int, Path]]  # of one window, best first, with their costs
Key = Callable[[Bunsetsu], Hashable]

KEYS: dict[int, Key] = {  # what tells two bunsetsu apart at each level
    BUNSETSU: lambda bunsetsu: (bunsetsu.start, bunsetsu.end),
    WORDS: lambda bunsetsu: (bunsetsu.start, *[word.end for word in bunsetsu.words]),
    PATHS: lambda bunsetsu: (bunsetsu.start, *[(morpheme.end, morpheme.pos) for morpheme in bunsetsu.morphemes]),
}


class Rival(NamedTuple):
    """What a path has in the place of `best[first:stop]`, where it is otherwise the best path."""

    first: int
    stop: int
    bunsetsu: Path
    excess: int


def weight(excess: int) -> float:
    return exp(-excess / TEMPERATURE)


def near_paths(pool: WorkerPool, analysers: LazyAnalysers, text: str, level: int) -> list[Paths]:
    """The paths of each window that are cheap enough to count."""
    options = Options(_MOST_PATHS, BUNSETSU if level == BUNSETSU else PATHS, _REACH * TEMPERATURE, per_window=True)
    pool.answer([job := pool.job(text, options)])
    return Builder(job, analysers).windows()


def rivals(paths: Paths, key: Key) -> Iterator[Rival]:
    """The rivals of a window's best path, cheapest first. A path that leaves it twice only combines two of them."""
    least, best = paths[0]
    keys, seen = [key(bunsetsu) for bunsetsu in best], set()
    for cost, path in paths[1:]:
        first, stop, end = 0, len(best), len(path)
        while first < min(stop, end) and (path[first] is best[first] or key(path[first]) == keys[first]):
            first += 1
        while first < min(stop, end) and (path[end - 1] is best[stop - 1] or key(path[end - 1]) == keys[stop - 1]):
            stop, end = stop - 1, end - 1
        own = tuple(map(key, path[first:end]))
        if own and own not in seen and set(own).isdisjoint(keys[first:stop]):
            seen.add(own)
            yield Rival(first, stop, path[first:end], cost - least)


class Weighing:
    """The chance of each bunsetsu that a text may have."""

    def __init__(self, pool: WorkerPool, analysers: LazyAnalysers, text: str, level: int = BUNSETSU) -> None:
        self.text, self._key = text, KEYS[level]
        self._least, self._log_total = 0, 0.0
        self._chances: dict[Hashable, float] = defaultdict(float)
        for paths in near_paths(pool, analysers, text, level):
            self._least += paths[0][0]
            self._add_window(paths[0][1], list(rivals(paths, self._key)))

    def probability(self, cost: int) -> float:
        return min(1.0, exp(min(0, self._least - cost) / TEMPERATURE - self._log_total))

    def confidence(self, bunsetsu: Bunsetsu) -> float:
        return min(1.0, self._chances.get(self._key(bunsetsu), 0.0))

    def _add_window(self, best: Path, others: Sequence[Rival]) -> None:
        # A rival's edge takes in the next bunsetsu, as two rivals that touch are listed as a third, at its own cost.
        size = len(best)
        edges = [(at, at + 1, 1.0, best[at : at + 1]) for at in range(size)]
        for first, stop, bunsetsu, excess in others:
            edges.append((first, min(stop + 1, size), weight(excess), bunsetsu + best[stop : stop + 1]))
        edges.sort(key=lambda edge: edge[0])
        forward, backward = [1.0] + [0.0] * size, [0.0] * size + [1.0]
        for first, stop, share, _ in edges:
            forward[stop] += forward[first] * share
        for first, stop, share, _ in reversed(edges):
            backward[first] += share * backward[stop]
        for first, stop, share, path in edges:
            for item in path:
                self._chances[self._key(item)] += forward[first] * share * backward[stop] / forward[size]
        self._log_total += log(forward[size])


class Weigher:
    """Gives an engine's parses their chances. Those of one n-best list share one search."""

    def __init__(self, pool: WorkerPool) -> None:
        self._pool = pool
        self.last: Weighing | None = None

    def __call__(self, analysers: LazyAnalysers, text: str, cost: int, path: Path) -> list[Chances]:
        weighing = self.last
        if weighing is None or weighing.text != text:
            weighing = self.last = Weighing(self._pool, analysers, text)
        probability = weighing.probability(cost)
        return [(max(probability, weighing.confidence(bunsetsu)), probability) for bunsetsu in path]
