"""Viterbi over bunsetsu (section 4.5 of the jampar paper).

Its nodes are edges like the chart's, so that one n-best pass serves both. A path is the entry to
a bunsetsu and then the bunsetsu; an entry is a path and then a boundary.
"""

import cython

from jampar.chart.chart import Chart
from jampar.chart.structs import NONE
from jampar.limits import NEVER

if cython.compiled:
    from cython import NULL
else:
    from jampar.chart.structs import Cell, Edge
    from jampar.lattice.structs import Leaf
    from jampar.support.arena import NULL


def viterbi(chart: Chart) -> None:
    """Fill in the entry and the path of each cell. The last cell's entry is the edge of all whole paths, if any."""
    leaf = chart.lattice.first_leaf
    chart.cells[0].path = chart.forest.morpheme(leaf)
    chart.cells[0].path.signature = chart.cells[0].path.packed_signature = 0
    while leaf:
        if leaf.opens:
            _enter(chart, leaf)
        _extend(chart, chart.cells[leaf.index], chart.cells[leaf.index].bunsetsu)
        leaf = leaf.next


def _enter(chart: Chart, leaf: Leaf) -> None:
    cell, link, mark = chart.cells[leaf.index], leaf.links, chart.forest.boundary_mark(leaf)
    while link:
        path = chart.cells[link.left.index].path
        if path and link.across < NEVER:
            cell.entry = _with(chart, cell.entry, NULL, path, path.cost + link.across, mark)
        link = link.next


def _extend(chart: Chart, cell: Cell, latest: Edge) -> None:
    """Extend paths by the bunsetsu that end at a cell, in the order made, since the first wins a tie."""
    bunsetsu: Edge = NULL
    while latest:
        following = latest.next
        latest.next, bunsetsu, latest = bunsetsu, latest, following
    cell.bunsetsu = bunsetsu
    while bunsetsu:
        entry = chart.cells[bunsetsu.first.index].entry
        if entry:
            cell.path = _with(chart, cell.path, entry, bunsetsu, entry.cost + bunsetsu.cost, 0)
        bunsetsu = bunsetsu.next


def _with(chart: Chart, node: Edge, left: Edge, right: Edge, cost: int, mark: int) -> Edge:
    if not node:
        return chart.forest.edge(left, right, NONE, cost, mark)
    chart.forest.add(node, left, right, NONE, cost, mark)
    return node
