"""Copies paths out of a forest, with the rival splits of their compounds."""

import cython

from jampar.chart.chart import Chart
from jampar.grammar.tables import IS_PACKED
from jampar.limits import NEVER, RIVAL_MARGIN, RIVALS
from jampar.options import WORDS
from jampar.rank.nbest import NBest
from jampar.search.structs import COMPOUND, ENDING, RULE, WORD
from jampar.support.storage import Integers

if cython.compiled:
    from cython import NULL
else:
    from jampar.chart.structs import Edge
    from jampar.lattice.lattice import link_cost
    from jampar.lattice.structs import Leaf
    from jampar.lookup.structs import new_node
    from jampar.model.keys import mix
    from jampar.rank.structs import RankedEdge, new_ranked_edge
    from jampar.search.structs import (
        DerivationStep,
        Path,
        PathBunsetsu,
        PathItem,
        Request,
        Split,
        new_derivation_step,
        new_path,
        new_path_bunsetsu,
        new_path_item,
        new_split,
        path_bunsetsu_array,
    )
    from jampar.support.arena import NULL, Array, Ints, copy_struct, ints


class Extractor:
    chart: Chart
    paths: NBest
    splits: Split  # the answer of `find_splits`
    unpacked: NBest
    _added: Ints
    _request: Request
    _start: int
    _is_single: bool  # whether only the best path is wanted, so that no bunsetsu is shared
    _known: Array[PathBunsetsu]  # by start
    _bunsetsu: PathBunsetsu  # being copied
    _as_ranked: bool  # a path that is listed for its words keeps the splits that it was listed for

    def __init__(self, chart: Chart, added: Integers) -> None:
        self.chart, self._added = chart, ints(added)
        self.paths, self.unpacked = NBest(self.chart.forest, True), NBest(self.chart.forest, False)

    def reset(self, request: Request, n: int, start: int, stop: int) -> None:
        """Start on a window, of which n paths are to be copied into the request."""
        self._request, self._start, self._is_single, self._as_ranked = request, start, n == 1, False
        self._known = path_bunsetsu_array(request.arena, stop - start if n > 1 else 0)
        self._bunsetsu = new_path_bunsetsu(request.arena)

    def reset_ranking(self) -> None:
        """Forget the derivations of the last chart."""
        self.paths.reset()
        self.unpacked.reset()

    def path(self, root: Edge, rank: int, following: Leaf) -> Path:
        """Copy out the path of some rank. `following` is the leaf after it."""
        path, before = new_path(self._request.arena), self.chart.lattice.first_leaf
        path.cost, path.signature = self.paths.cost(root, rank), self.paths.signature(root, rank, False)
        path.packed_signature = self.paths.signature(root, rank, True)
        self._as_ranked = rank > 0 and self.chart.forest.level == WORDS
        self.paths.walk(root, rank, True)
        part = self.paths.walked
        last: PathItem = NULL
        while part:
            item = new_path_item(self._request.arena)
            item.bunsetsu = self._shared(part, before, part.next.edge.first if part.next else following)
            item.link, path.uses_added = (
                link_cost(before, part.edge.first, True),
                path.uses_added or item.bunsetsu.uses_added,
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

    def _shared(self, part: RankedEdge, before: Leaf, after: Leaf) -> PathBunsetsu:
        if self._is_single:
            return self._copied(part, before, after)
        edge, at = part.edge, part.edge.first.start - self._start
        cost, signature = self.paths.cost(edge, part.rank), self.paths.signature(edge, part.rank, False)
        bunsetsu = self._known[at]
        while bunsetsu:
            is_alike: bool = (
                bunsetsu.signature == signature and bunsetsu.cost == cost and bunsetsu.symbol == edge.symbol
            )
            if is_alike and (not bunsetsu.before or (bunsetsu.before is before.node and bunsetsu.after is after.node)):
                return bunsetsu
            bunsetsu = bunsetsu.sibling
        bunsetsu = self._copied(part, before, after)
        bunsetsu.cost, bunsetsu.signature, bunsetsu.symbol = cost, signature, edge.symbol
        bunsetsu.sibling, self._known[at] = self._known[at], bunsetsu
        return bunsetsu

    def _copied(self, part: RankedEdge, before: Leaf, after: Leaf) -> PathBunsetsu:
        bunsetsu = self._bunsetsu = new_path_bunsetsu(self._request.arena)
        bunsetsu.number = self._request.bunsetsu_count
        self._request.bunsetsu_count += 1
        self.paths.walk(part.edge, part.rank, False)
        bunsetsu.steps = self._steps(self.paths.walked, before, after)
        if bunsetsu.before:
            bunsetsu.before, bunsetsu.after = before.node, after.node
        return bunsetsu

    def _steps(self, part: RankedEdge, before: Leaf, after: Leaf) -> DerivationStep:
        """Copy out the derivation of a bunsetsu or a compound that lies between two leaves."""
        first: DerivationStep = NULL
        last, opens = first, True
        while part:
            edge = part.edge
            if not edge and self._added[part.rule]:
                self._bunsetsu.uses_added = True
            if edge or not self._request.words_only:
                step = new_derivation_step(self._request.arena)
                if last:
                    last.next = step
                first, last = first if first else step, step
                if edge:
                    self._fill(step, part, before, opens, after)
                    before, opens = edge.last, False
                else:
                    step.kind, step.rule = RULE, part.rule
            part = part.next
        return first

    def _fill(self, step: DerivationStep, part: RankedEdge, before: Leaf, opens: bool, after: Leaf) -> None:
        step.cost, step.link = part.edge.cost, 0 if opens else link_cost(before, part.edge.first, False)
        if part.edge.right:
            self._compound(step, part, before, opens, after)
        else:
            self._morpheme(step, part.edge.last)

    def _morpheme(self, step: DerivationStep, leaf: Leaf) -> None:
        step.kind = ENDING if leaf.is_ending else WORD
        if not leaf.is_ending:
            step.node = new_node(self._request.arena)
            copy_struct(step.node, leaf.node)

    def _compound(self, step: DerivationStep, part: RankedEdge, before: Leaf, opens: bool, after: Leaf) -> None:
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
            self._bunsetsu.before = before.node
        else:
            self.splits.next = NULL

    def _rival(self, edge: Edge, following: RankedEdge) -> RankedEdge:
        part = new_ranked_edge(self.chart.forest.arena)
        part.edge, part.next = edge, following
        return part

    def find_splits(
        self, rivals: RankedEdge, before: Leaf, opens: bool, after: Leaf, closes: bool, n: int, margin: int
    ) -> None:
        """Set `splits` to the n cheapest derivations of some edges, all within `margin` of the first."""
        self.splits = NULL
        last: Split = NULL
        for _ in range(n):
            cheapest: RankedEdge = NULL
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

    def _split(self, part: RankedEdge, cost: int, before: Leaf, after: Leaf) -> Split:
        split = new_split(self._request.arena)
        self.unpacked.walk(part.edge, part.rank, False)
        split.steps, split.cost = self._steps(self.unpacked.walked, before, after), cost
        step = split.steps
        while step:
            if step.kind == WORD:
                split.cuts = mix(split.cuts, step.node.end)
            step = step.next
        return split

    def whole_nouns(self) -> RankedEdge:
        """List the noun phrases that cover the window, behind one empty cell."""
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
