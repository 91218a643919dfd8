# cython: nonecheck=True, boundscheck=True
"""The base phrases of a bunsetsu, which are the `+` lines of KNP's format."""

from bisect import bisect_right
from functools import cache

from jampar.morphology.juman import juman
from jampar.morphology.pos import pos_tree
from jampar.morphology.upos import known_symbol
from jampar.results.bunsetsu import Bunsetsu
from jampar.results.compound import Compound
from jampar.results.shape import structure_of


def base_phrases(bunsetsu: Bunsetsu) -> list[tuple[int, int]]:
    """Each base phrase of a bunsetsu: the index of its first word, and of the phrase it depends on or -1."""
    words = bunsetsu._whole_words()
    if len(words) == 1:
        return [(0, -1)]
    decided = _decided(bunsetsu) if bunsetsu._spans else None
    starts = [0]
    for at in range(1, len(words)):
        previous, word = words[at - 1], words[at]
        is_start = decided.get(word._offset) if decided else None
        if is_start is None:
            # A word that was cut from a morpheme at a space is not the start of one.
            is_start = (
                _is_starter(word._first._pos)
                and previous._row[previous._stop - 1].pos not in juman().openers
                and (not previous._surface.isspace() or word._first in bunsetsu._morphemes)
            )
        if is_start:
            starts.append(at)
    if len(starts) < 3:  # so the compounds' arcs have no say
        return [(0, -1)] if len(starts) == 1 else [(0, 1), (starts[1], -1)]
    return list(zip(starts, _heads([words[at].start for at in starts], bunsetsu._analysed()), strict=True))


def _decided(bunsetsu: Bunsetsu) -> dict[int, bool]:
    """Whether a base phrase starts at each place inside a compound where a word does."""
    decided = {}
    for number, span in enumerate(bunsetsu._spans):
        inside = bunsetsu._morphemes[span[0] : span[1]]
        if bunsetsu._analysers is None:  # it came from a pickle
            starts = list(bunsetsu._analysed()[number].phrases)
        else:
            starts = [phrase.start for phrase in structure_of(inside, bunsetsu._analysers.compounds).phrases]
        for at in range(1, len(inside)):
            decided[inside[at].start] = at in starts
    return decided


@cache
def _is_starter(symbol: str) -> bool:
    """Whether a class starts a base phrase. A verb or adjective inside a bunsetsu never does."""
    symbol = known_symbol(symbol)
    return pos_tree()[symbol].form is None and symbol in juman().phrase_starters


def _heads(offsets: list[int], compounds: tuple[Compound, ...]) -> list[int]:
    """The head of each phrase: the next, unless a compound's arc says otherwise."""
    heads = [*range(1, len(offsets)), -1]
    for compound in compounds:
        for dependent, head, _ in compound.arcs:
            source = bisect_right(offsets, compound.words[dependent].start) - 1
            target = bisect_right(offsets, compound.words[head].start) - 1
            if target > source:
                heads[source] = max(heads[source], target)
    return heads
