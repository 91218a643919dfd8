"""A path's cost, item by item."""

from collections.abc import Iterator
from typing import NamedTuple

from jampar.chart.forest import Edge
from jampar.grammar.automaton import Rule, is_bunsetsu
from jampar.grammar.loading import topics
from jampar.lattice.leaves import ENDING, Leaf
from jampar.pipeline.engine import Engine
from jampar.pipeline.search import Window
from jampar.rank.nbest import NBest
from jampar.text.normalised import NormalisedText
from jampar.workbench.columns import cited, counted
from jampar.workbench.searching import written_connection
from jampar.workbench.words import excerpt, origin, tagged

WORD, CONNECTION, RULE, LENGTH = KINDS = "word", "connection", "rule", "length"


class Item(NamedTuple):
    kind: str
    start: int  # normalised
    label: str
    cost: int
    source: str = ""
    minor: bool = False  # a shipped rule inside a bunsetsu that costs nothing


class Account:
    """The items of one of a window's paths. They add up to `total`, which is the cost of its `Parse`."""

    def __init__(self, engine: Engine, text: str, window: Window, rank: int = 0) -> None:
        self._grammar, self._normalised = engine.grammar, NormalisedText(text)
        self._shipped = {f"rules/{topic}.rules" for topic in topics()}
        self.items: list[Item] = []
        self.bunsetsu: list[list[Leaf]] = []
        self._last = window.chart.leaves[0]
        for edge, place in window.bunsetsu(rank):
            self._add_bunsetsu(list(_unpacked(window.nbest.steps(edge, place))))
        self._connect(window.following, True)
        size, each = self._normalised.size, engine.model.character_cost
        self.items.append(Item(LENGTH, size, f"{counted(size, 'character')} at {each}", size * each, "any path"))
        self.total = window.nbest.cost(window.root, rank) + size * each

    @property
    def line(self) -> str:
        """The path line, with each compound split as the ranker costed it."""
        words = [[leaf.word for leaf in leaves if leaf.part != ENDING] for leaves in self.bunsetsu]
        return "|".join("/".join(tagged(word, self._normalised) for word in phrase) for phrase in words)

    def subtotals(self) -> dict[str, int]:
        return {kind: sum(item.cost for item in self.items if item.kind == kind) for kind in KINDS}

    def _add_bunsetsu(self, steps: list[Leaf | Rule]) -> None:
        leaves: list[Leaf] = []
        starts: list[int] = []  # of the nodes that no rule has taken yet
        for step in steps:
            if isinstance(step, Leaf):
                self._add_leaf(step, not leaves)
                leaves.append(step)
                starts.append(step.start)
            else:
                del starts[len(starts) - step.arity + 1 :]
                label = f"{step.name} → {excerpt(self._normalised, starts[-1], self._last.end)}"
                minor = step.location.file in self._shipped and not (step.cost or is_bunsetsu(step.name))
                self.items.append(Item(RULE, starts[-1], label, step.cost, cited(step.location), minor))
        self.bunsetsu.append(leaves)

    def _add_leaf(self, leaf: Leaf, opens: bool) -> None:
        if leaf.part == ENDING:  # a stem and its ending are costed as one word
            word = self.items.pop(max(at for at, item in enumerate(self.items) if item.kind == WORD))
            self.items.append(word._replace(cost=word.cost + self._link_cost(leaf, opens) + leaf.cost))
        else:
            self._connect(leaf, opens)
            self.items.append(Item(WORD, leaf.start, tagged(leaf.word, self._normalised), leaf.cost, origin(leaf.word)))
        self._last = leaf

    def _connect(self, leaf: Leaf, across: bool) -> None:
        left, right = self._last.category, leaf.category
        written = written_connection(self._grammar, left, right, across)
        label = f"{left.symbol} {'|' if across else '/'} {right.symbol}"
        source = cited(written.location) if written and written.cost else ""
        self.items.append(Item(CONNECTION, leaf.start, label, self._link_cost(leaf, across), source))

    def _link_cost(self, leaf: Leaf, across: bool) -> int:
        link = next(link for link in leaf.links if link.left is self._last)
        return link.across if across else link.inside


def _unpacked(steps: list[Edge | Rule]) -> Iterator[Leaf | Rule]:
    """The steps of a derivation, with each compound as its cheapest split."""
    for step in steps:
        for inner in NBest(0, False).steps(step, 0) if isinstance(step, Edge) else [step]:
            yield inner.last if isinstance(inner, Edge) else inner
