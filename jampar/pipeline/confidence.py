"""How sure a parse is: a softmax over the costs of the paths with distinct bunsetsu.

A long sentence has too many paths to list, but they are combinations of a few local rivals. So each stretch where a
listed path leaves the best becomes an edge of a small lattice, and the forward-backward algorithm sums over them all.
"""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator
from math import exp
from typing import NamedTuple

from jampar.options import BUNSETSU, PATHS, WORDS, Options
from jampar.pipeline.building import Builder
from jampar.results.analysers import LazyAnalysers
from jampar.results.bunsetsu import Bunsetsu, Chances
from jampar.search.pool import WorkerPool

TEMPERATURE = 45  # in cost units; the odds of a rival being right fall by e with each
SLIP = 0.015  # added to the weight of each rival, since a few are right however much they cost
REACH = 420  # a path that costs more than this over the best is no rival
_MOST_PATHS = 100  # of one window

Path = tuple[Bunsetsu, ...]
Paths = list[tuple[int, Path]]  # of one window, with their costs: the best, and then the cheapest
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
    return exp(min(-excess, REACH) / TEMPERATURE)


def near_paths(pool: WorkerPool, analysers: LazyAnalysers, text: str, level: int) -> list[Paths]:
    """The paths of each window that are cheap enough to count. A wider search may find some cheaper than the best."""
    options = Options(_MOST_PATHS, BUNSETSU if level == BUNSETSU else PATHS, REACH, per_window=True)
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


class _Edge(NamedTuple):
    first: int
    stop: int
    weight: float
    keys: tuple[Hashable, ...]  # of its bunsetsu


def _edges(paths: Paths, key: Key) -> list[_Edge]:
    """A rival's edge takes in the next bunsetsu, as two rivals that touch are listed as a third, at its own cost."""
    keys = tuple(map(key, paths[0][1]))
    edges = [_Edge(at, at + 1, 1.0, keys[at : at + 1]) for at in range(len(keys))]
    for first, stop, bunsetsu, excess in rivals(paths, key):
        own = (*map(key, bunsetsu), *keys[stop : stop + 1])
        edges.append(_Edge(first, min(stop + 1, len(keys)), weight(excess) + SLIP, own))
    return sorted(edges, key=lambda edge: edge.first)


def _forward(edges: Iterable[_Edge], size: int) -> list[float]:
    sums = [1.0] + [0.0] * size
    for edge in edges:
        sums[edge.stop] += sums[edge.first] * edge.weight
    return sums


class Weighing:
    """The chance of each bunsetsu that a text may have, from the paths of its windows."""

    def __init__(self, text: str, windows: Iterable[Paths], level: int = BUNSETSU) -> None:
        self.text, self._key = text, KEYS[level]
        self._chances: dict[Hashable, float] = defaultdict(float)
        self._windows: list[tuple[list[_Edge], int, float]] = []  # each with its last node, and the sum of its paths
        self._best_cost, self._least_cost, best = 0, 0, list[Bunsetsu]()
        for paths in windows:
            cheapest = sorted(paths, key=lambda path: path[0])
            self._add_window(_edges(cheapest, self._key), len(cheapest[0][1]))
            self._best_cost, self._least_cost = self._best_cost + paths[0][0], self._least_cost + cheapest[0][0]
            best += paths[0][1]
        self._best_share = self._share(best)

    def probability(self, cost: int, path: Path) -> float:
        """The best path has the share of its bunsetsu, and any other less, in step with its cost.

        One that is out of reach has none, since the sum leaves it out.
        """
        excess = max(0, cost - self._best_cost)
        by_cost = self._best_share * weight(excess) if excess <= REACH else 0.0
        return by_cost if self._least_cost == self._best_cost else min(by_cost, self._share(path))

    def confidence(self, bunsetsu: Bunsetsu) -> float:
        return min(1.0, self._chances.get(self._key(bunsetsu), 0.0))

    def chances(self, cost: int, path: Path) -> list[Chances]:
        probability = self.probability(cost, path)
        return [(max(probability, self.confidence(bunsetsu)), probability) for bunsetsu in path]

    def _share(self, path: Iterable[Bunsetsu]) -> float:
        """The share of all the weight that goes to paths with just these bunsetsu."""
        keys, share = set(map(self._key, path)), 1.0
        for edges, size, total in self._windows:
            share *= _forward([edge for edge in edges if keys.issuperset(edge.keys)], size)[size] / total
        return share

    def _add_window(self, edges: list[_Edge], size: int) -> None:
        forward, backward = _forward(edges, size), [0.0] * size + [1.0]
        for edge in reversed(edges):
            backward[edge.first] += edge.weight * backward[edge.stop]
        for edge in edges:
            for key in edge.keys:
                self._chances[key] += forward[edge.first] * edge.weight * backward[edge.stop] / forward[size]
        self._windows.append((edges, size, forward[size]))


class Weigher:
    """Gives an engine's parses their chances. Those of one n-best list share one search."""

    def __init__(self, pool: WorkerPool) -> None:
        self._pool = pool
        self.last: Weighing | None = None

    def __call__(self, analysers: LazyAnalysers, text: str, cost: int, path: Path) -> list[Chances]:
        weighing = self.last
        if weighing is None or weighing.text != text:
            weighing = self.last = Weighing(text, near_paths(self._pool, analysers, text, BUNSETSU))
        return weighing.chances(cost, path)
