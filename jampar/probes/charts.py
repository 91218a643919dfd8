"""Runs single stages, and copies what they made into Python objects, for the workbench and for training."""

from collections.abc import Collection

import cython

from jampar.chart.structs import NONE
from jampar.grammar.compiler import Grammar
from jampar.limits import RIVALS
from jampar.lookup.candidate import Candidate
from jampar.lookup.structs import UNCUT
from jampar.options import BEST_PATHS
from jampar.probes.views import EdgeView, LeafView, LinkView
from jampar.search.beam import Search
from jampar.search.job import Job
from jampar.search.worker import Worker

if not cython.compiled:
    from jampar.chart.structs import Edge, edge_array
    from jampar.search.job import candidates_of
    from jampar.support.arena import Array


def columns(job: Job, worker: Worker, starts: Collection[int]) -> list[Candidate]:
    """The words of the triangle table that start at some positions."""
    search, words = worker.full.search, []
    table = search.table
    search.coarse.reset(job.request.text, job.options, False)
    table.begin(job.options, 0, job.normalised.size, job.memory.arena)
    for start in starts:
        if not job.request.text.flags[start] & UNCUT:
            table.fill(start, True)
            node = table.column
            while node:
                search.scorer.prefetch(node)  # which sets its shape
                words.append(job.lexicon_set.candidate(node, job.request.text))
                table.note_reached(node.end)
                node = node.next
    return words


def splits(job: Job, worker: Worker) -> list[tuple[int, list[Candidate]]] | None:
    """Answer a job whose goal is ONE_NOUN: the cost and words of each split in its beam. None if no beam has any."""
    worker.answer([job])
    if not job.request.found:
        return None
    extractor, lattice, found = worker.full.search.extractor, worker.full.search.lattice, []
    extractor.reset(job.request, 1, 0, job.normalised.size)
    nouns, count = extractor.whole_nouns().next, max(job.options.n, RIVALS)
    extractor.find_splits(nouns, lattice.first_leaf, True, lattice.last_leaf, True, count, job.options.beam)
    split = extractor.splits
    while split:
        found.append((split.cost, candidates_of(split.steps, job)))
        split = split.next
    return found


class ChartCopy:
    """The chart that a search made last."""

    leaves: list[LeafView]
    edges: list[EdgeView]  # in the order made
    goal: EdgeView | None
    _views: list[EdgeView]  # by index, the ranker's too
    _morphemes: list[EdgeView]
    _grammar: Grammar

    def __init__(self, job: Job, search: Search, grammar: Grammar, ranked: bool) -> None:
        self._grammar, self.leaves, self.goal = grammar, [], None
        self._copy(job, search, ranked)

    def _copy(self, job: Job, search: Search, ranked: bool) -> None:
        self._copy_leaves(job, search)
        self._morphemes = list(map(EdgeView.of_morpheme, self.leaves))
        size = search.chart.forest.size
        self._views = [EdgeView(index) for index in range(size)]
        edges: Array[Edge] = edge_array(job.memory.arena, size)
        edge, made = search.chart.last_edge, 0
        while edge:
            edges[edge.index], edge, made = edge, edge.earlier, made + 1
        for index in range(search.lattice.leaf_count):
            cell = search.chart.cells[index]
            if cell.entry:
                edges[cell.entry.index] = cell.entry
            if cell.path and index > 0:
                edges[cell.path.index] = cell.path
        for index in range(size):
            self._copy_edge(edges[index], self._views[index])
        self.edges = self._views[:made]
        if ranked:
            self.goal = self._view(search.goal)

    def _copy_leaves(self, job: Job, search: Search) -> None:
        leaf, words = search.lattice.first_leaf, {}
        while leaf:
            if leaf.node.number not in words:
                words[leaf.node.number] = job.lexicon_set.candidate(leaf.node, job.request.text)
            view = LeafView(words[leaf.node.number], leaf.is_ending, leaf.start, leaf.end, leaf.cost, leaf.index)
            link = leaf.links
            while link:
                view.links.append(LinkView(self.leaves[link.left.index], link.inside, link.across))
                link = link.next
            self.leaves.append(view)
            leaf = leaf.next

    def _copy_edge(self, edge: Edge, view: EdgeView) -> None:
        tree = self._grammar.tree
        view.first, view.last, view.compound = (
            self.leaves[edge.first.index],
            self.leaves[edge.last.index],
            edge.compound,
        )
        view.symbol = None if edge.symbol == NONE else tree.numbered_symbols[edge.symbol]
        view.state = None if edge.state == NONE else tree.states[edge.state]
        self._copy_hyperedge(edge, view)
        other = edge.others
        while other:
            view.others.insert(0, self._copy_hyperedge(other, EdgeView(NONE)))
            other = other.others

    def _copy_hyperedge(self, edge: Edge, view: EdgeView) -> EdgeView:
        view.left, view.right, view.cost = self._view(edge.left), self._view(edge.right), edge.cost
        view.rule = None if edge.rule == NONE else self._grammar.tables.rules[edge.rule]
        return view

    def _view(self, edge: Edge) -> EdgeView | None:
        if not edge:
            return None
        return self._morphemes[edge.last.index] if edge.index == NONE else self._views[edge.index]


def last_chart(job: Job, worker: Worker, grammar: Grammar) -> ChartCopy | None:
    """Answer a probe's job and copy its last chart. None if it has no path, or took several windows."""
    worker.answer([job])
    if not job.request.found or (job.request.windows and job.request.windows.next):
        return None
    return ChartCopy(job, worker.full.search, grammar, job.options.goal == BEST_PATHS)
