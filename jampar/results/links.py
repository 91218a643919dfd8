"""Cuts a path into sentences, and has the bunsetsu of each joined by dependencies and weighed."""

from bisect import bisect_left
from functools import cache
from itertools import pairwise
from typing import TYPE_CHECKING, Any

from jampar.morphology.pos import pos_tree
from jampar.results.analysers import LazyAnalysers

if TYPE_CHECKING:
    from jampar.dependencies.attributes import BunsetsuInput
    from jampar.dependencies.scorer import Arc

_RIVALS = 20


def arcs_of(text: str, path: "list[BunsetsuInput]", analysers: LazyAnalysers | None) -> "list[Arc | None]":
    """The arc from each bunsetsu, or None from the last of a sentence."""
    analysers = analysers or shipped_analysers()
    arcs: list[Arc | None] = []
    for start, stop in sentence_ranges(text, path, analysers):
        arcs += analysers.dependencies.arcs(path[start:stop], start)
    return arcs


def chances_of(
    text: str, cost: int, path: tuple[Any, ...], analysers: LazyAnalysers | None
) -> list[tuple[float, float]]:
    """The confidence of each bunsetsu of a path, with the path's probability."""
    if analysers is not None:
        return analysers.chances(analysers, text, cost, path)
    from jampar.parser import parse  # an earlier release pickled the path, so its cost is another model's

    spans, parses = [(b.start, b.end) for b in path], parse(text, _RIVALS, distinct="bunsetsu")
    known = {(b.start, b.end): b.confidence for other in reversed(parses) for b in other.bunsetsu}
    same = [other.probability for other in parses if [(b.start, b.end) for b in other.bunsetsu] == spans]
    return [(known.get(span, 0.0), sum(same, 0.0)) for span in spans]


def sentence_ranges(text: str, path: "list[BunsetsuInput]", analysers: LazyAnalysers) -> list[tuple[int, int]]:
    """The bunsetsu of each sentence. One that lies across the end of a sentence goes with its first word."""
    if len(path) < 2 or not _marks().may_end_before(text, _anchor(path[-1])):
        return [(0, len(path))]
    later = analysers.sentence_spans(text)[1:]
    return list(pairwise(sorted({0, len(path), *[bisect_left(path, start, key=_anchor) for start, _ in later]})))


def _anchor(bunsetsu: "BunsetsuInput") -> Any:
    """Where a bunsetsu's first word starts, or if it is all symbols, where it does itself."""
    morphemes: tuple[Any, ...] = bunsetsu[0]
    symbols = _symbols()
    for morpheme in morphemes:
        if morpheme.pos not in symbols:
            return morpheme.start
    return morphemes[0].start


@cache
def _symbols() -> frozenset[str]:
    return frozenset([pos.symbol for pos in pos_tree() if pos.has("symbol")])


@cache
def _marks() -> Any:
    from jampar.text.sentence_marks import marks

    return marks()


@cache
def shipped_analysers() -> LazyAnalysers:
    """The shipped analysers, for a parse that was pickled without what it is asked for."""
    from jampar.grammar.loading import load_grammar
    from jampar.model.model import default_model
    from jampar.text.splitting import BoundaryOracle

    return LazyAnalysers(load_grammar(), default_model(), BoundaryOracle)
