"""Paths as the ranker costed them, for training and for explaining."""

import cython

from jampar.grammar.automaton import Rule
from jampar.limits import NEVER
from jampar.lookup.candidate import Candidate
from jampar.lookup.categories import Categories
from jampar.options import LATTICE_PATH
from jampar.search.beam import Search
from jampar.search.job import Job, variants
from jampar.search.structs import COMPOUND, ENDING, RULE
from jampar.search.worker import Worker

if cython.compiled:
    from cython import NULL
else:
    from jampar.lookup.structs import Category, Node
    from jampar.search.structs import DerivationStep, Path
    from jampar.support.arena import NULL


class Trace:
    """One path. The lists have an item for each word and each end of the text. A link is the one before its word."""

    words: list[Candidate]
    opens: list[bool]  # whether a bunsetsu starts with the word
    costs: list[int]
    links: list[int]
    written_links: list[int]  # the part of each that the grammar wrote
    rules: list[tuple[Rule, int, int, int]]  # each with its start and end, and how many words come before it
    compounds: list[list[Candidate]]
    cost: int
    _job: Job
    _categories: Categories
    _last: Category
    _starts: list[int]  # of the nodes that no rule has taken yet
    _end: int
    _link: int
    _opens: bool

    def __init__(self, job: Job, categories: Categories) -> None:
        self._job, self._categories = job, categories
        self.words, self.opens, self.costs, self.links, self.written_links = [], [], [], [], []
        self.rules, self.compounds, self._starts = [], [], []
        self.cost, self._last, self._link, self._opens = 0, NULL, 0, True

    def add_word(self, node: Node, cost: int, link: int, opens: bool) -> None:
        written = 0
        if self._last:
            self._categories.connect(self._last, node.first)
            written = self._categories.written_across if opens else self._categories.written_inside
        self.words.append(self._job.lexicon_set.candidate(node, self._job.request.text))
        self.opens.append(opens)
        self.costs.append(cost)
        self.links.append(link)
        self.written_links.append(written)
        self._last = node.last

    def add_path(self, path: Path) -> None:
        item = path.items
        while item:
            self._link, self._opens = item.link, True
            self._add_steps(item.bunsetsu.steps)
            item = item.next
        self.cost += path.cost

    def _add_steps(self, step: DerivationStep) -> None:
        while step:
            self._link += step.link
            if step.kind == RULE:
                rule = self._job.rules()[step.rule]
                del self._starts[len(self._starts) - rule.arity + 1 :]
                self.rules.append((rule, self._starts[len(self._starts) - 1], self._end, len(self.words)))
            elif step.kind == COMPOUND:
                known = len(self.words)
                self._add_steps(step.splits.steps)
                self.compounds.append(self.words[known:])
            elif step.kind == ENDING:
                self._starts.append(self._end)
                self._end = self.words[len(self.words) - 1].end
            else:
                self.add_word(step.node, step.cost, self._link, self._opens)
                self._starts.append(step.node.start)
                self._end, self._link, self._opens = step.node.split, 0, False
            step = step.next


def traces(job: Job, worker: Worker) -> list[Trace]:
    """Answer a job, and trace its paths in their order."""
    worker.answer([job])
    if not job.request.found:
        return []
    search = worker.searched(job)
    if job.options.goal == LATTICE_PATH:
        return [_lattice_trace(job, search)] if search.lattice.best < NEVER else []
    found, arena = [], job.memory.arena
    for _, ranks in variants(job):
        trace, window, place = Trace(job, search.table.categories), job.request.windows, 0
        trace.add_word(search.table.edge(job.lexicon_set.bos_class, 0, arena), 0, 0, True)
        while window:
            path = window.paths
            for _ in range(ranks.get(place, 0)):
                path = path.next
            trace.add_path(path)
            window, place = window.next, place + 1
        rest = trace.cost - sum(trace.costs) - sum(trace.links) - sum([rule[0].cost for rule in trace.rules])
        trace.add_word(search.table.edge(job.lexicon_set.eos_class, job.normalised.size, arena), 0, rest, True)
        found.append(trace)
    return found


def _lattice_trace(job: Job, search: Search) -> Trace:
    """Trace the cheapest path of the lattice, whose beam was 0."""
    leaf = search.lattice.last_leaf
    leaf.next = NULL
    while leaf.links:
        leaf.links.left.next, leaf = leaf, leaf.links.left
    trace = Trace(job, search.table.categories)
    while leaf:
        if not leaf.is_ending:
            trace.add_word(leaf.node, 0, 0, not leaf.links or leaf.links.across <= leaf.links.inside)
        leaf = leaf.next
    return trace
