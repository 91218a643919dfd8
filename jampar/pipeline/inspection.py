"""Runs single stages, and copies what they made into Python objects, for the workbench and for training."""

from collections.abc import Collection

import cython

from jampar.chart.structs import NONE
from jampar.chart.views import EdgeView, LeafView, LinkView
from jampar.grammar.compiler import Grammar
from jampar.lattice.constraint import Constraint
from jampar.limits import BOUNDLESS, RIVAL_MARGIN, RIVALS
from jampar.lookup.candidate import Candidate
from jampar.lookup.structs import UNCUT
from jampar.pipeline.search import Search
from jampar.pipeline.worker import Job, Worker

if not cython.compiled:
    from jampar.chart.structs import Edge, edge_array
    from jampar.pipeline.building import words_of
    from jampar.support.arena import Array

_WIDEST_BEAM = 4000


def columns(job: Job, worker: Worker, starts: Collection[int]) -> list[Candidate]:
    """The words of the triangle table that start at some positions."""
    search, words = worker.full.search, []
    search.turn_to(job.request.text)
    table = search.table
    table.arena, table.stop, table.reach, table.with_user_words = job.memory.arena, job.normalised.size, 0, True
    for start in starts:
        if not job.request.text.flags[start] & UNCUT:
            table.fill(start, True)
            node = table.column
            while node:
                search.scorer.expect(node)  # which sets its shape
                words.append(job.lexicon_set.candidate(node, job.request.text))
                table.reach, node = max(table.reach, node.end), node.next
    return words


def splits(job: Job, worker: Worker, constraint: Constraint, n: int) -> list[tuple[int, list[Candidate]]]:
    """The n cheapest ways to take a whole text for one noun phrase, each as its cost and words."""
    search = worker.open(job, constraint, (), False)
    found: list[tuple[int, list[Candidate]]] = []
    beam, chart, extractor = RIVAL_MARGIN, search.chart, search.extractor
    if search.coarse.best < BOUNDLESS:
        search.lattice.forward(BOUNDLESS)
    while search.coarse.best < BOUNDLESS and search.lattice.best < BOUNDLESS:
        chart.wants_noun = True
        chart.fill(beam, BOUNDLESS)
        chart.wants_noun = False
        extractor.turn_to_window(job.request, 0, job.normalised.size)
        extractor.turn_to_chart()
        first, last = search.lattice.first_leaf, search.lattice.last_leaf
        extractor.find_splits(extractor.whole_nouns().next, first, True, last, True, max(n, RIVALS), beam)
        split, count = extractor.splits, 0
        while split:
            split, count = split.next, count + 1
        if count >= n or beam >= _WIDEST_BEAM:
            split = extractor.splits
            while split:
                found.append((split.cost, words_of(split.steps, job)))
                split = split.next
            break
        beam *= 2
    worker.lift(job)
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


def unpruned_chart(job: Job, worker: Worker, grammar: Grammar, constraint: Constraint) -> ChartCopy | None:
    """Every leaf, and every edge that the rules and the constraint allow, whether or not a path can use it."""
    search = worker.open(job, constraint, (), True)
    if search.coarse.best < BOUNDLESS:
        search.lattice.forward(BOUNDLESS)
    worker.lift(job)
    if search.coarse.best >= BOUNDLESS or search.lattice.best >= BOUNDLESS:
        return None
    search.chart.selective = False
    search.chart.fill(BOUNDLESS, BOUNDLESS)
    search.chart.selective = True
    return ChartCopy(job, search, grammar, False)


def last_chart(job: Job, worker: Worker, grammar: Grammar) -> ChartCopy | None:
    """Of a job that the worker has just answered under the whole grammar. None if that took several windows."""
    return None if job.request.windows.next else ChartCopy(job, worker.full.search, grammar, True)
