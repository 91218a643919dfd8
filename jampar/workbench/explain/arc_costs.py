"""What the cheapest tree with each arc costs, by inside and outside costs over the chart of support/projective.py."""

from collections.abc import Iterator

from jampar.limits import UNREACHED
from jampar.support.projective import Decoder

Table = list[dict[int, int]]  # by a span's end, and then its start


def excesses(decoder: Decoder) -> dict[tuple[int, int], int]:
    """For each (dependent, head) that some tree has, how much more the cheapest such tree costs than the best."""
    last = decoder.size - 1
    arcs = [
        {at: decoder.arc_cost(at, head) for at in range(decoder.first_dependent(head), head)}
        for head in range(last + 1)
    ]
    inside: Table = [{end: 0} for end in range(last + 1)]
    for end in range(last + 1):
        for start, splits in _spans(decoder, end):
            inside[end][start] = min([inside[at][start] + arcs[end][at] + inside[end][at + 1] for at in splits])
    outside: Table = [dict.fromkeys(spans, UNREACHED) for spans in inside]
    outside[last][0] = 0
    found: dict[tuple[int, int], int] = {}
    for end in range(last, 0, -1):
        for start, splits in reversed(list(_spans(decoder, end))):
            for at in splits if outside[end][start] < UNREACHED else ():
                left, right, around = inside[at][start], inside[end][at + 1], outside[end][start] + arcs[end][at]
                outside[at][start] = min(outside[at][start], around + right)
                outside[end][at + 1] = min(outside[end][at + 1], around + left)
                found[at, end] = min(found.get((at, end), UNREACHED), left + around + right - inside[last][0])
    return found


def _spans(decoder: Decoder, end: int) -> Iterator[tuple[int, range]]:
    """The start of each span that ends at a node, the shortest first, and where the span may be split."""
    nearest = decoder.first_dependent(end)
    for start in [*range(end - 1, nearest - 1, -1), *[0] * (nearest > 0)]:
        yield start, range(max(start, nearest), end if start == 0 else min(end, start + decoder.reach + 1))
