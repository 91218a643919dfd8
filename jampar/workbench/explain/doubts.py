"""The places where a parse is in doubt. An n-best list has each rival in every combination, and this has it once."""

from collections.abc import Hashable, Iterator
from typing import NamedTuple

from jampar.options import BUNSETSU, PATHS
from jampar.pipeline.confidence import KEYS, Path, Rival, near_paths, rivals, weight
from jampar.pipeline.engine import Engine
from jampar.results.path_line import phrase_line
from jampar.workbench.columns import aligned

_LEAST_SHOWN = 0.05  # the chance of a rival


class Alternative(NamedTuple):
    bunsetsu: Path
    excess: int
    chance: float  # among the choices of its place

    @property
    def line(self) -> str:
        return "|".join([phrase_line(bunsetsu.morphemes) for bunsetsu in self.bunsetsu])


def doubts(engine: Engine, text: str) -> list[list[Alternative]]:
    """For each doubtful place, what the best path has there and then its rivals. They cover the same span."""
    places = []
    for paths in near_paths(engine.pool, engine.analysers, text, PATHS):
        found = list(_without_repeats(paths[0][1], rivals(paths, KEYS[PATHS])))
        likely = [rival for rival in found if _chance(rival, found) >= _LEAST_SHOWN]
        places += [_choices(paths[0][1], group) for group in _overlapping(likely)]
    return places


def _without_repeats(best: Path, found: Iterator[Rival]) -> Iterator[Rival]:
    """Leave out a rival that repeats a change of a cheaper one, or has the same new bunsetsu with other words."""
    spans, seen = set(map(KEYS[BUNSETSU], best)), set[Hashable]()
    morphemes = {(m.start, m.end, m.pos) for bunsetsu in best for m in bunsetsu.morphemes}
    changes: list[set[Hashable]] = []
    for rival in found:
        cut = frozenset(map(KEYS[BUNSETSU], rival.bunsetsu)) - spans
        change = {*cut, *{(m.start, m.end, m.pos) for b in rival.bunsetsu for m in b.morphemes} - morphemes}
        if cut not in seen and not any(earlier <= change for earlier in changes):
            changes.append(change)
            seen |= {cut} if cut else set()
            yield rival


def _chance(rival: Rival, found: list[Rival]) -> float:
    competing = [other for other in found if other.first < rival.stop and rival.first < other.stop]
    return weight(rival.excess) / (1 + sum(weight(other.excess) for other in competing))


def _overlapping(found: list[Rival]) -> list[list[Rival]]:
    groups: list[list[Rival]] = []
    reached = 0
    for rival in sorted(found, key=lambda rival: rival.first):
        if rival.first >= reached:
            groups.append([])
        groups[-1].append(rival)
        reached = max(reached, rival.stop)
    return groups


def _choices(best: Path, group: list[Rival]) -> list[Alternative]:
    first, stop = group[0].first, max(rival.stop for rival in group)
    total = 1 + sum(weight(rival.excess) for rival in group)
    others = [
        Alternative(best[first : r.first] + r.bunsetsu + best[r.stop : stop], r.excess, weight(r.excess) / total)
        for r in sorted(group, key=lambda rival: rival.excess)
    ]
    return [Alternative(best[first:stop], 0, 1 / total), *others]


def explain_doubts(engine: Engine, text: str) -> list[str]:
    """A table of the doubtful places. It is empty if there are none."""
    rows = []
    for choices in doubts(engine, text):
        for at, choice in enumerate(choices):
            place = "" if at else f"{choice.bunsetsu[0].start}-{choice.bunsetsu[-1].end}"
            rows.append((place, f"{choice.chance:.0%}", f"{choice.excess:+}" if at else "", choice.line))
    return aligned([("in doubt", "chance", "extra cost"), *rows], right=[1, 2]) if rows else []
