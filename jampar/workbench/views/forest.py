"""The packed forest as a networkx graph."""

from typing import Any

from jampar.parser import Parser, default_parser, engine_of
from jampar.probes.views import EdgeView
from jampar.results.morpheme import morpheme_of
from jampar.text.normalised import NormalisedText
from jampar.workbench.columns import cited
from jampar.workbench.searching import chart_made, hyperedges


def forest_graph(text: str, n: int = 10, parser: Parser | None = None) -> Any:
    """A `networkx.DiGraph` that holds at least the n best parses of a text. Node 0 is its root.

    Each node has a `kind`. A "morpheme" is a leaf. A "symbol", a "partial" rule or a "path" of
    bunsetsu points at each "way" to build it, and a way at its one or two parts, in order.
    A parse takes one way at each node, and costs the sum of the `cost` of its ways and morphemes.
    """
    import networkx

    parser = parser or default_parser()
    parser.parse(text, n)  # refuses a bad text or count in the usual words
    engine = engine_of(parser)
    goal = chart_made(engine, text, n).goal
    assert goal is not None
    builder = _Builder(networkx.DiGraph(text=text), NormalisedText(text), engine.model.character_cost)
    builder.add(goal)
    return builder.graph


class _Builder:
    def __init__(self, graph: Any, normalised: NormalisedText, character_cost: int) -> None:
        self.graph = graph
        self.normalised = normalised
        self.character_cost = character_cost
        self._nodes: dict[EdgeView, int] = {}
        self._pending: list[EdgeView] = []

    def add(self, root: EdgeView) -> None:
        self._node(root)
        while self._pending:
            edge = self._pending.pop()
            for hyperedge in hyperedges(edge):
                self._add_hyperedge(self._nodes[edge], hyperedge)

    def _node(self, edge: EdgeView) -> int:
        if edge not in self._nodes:
            self._nodes[edge] = len(self.graph)
            self.graph.add_node(self._nodes[edge], **self._attributes(edge))
            if edge.right is not None:
                self._pending.append(edge)
        return self._nodes[edge]

    def _attributes(self, edge: EdgeView) -> dict[str, object]:
        first, last = edge.first, edge.last
        span = {"start": self.normalised.offset(first.start), "end": self.normalised.offset(last.end)}
        if edge.right is None:
            morpheme = morpheme_of(last.word, last.is_ending, self.normalised)
            fields = {name: getattr(morpheme, name) for name in ("surface", "reading", "lemma")}
            cost = last.cost + self.character_cost * (last.end - last.start)
            return {"kind": "morpheme", "label": morpheme.pos, **span, **fields, "cost": cost}
        if edge.symbol is not None:
            return {"kind": "symbol", "label": edge.symbol.name, **span}
        return {"kind": "path" if edge.state is None else "partial", "label": "", **span}

    def _add_hyperedge(self, parent: int, hyperedge: EdgeView) -> None:
        # The leaf at index 0 only stands for the start of the text.
        children = [
            part for part in (hyperedge.left, hyperedge.right) if part is not None and (part.right or part.last.index)
        ]
        node, rule = len(self.graph), hyperedge.rule
        where = "" if rule is None else cited(rule.location)
        self.graph.add_node(node, kind="way", rule=where, cost=hyperedge.cost - sum(child.cost for child in children))
        self.graph.add_edge(parent, node)
        for child in children:
            self.graph.add_edge(node, self._node(child))
