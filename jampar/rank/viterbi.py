"""Viterbi over bunsetsu (section 4.5 of the jampar paper).

Its nodes are edges like the chart's, so that one n-best pass serves both. A path is the entry to
a bunsetsu and then the bunsetsu; an entry is a path and then a boundary.
"""

import cython

from jampar.chart.chart import Chart
from jampar.chart.forest import Edge
from jampar.lattice.leaves import Leaf
from jampar.limits import NEVER

if not cython.compiled:
    from jampar.chart.forest import morpheme_edge, new_edge, signature_of


class Viterbi:
    def __init__(self, chart: Chart) -> None:
        self.size = chart.size
        self.paths: list[Edge | None] = [None] * len(chart.leaves)  # by last leaf
        self._entries: list[Edge | None] = [None] * len(chart.leaves)  # by the leaf that they lead to
        self._run(chart)
        self.goal = self._entries[len(chart.leaves) - 1]

    def _run(self, chart: Chart) -> None:
        bos = morpheme_edge(chart.leaves[0])
        bos.cost = 0
        self.paths[0] = bos
        at = 0
        for leaf in chart.leaves:
            if leaf.opens:
                self._enter(leaf)
            while at < len(chart.bunsetsu):
                bunsetsu = chart.bunsetsu[at]
                if bunsetsu.last is not leaf:
                    break
                self._extend(bunsetsu)
                at += 1

    def _enter(self, leaf: Leaf) -> None:
        boundary = signature_of(2, leaf.start, 0)
        link = leaf.link
        while link is not None:
            path = self.paths[link.left.index]
            if path is not None and link.across < NEVER:
                self._add(self._entries, leaf.index, None, path, path.cost + link.across, boundary)
            link = link.next

    def _extend(self, bunsetsu: Edge) -> None:
        entry = self._entries[bunsetsu.first.index]
        if entry is not None:
            self._add(self.paths, bunsetsu.last.index, entry, bunsetsu, entry.cost + bunsetsu.cost, 0)

    def _add(self, nodes: list[Edge | None], index: int, left: Edge | None, right: Edge, cost: int, mark: int) -> None:
        node = nodes[index]
        if node is None:
            nodes[index] = new_edge(self.size, left, right, None, cost, mark)
            self.size += 1
        else:
            node.add(left, right, None, cost, mark)
