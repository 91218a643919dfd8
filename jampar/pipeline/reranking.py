"""Ranks the grammar's best paths again, with the encoder's scores of their bunsetsu boundaries.

Each window of the search is ranked by itself, and the changes within one are combined, so that a long text gains too.
"""

from collections.abc import Container
from operator import itemgetter
from typing import TYPE_CHECKING

from jampar.options import BUNSETSU, PATHS, WORDS, Options
from jampar.pipeline.confidence import KEYS, Path, Paths, Rival, rivals
from jampar.results.bunsetsu import Bunsetsu
from jampar.results.parse import Parse
from jampar.search.job import Variant, merged

if TYPE_CHECKING:
    from jampar.encoder.evidence import Evidence

RIVALS = Options(100, BUNSETSU, 350, per_window=True)  # the paths among which the best is chosen

_SCALE = 40  # the cost of one unit of log odds
_COST = itemgetter(0)


def rescored(paths: Paths, evidence: "Evidence") -> Paths:
    """A window's paths in the same order. Each costs more by as much as the encoder prefers the first to it."""
    offsets = sorted({bunsetsu.start for _, path in paths for bunsetsu in path})
    scores = dict(zip(offsets, [round(_SCALE * score) for score in evidence.boundaries(offsets)], strict=True))
    gains = [sum([scores[bunsetsu.start] for bunsetsu in path]) for _, path in paths]
    return [(cost + gains[0] - gain, path) for (cost, path), gain in zip(paths, gains, strict=True)]


def reranked(paths: Paths, held: Container[Bunsetsu]) -> Paths:
    """Sort a window's paths. The best keeps each bunsetsu of the first that is `held`."""
    kept, whole = [bunsetsu for bunsetsu in paths[0][1] if bunsetsu in held], _combined(paths, held)
    if all(_ends(path) != _ends(whole[1]) for _, path in paths):
        paths = [*paths, whole]
    best = min([found for found in paths if all(bunsetsu in found[1] for bunsetsu in kept)], key=_COST)
    return _behind(best, [found for found in paths if found is not best])


def _combined(paths: Paths, held: Container[Bunsetsu]) -> tuple[int, Path]:
    """The first path with every local change that lowers its cost. A long window cannot list all such paths."""
    (cost, path), chosen = paths[0], list[Rival]()
    for rival in sorted(rivals(paths, KEYS[PATHS]), key=lambda rival: rival.excess):
        is_apart = all(rival.first > other.stop or rival.stop < other.first for other in chosen)
        if rival.excess < 0 and is_apart and not any(bunsetsu in held for bunsetsu in path[rival.first : rival.stop]):
            chosen.append(rival)
    for first, stop, bunsetsu, excess in sorted(chosen, key=lambda rival: -rival.first):
        cost, path = cost + excess, path[:first] + bunsetsu + path[stop:]
    return cost, path


def joined(ranked: Paths, others: Paths, level: int) -> Paths:
    """The best of a window's rivals, and then the paths of another list and the rivals that it lacks."""
    distinct: dict[object, tuple[int, Path]] = {}
    for found in (ranked[0], *others, *ranked[1:]):
        keys = (
            tuple([word.end for bunsetsu in found[1] for word in bunsetsu.words])
            if level == WORDS
            else tuple(map(KEYS[level], found[1]))
        )
        distinct.setdefault(keys, found)
    best, *rest = distinct.values()
    return _behind(best, rest)


def _ends(path: Path) -> list[int]:
    return [bunsetsu.end for bunsetsu in path]


def _behind(best: tuple[int, Path], rest: Paths) -> Paths:
    """A cheaper path that may not be the best comes just after it."""
    return [best, *sorted([(cost if cost >= best[0] else best[0] + 1, path) for cost, path in rest], key=_COST)]


def best_parses(text: str, windows: list[Paths], options: Options) -> list[Parse]:
    """The n cheapest ways to take one path through each window."""
    found: list[Variant] = [(0, {})]
    for place, paths in enumerate(windows):
        excesses = [cost - paths[0][0] for cost, _ in paths[: options.n]]
        found = [variant for variant in merged(found, excesses, place, options.n) if variant[0] <= options.within]
    least, best = sum([paths[0][0] for paths in windows]), [paths[0][1] for paths in windows]
    ranks = {excess: rank for rank, excess in enumerate(dict(found), 1)}
    return [
        Parse(text, ranks[excess], least + excess, best, {at: windows[at][rank][1] for at, rank in changes.items()})
        for excess, changes in found
    ]
