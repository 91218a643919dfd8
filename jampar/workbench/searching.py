"""Runs the engine's stages so that their work can be looked at afterwards."""

from collections.abc import Iterator

from jampar.chart.chart import Chart
from jampar.chart.forest import Edge
from jampar.errors import TextError
from jampar.grammar.automaton import FALLBACK_SYMBOL, Category
from jampar.grammar.compiler import Grammar
from jampar.grammar.syntax import WrittenConnection
from jampar.lattice.coarse import CoarseLattice
from jampar.lattice.constraint import Constraint
from jampar.lattice.lattice import Lattice
from jampar.lattice.leaves import Leaf
from jampar.limits import NEVER
from jampar.lookup.candidate import Candidate
from jampar.pipeline.engine import Engine
from jampar.pipeline.search import BOUNDLESS, WINDOW, Search, Window
from jampar.text.normalised import NormalisedText

# Unpruned, the work grows with the cube of a stretch in which any cut is allowed.
MAX_UNPRUNED = 16


def _search(engine: Engine, text: str) -> Search:
    """A longer text is searched in overlapping windows, and has no one chart to show."""
    if not text:
        raise TextError("the text is empty")
    if len(text) > WINDOW:
        raise TextError(f"the text has {len(text):,} characters, and this tool takes {WINDOW}; give it one sentence")
    return engine.search(text)


def best_paths(engine: Engine, text: str, n: int = 1, ceiling: int = BOUNDLESS) -> Window:
    window = _search(engine, text).next_window(n, ceiling)
    assert window is not None
    return window


def constrained_path(engine: Engine, text: str, constraint: Constraint, fallbacks: bool = False) -> Window | None:
    search = _search(engine, text)
    search.constraint, search.fallbacks = constraint, fallbacks
    return search.next_window(1, BOUNDLESS)


def edges_made(engine: Engine, text: str, n: int = 1) -> list[Edge]:
    """The edges that the search for the n best paths makes, in order."""
    done, grammar = best_paths(engine, text, n).chart, engine.grammar
    lenient = any(edge.symbol and edge.symbol.name == FALLBACK_SYMBOL for edge in done.bunsetsu)
    fallback = grammar.fallback_root if lenient else None
    return _traced(Chart(grammar.root, grammar.wanted, fallback, done.leaves, done.limit))


def all_edges(engine: Engine, text: str, constraint: Constraint) -> tuple[list[Leaf], list[Edge]]:
    """Every leaf, and every edge that the rules and the constraint allow, whether or not a path can use it."""
    search, grammar = _search(engine, text), engine.grammar
    lattice = Lattice(CoarseLattice(search.table, search.scorer, constraint, True, engine.lexicon_set.bos()), BOUNDLESS)
    if lattice.best >= BOUNDLESS:
        return [], []
    chart = Chart(grammar.root, grammar.wanted, None, lattice.leaves(BOUNDLESS), BOUNDLESS)
    chart.selective = False
    return chart.leaves, _traced(chart)


class _Within(Constraint):
    """Lets words join only between two of the caller's offsets."""

    def __init__(self, normalised: NormalisedText, start: int, end: int) -> None:
        self.inner = {position for position in range(normalised.size) if start < normalised.offset(position) < end}

    def connection_cost(self, left: Candidate, right: Candidate, across: bool) -> int:
        return 0 if across or right.start in self.inner else NEVER


def edges_within(engine: Engine, text: str, start: int, end: int) -> list[Edge]:
    """Every edge that the rules allow between two offsets."""
    normalised = NormalisedText(text)
    constraint = _Within(normalised, start, end)
    if len(constraint.inner) >= MAX_UNPRUNED:
        raise TextError(f"all the edges of over {MAX_UNPRUNED} characters are too many; choose fewer with --span")
    _, edges = all_edges(engine, text, constraint)
    return [edge for edge in edges if lies_within(edge, normalised, start, end)]


def lies_within(edge: Edge, normalised: NormalisedText, start: int, end: int) -> bool:
    return start <= normalised.offset(edge.first.start) and normalised.offset(edge.last.end) <= end


def _traced(chart: Chart) -> list[Edge]:
    trace: list[Edge] = []
    chart.trace = trace
    chart.fill()
    return trace


def hyperedges(edge: Edge) -> list[Edge]:
    """All the ways to build an edge, the cheapest first."""
    return [edge, *sorted(edge.others or (), key=lambda hyperedge: hyperedge.cost)]


def parts(hyperedge: Edge) -> Iterator[Edge]:
    """What a way has matched, from right to left."""
    step: Edge | None = hyperedge
    while step is not None and step.right is not None:
        yield step.right
        step = step.left


def written_connection(grammar: Grammar, left: Category, right: Category, across: bool) -> WrittenConnection | None:
    """The `:within` or `:across` that sets the cost between two morphemes."""
    for connection in reversed(grammar.written.connections):
        sides = (left, connection.left), (right, connection.right)
        if connection.across == across and all(any(grammar.passes(side, t) for t in terms) for side, terms in sides):
            return connection
    return None
