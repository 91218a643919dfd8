"""The feature templates of an arc's linear score, which is added to the network's. The two err in different places.

A template joins attributes of the dependent (d), of the head (h), of their neighbours (d+1, h-1) and of the pair. A
feature's place in the table of weights is a sum with one term for each, so a side is summed once a bunsetsu.
"""

from typing import NamedTuple

from jampar.dependencies.attributes import NAMES, PAIR_RANGES, PAIR_VALUES
from jampar.dictionary.lexicon import text_hash

TEMPLATES = (
    "d.marked h.marked range",
    "d.marked h.class range",
    "d.marked h.kind range",
    "d.marked h.place range",
    "d.marked h.marked commas",
    "d.marked h.word",
    "d.word d.ending h.word",
    "d.ending h.word adjacent",
    "d.word d.marked h.marked",
    "d.word d.marked range",
    "d.word d.marked h.kind",
    "d.tail d.closing h.tail h.closing",
    "d.phrase h.phrase adjacent",
    "d.marked h.word h.ending",
    "d.marked h.opener h.class",
    "d.marked head_likeness range",
    "d.marked start_likeness h.class",
    "d.marked brackets h.closing",
    "d.marked d+1.marked h.marked",
    "d.marked d+1.kind adjacent",
    "d.marked h.marked h+1.kind",
    "d.marked h.marked h+1.word",
    "d.marked h-1.marked h.kind",
    "d-1.marked d.marked h.marked adjacent",
    "d.last_letter d.ending h.last_letter",
    "d.class d.marked h.class adjacent",
    "d.marked h.first_word adjacent",
    "d.kind h.kind commas range",
    "d.second_last d.marked h.marked",
    "d.word d.ending h.word h.ending",
    "d-1.ending d.word d.ending adjacent",
    "d.marked h.kind h+1.marked",
)
TABLE_BITS = 19
TERM_SHIFT = 20  # a term is the bits of key × multiplier from here up

# Coarser views of the distance, by each of its values
_DISTANCES = {"adjacent": [0] + [1] * 11, "range": [0, 1, 2, 2, 2, 3, 3, 3, 3, 3, 4, 4]}


class TemplateTerm(NamedTuple):
    template: int
    side: int  # 0 for the dependent and 1 for the head
    step: int  # to a neighbour; beyond the sentence, the term is 0
    attribute: int
    multiplier: int


def terms() -> list[TemplateTerm]:
    return [
        TemplateTerm(
            number, "dh".index(name[0]), int(name[1:dot] or 0), NAMES.index(name[dot + 1 :]), _hash(template, name)
        )
        for number, template in enumerate(TEMPLATES)
        for name in template.split()
        if (dot := name.find(".")) > 0
    ]


def pair_terms() -> list[list[int]]:
    """What each value of a pair's attributes adds to the place of each template."""
    table = [[0] * len(TEMPLATES) for _ in range(PAIR_VALUES)]
    for number, template in enumerate(TEMPLATES):
        for name in (name for name in template.split() if "." not in name):
            values = PAIR_RANGES["distance" if name in _DISTANCES else name]
            for value, seen_as in zip(values, _DISTANCES.get(name, values), strict=True):
                table[value][number] += _hash(template, f"{name} {seen_as}") ** 2 >> TERM_SHIFT & (1 << TABLE_BITS) - 1
    return table


def _hash(template: str, name: str) -> int:
    return text_hash(f"{template}:{name}") | 1
