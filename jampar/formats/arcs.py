"""Where the arcs go over one row of a picture. The arcs to one head share a line, as they cannot cross."""

from collections.abc import Sequence
from typing import NamedTuple


class Bundle(NamedTuple):
    """The arcs to one head, as far as they are in a row. Indices are those of the whole path."""

    head: int  # it may be in a later row
    dependents: list[int]  # those in this row
    from_above: bool  # whether it has others in an earlier row
    lane: int  # from 1, upwards


def bundles(heads: Sequence[int | None], rows: Sequence[range]) -> list[list[Bundle]]:
    """Those of each row. An arc that only passes over a row is not drawn there."""
    first = {head: at for at, head in reversed(list(enumerate(heads))) if head is not None}
    return [_bundles(heads, row, first) for row in rows]


def _bundles(heads: Sequence[int | None], row: range, first: dict[int, int]) -> list[Bundle]:
    dependents: dict[int, list[int]] = {at: [] for at in row if at in first}
    for at in row:
        if (head := heads[at]) is not None:
            dependents.setdefault(head, []).append(at)
    found: list[Bundle] = []
    for head, inside in sorted(dependents.items()):
        from_above = head in row and first[head] < row.start
        start = row.start - 1 if from_above else inside[0]
        lane = 1 + max([bundle.lane for bundle in found if bundle.head > start], default=0)
        found.append(Bundle(head, inside, from_above, lane))
    return found
