"""Copies paths out of a forest, with the rival splits of their compounds."""

import cython

from jampar.chart.chart import Chart
from jampar.chart.structs import WORDS
from jampar.grammar.tables import IS_PACKED
from jampar.limits import NEVER, RIVAL_MARGIN, RIVALS
from jampar.pipeline.structs import COMPOUND, ENDING, RULE, WORD
from jampar.rank.nbest import NBest
from jampar.support.storage import Integers

if cython.compiled:
    from cython import NULL
else:
    from jampar.chart.structs import Edge
    from jampar.lattice.lattice import link_cost
    from jampar.lattice.structs import Leaf
    from jampar.lookup.structs import new_node
    from jampar.model.weights import mix
    from jampar.pipeline.structs import (
        Path,
        PathItem,
        Phrase,
        Request,
        Split,
        Step,
        new_path,
        new_path_item,
        new_phrase,
        new_split,
        new_step,
        phrase_array,
    )
    from jampar.rank.structs import Part, new_part
    from jampar.support.arena import NULL, Array, Ints, copy_struct, ints


class Extractor:
    chart: Chart
    paths: NBest
    splits: Split  # the answer of `find_splits`
    unpacked: NBest
    _added: Ints
    _request: Request
    _start: int
    _known: Array[Phrase]  # by start
    _phrase: Phrase  # being copied
    _as_ranked: bool  # a path that is listed for its words keeps the splits that it was listed for

    def __init__(self, chart: Chart, added: Integers) -> None:
        self.chart, self._added = chart, ints(added)
        self.paths, self.unpacked = NBest(self.chart.forest, True), NBest(self.chart.forest, False)

    def turn_to_window(self, request: Request, start: int, stop: int) -> None:
        self._request, self._start, self._as_ranked = request, start, False
        self._known = phrase_array(request.arena, stop - start if request.n > 1 else 0)
        self._phrase = new_phrase(request.arena)

    def turn_to_chart(self) -> None:
        self.paths.begin()
        self.unpacked.begin()

    def path(self, root: Edge, rank: int, following: Leaf) -> Path:
        """`following` is the leaf after it."""
        path, before = new_path(self._request.arena), self.chart.lattice.first_leaf
        path.cost, path.signature = self.paths.cost(root, rank), self.paths.signature(root, rank, False)
        path.packed_signature = self.paths.signature(root, rank, True)
        self._as_ranked = rank > 0 and self.chart.forest.level == WORDS
        self.paths.walk(root, rank, True)
        part = self.paths.walked
        last: PathItem = NULL
        while part:
            item = new_path_item(self._request.arena)
            item.phrase = self._shared(part, before, part.next.edge.first if part.next else following)
            item.link, path.uses_added = (
                link_cost(before, part.edge.first, True),
                path.uses_added or item.phrase.uses_added,
            )
            if last:
                last.next = item
            else:
                path.items = item
            last, before, part = item, part.edge.last, part.next
        if rank == 0:
            path.last = new_node(self._request.arena)
            copy_struct(path.last, before.node)
        return path

    def _shared(self, part: Part, before: Leaf, after: Leaf) -> Phrase:
        if self._request.n == 1:
            return self._copied(part, before, after)
        edge, at = part.edge, part.edge.first.start - self._start
        cost, signature = self.paths.cost(edge, part.rank), self.paths.signature(edge, part.rank, False)
        phrase = self._known[at]
        while phrase:
            is_alike: bool = phrase.signature == signature and phrase.cost == cost and phrase.symbol == edge.symbol
            if is_alike and (not phrase.before or (phrase.before is before.node and phrase.after is after.node)):
                return phrase
            phrase = phrase.sibling
        phrase = self._copied(part, before, after)
        phrase.cost, phrase.signature, phrase.symbol = cost, signature, edge.symbol
        phrase.sibling, self._known[at] = self._known[at], phrase
        return phrase

    def _copied(self, part: Part, before: Leaf, after: Leaf) -> Phrase:
        phrase = self._phrase = new_phrase(self._request.arena)
        phrase.number = self._request.phrase_count
        self._request.phrase_count += 1
        self.paths.walk(part.edge, part.rank, False)
        phrase.steps = self._steps(self.paths.walked, before, after)
        if phrase.before:
            phrase.before, phrase.after = before.node, after.node
        return phrase

    def _steps(self, part: Part, before: Leaf, after: Leaf) -> Step:
        """Of a bunsetsu or a compound, between two leaves."""
        first = step = new_step(self._request.arena)
        opens = True
        while part:
            edge = part.edge
            if not edge:
                step.kind, step.rule = RULE, part.rule
                self._phrase.uses_added = self._phrase.uses_added or self._added[part.rule] != 0
            else:
                step.cost, step.link = edge.cost, 0 if opens else link_cost(before, edge.first, False)
                if edge.right:
                    self._compound(step, part, before, opens, after)
                else:
                    self._morpheme(step, edge.last)
                before, opens = edge.last, False
            part = part.next
            if part:
                step.next = new_step(self._request.arena)
                step = step.next
        return first

    def _morpheme(self, step: Step, leaf: Leaf) -> None:
        step.kind = ENDING if leaf.is_ending else WORD
        if not leaf.is_ending:
            step.node = new_node(self._request.arena)
            copy_struct(step.node, leaf.node)

    def _compound(self, step: Step, part: Part, before: Leaf, opens: bool, after: Leaf) -> None:
        edge, later = part.edge, part.next
        while later and not later.edge:
            later = later.next
        after = later.edge.first if later else after
        rivals, other = self._rival(edge, NULL), self.chart.compounds[edge.last.end - self._start]
        while other and not self._as_ranked:
            if other is not edge and other.first.start == edge.first.start and other.symbol == edge.symbol:
                rivals.next = self._rival(other, rivals.next)
            other = other.rival
        self.find_splits(rivals, before, opens, after, not later, 1 if self._as_ranked else RIVALS, RIVAL_MARGIN)
        step.kind, step.splits, split = COMPOUND, self.splits, self.splits
        while split and split.cuts == self.splits.cuts:
            split = split.next
        if split:
            self._phrase.before = before.node
        else:
            self.splits.next = NULL

    def _rival(self, edge: Edge, following: Part) -> Part:
        part = new_part(self.chart.forest.arena)
        part.edge, part.next = edge, following
        return part

    def find_splits(
        self, rivals: Part, before: Leaf, opens: bool, after: Leaf, closes: bool, n: int, margin: int
    ) -> None:
        """The n cheapest derivations of some edges between two leaves, none `margin` dearer than the first."""
        self.splits = NULL
        last: Split = NULL
        for _ in range(n):
            cheapest: Part = NULL
            least, rival = self.splits.cost + margin + 1 if self.splits else NEVER * NEVER, rivals
            while rival:
                entering, leaving = (
                    link_cost(before, rival.edge.first, opens),
                    link_cost(rival.edge.last, after, closes),
                )
                if entering < NEVER and leaving < NEVER and self.unpacked.has(rival.edge, rival.rank):
                    cost = entering + self.unpacked.cost(rival.edge, rival.rank) + leaving
                    if cost < least:
                        cheapest, least = rival, cost
                rival = rival.next
            if not cheapest:
                break
            split = self._split(cheapest, least, before, after)
            cheapest.rank += 1
            if last:
                last.next = split
            else:
                self.splits = split
            last = split

    def _split(self, part: Part, cost: int, before: Leaf, after: Leaf) -> Split:
        split = new_split(self._request.arena)
        self.unpacked.walk(part.edge, part.rank, False)
        split.steps, split.cost = self._steps(self.unpacked.walked, before, after), cost
        step = split.steps
        while step:
            if step.kind == WORD:
                split.cuts = mix(split.cuts, step.node.end)
            step = step.next
        return split

    def whole_nouns(self) -> Part:
        """A list of the noun phrases that cover the window, which is empty but for its first cell if there are none."""
        rivals, edge = self._rival(NULL, NULL), self.chart.last_edge
        while edge:
            if (
                edge.flags & IS_PACKED
                and edge.first.start == self._start
                and edge.last.end == self.chart.lattice.last_leaf.end
            ):
                rivals.next = self._rival(edge, rivals.next)
            edge = edge.earlier
        return rivals
