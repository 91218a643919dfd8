"""A short unit while it is being labelled."""

import cython

from jampar.linear.passage import Item, Passage
from jampar.support.sparse import key_of


class Tag:
    """A universal part of speech with UniDic's, which is without the type of conjugation."""

    def __init__(self, upos: str, xpos: str) -> None:
        self.upos, self.xpos = upos, xpos
        self.universal, self.key = key_of(upos), key_of(upos + xpos)


@cython.no_gc
@cython.cclass
class ShortUnit:
    start: int
    end: int
    key: int
    first: Item  # our words in which it starts and ends
    last: Item
    place: int  # in its bunsetsu: 0 before the head word, 1 in it, and 2 after it
    opens: bool  # whether it starts its bunsetsu
    tag: Tag
    attachment: str
    head: int
    deprel: str


def units_of(passage: Passage, spans: list[tuple[int, int]]) -> list[ShortUnit]:
    units, number = [], 0
    for start, end in spans:
        unit = ShortUnit.__new__(ShortUnit)
        unit.start, unit.end, unit.key, unit.head = start, end, passage.extended(0, start, end), -1
        item = passage.items[number]
        while item.end <= start:
            number += 1
            item = passage.items[number]
        unit.first, first, chunk = item, number, passage.chunks[item.chunk]
        while item.end < end:
            number += 1
            item = passage.items[number]
        unit.last, unit.place = item, 0 if number < chunk.content else 1 if first <= chunk.content else 2
        unit.opens = first == chunk.first and start == unit.first.start
        units.append(unit)
    return units
