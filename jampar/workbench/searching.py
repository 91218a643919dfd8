"""Runs the engine's stages so that their work can be looked at afterwards."""

from collections.abc import Iterator

from jampar.errors import TextError
from jampar.grammar.compiler import Grammar
from jampar.grammar.matching import term_test
from jampar.grammar.syntax import WrittenConnection
from jampar.lattice.constraint import Constraint
from jampar.limits import BOUNDLESS, NEVER, WINDOW
from jampar.lookup.candidate import Candidate
from jampar.options import ALL_EDGES, Options
from jampar.pipeline.engine import Engine
from jampar.probes.charts import ChartCopy, last_chart
from jampar.probes.traces import Trace
from jampar.probes.views import EdgeView, LeafView
from jampar.text.normalised import NormalisedText

# Unpruned, the work grows with the cube of a stretch in which any cut is allowed.
MAX_UNPRUNED = 16


def _one_window(text: str) -> str:
    """Check a text's length. A longer one is searched in overlapping windows, and has no one chart to show."""
    if len(text) > WINDOW:
        raise TextError(f"the text has {len(text):,} characters, and this tool takes {WINDOW}; give it one sentence")
    return _not_empty(text)


def _not_empty(text: str) -> str:
    if not text:
        raise TextError("the text is empty")
    return text


def best_paths(engine: Engine, text: str, n: int = 1, within: int = BOUNDLESS) -> list[Trace]:
    return engine.traces(_not_empty(text), Options(n, within=within))


def constrained_path(engine: Engine, text: str, constraint: Constraint, fallbacks: bool = False) -> Trace | None:
    return next(iter(engine.traces(_one_window(text), Options(constraint=constraint, allow_fallback=fallbacks))), None)


def _chart(engine: Engine, text: str, options: Options) -> ChartCopy | None:
    job = engine.pool.job(_one_window(text), options)
    with engine.pool.worker() as worker:
        return last_chart(job, worker, engine.grammar)


def chart_made(engine: Engine, text: str, n: int = 1) -> ChartCopy:
    """The last chart of the search for the n best paths."""
    chart = _chart(engine, text, Options(n, is_probe=True))
    if chart is None:
        raise TextError("the text has so many equal parses that it is searched in pieces; give this tool less of it")
    return chart


def all_edges(engine: Engine, text: str, constraint: Constraint) -> tuple[list[LeafView], list[EdgeView]]:
    """Every leaf, and every edge that the rules and the constraint allow, whether or not a path can use it."""
    chart = _chart(engine, text, Options(goal=ALL_EDGES, constraint=constraint))
    return ([], []) if chart is None else (chart.leaves, chart.edges)


class _Within(Constraint):
    """Lets words join only between two of the caller's offsets."""

    def __init__(self, normalised: NormalisedText, start: int, end: int) -> None:
        self.inner = {position for position in range(normalised.size) if start < normalised.offset(position) < end}

    def connection_cost(self, left: Candidate, right: Candidate, across: bool) -> int:
        return 0 if across or right.start in self.inner else NEVER


def edges_within(engine: Engine, text: str, start: int, end: int) -> list[EdgeView]:
    """Every edge that the rules allow between two offsets."""
    normalised = NormalisedText(text)
    constraint = _Within(normalised, start, end)
    if len(constraint.inner) >= MAX_UNPRUNED:
        raise TextError(f"all the edges of over {MAX_UNPRUNED} characters are too many; choose fewer with --span")
    _, edges = all_edges(engine, text, constraint)
    return [edge for edge in edges if lies_within(edge, normalised, start, end)]


def lies_within(edge: EdgeView, normalised: NormalisedText, start: int, end: int) -> bool:
    return start <= normalised.offset(edge.first.start) and normalised.offset(edge.last.end) <= end


def hyperedges(edge: EdgeView) -> list[EdgeView]:
    """All the ways to build an edge, the cheapest first."""
    return [edge, *sorted(edge.others, key=lambda hyperedge: hyperedge.cost)]


def parts(hyperedge: EdgeView) -> Iterator[EdgeView]:
    """What a way has matched, from right to left."""
    step: EdgeView | None = hyperedge
    while step is not None and step.right is not None:
        yield step.right
        step = step.left


def written_connection(grammar: Grammar, left: Candidate, right: Candidate, across: bool) -> WrittenConnection | None:
    """The `:within` or `:across` that sets the cost between two words."""
    before, after = left.tested(left.split < left.end), right.tested()
    for connection in reversed(grammar.written.connections):
        sides = (before, connection.left), (after, connection.right)
        if connection.across == across and all(any(term_test(t).passes(side) for t in terms) for side, terms in sides):
            return connection
    return None
