"""A path's cost, item by item."""

from itertools import pairwise
from typing import NamedTuple

from jampar.grammar.automaton import Rule, is_bunsetsu
from jampar.grammar.loading import is_shipped
from jampar.lookup.candidate import Candidate
from jampar.pipeline.engine import Engine
from jampar.probes.traces import Trace
from jampar.text.escaping import excerpt
from jampar.text.normalised import NormalisedText
from jampar.workbench.columns import cited, counted
from jampar.workbench.searching import written_connection
from jampar.workbench.words import origin, tagged

WORD, CONNECTION, RULE, LENGTH = KINDS = "word", "connection", "rule", "length"


class CostItem(NamedTuple):
    kind: str
    start: int  # normalised
    label: str
    cost: int
    source: str = ""
    minor: bool = False  # a shipped rule inside a bunsetsu that costs nothing


class Account:
    """The items of a path. They add up to `total`, which is the cost of its `Parse`."""

    def __init__(self, engine: Engine, text: str, trace: Trace) -> None:
        self._grammar, self._normalised = engine.grammar, NormalisedText(text)
        self.items: list[CostItem] = []
        self.bunsetsu: list[list[Candidate]] = []
        rules = trace.rules[::-1]
        for at, (left, word) in enumerate(pairwise(trace.words), 1):
            self._add_connection(left, word, trace.opens[at], trace.links[at], trace.written_links[at])
            if at < len(trace.words) - 1:
                self._add_word(word, trace.opens[at], trace.costs[at])
            while rules and rules[-1][3] == at + 1:
                self._add_rule(*rules.pop()[:3])
        size, each = self._normalised.size, engine.model.character_cost
        self.items.append(CostItem(LENGTH, size, f"{counted(size, 'character')} at {each}", size * each, "any path"))
        self.trace = trace
        self.total = trace.cost + size * each

    @property
    def line(self) -> str:
        """The path line, with each compound split as the ranker costed it."""
        return "|".join("/".join(tagged(word, self._normalised) for word in phrase) for phrase in self.bunsetsu)

    def subtotals(self) -> dict[str, int]:
        return {kind: sum(item.cost for item in self.items if item.kind == kind) for kind in KINDS}

    def _add_connection(self, left: Candidate, right: Candidate, across: bool, cost: int, written_cost: int) -> None:
        written = written_connection(self._grammar, left, right, across) if written_cost else None
        label = f"{left.last.symbol} {'|' if across else '/'} {right.tag.symbol}"
        self.items.append(CostItem(CONNECTION, right.start, label, cost, cited(written.location) if written else ""))

    def _add_word(self, word: Candidate, opens: bool, cost: int) -> None:
        if opens:
            self.bunsetsu.append([])
        self.bunsetsu[-1].append(word)
        self.items.append(CostItem(WORD, word.start, tagged(word, self._normalised), cost, origin(word)))

    def _add_rule(self, rule: Rule, start: int, end: int) -> None:
        label = f"{rule.name} → {excerpt(self._normalised, start, end)}"
        minor = is_shipped(rule.location) and not (rule.cost or is_bunsetsu(rule.name))
        self.items.append(CostItem(RULE, start, label, rule.cost, cited(rule.location), minor))
