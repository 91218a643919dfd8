"""Show the chart's edges for TEXT in the order made, each with its rule's file and line.

An active edge has a dot before what it waits for. The search makes only the edges that could be on
one of the N best paths; --all shows everything that the rules can build."""

import re
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Iterator
from fnmatch import fnmatchcase

from jampar.cli.options import add_count, add_parser_options, parser_from
from jampar.parser import engine_of
from jampar.probes.views import EdgeView
from jampar.text.escaping import excerpt
from jampar.text.normalised import NormalisedText
from jampar.workbench.columns import aligned, cited, counted
from jampar.workbench.searching import chart_made, edges_within, lies_within
from jampar.workbench.views.edges import Dotted, DottedRules

_HEADINGS = "#", "span", "text", "edge", "cost", "rule", "from"


def _span(text: str) -> tuple[int, int]:
    match = re.fullmatch(r"(\d{1,9})[-:](\d{1,9})", text)
    if not match or int(match[1]) >= int(match[2]):
        raise ArgumentTypeError(f"must be two offsets such as 2-5, the smaller first, not {text!r}")
    return int(match[1]), int(match[2])


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("text", metavar="TEXT")
    parser.add_argument("--span", type=_span, metavar="START-END", help="only the edges between these offsets")
    parser.add_argument(
        "--symbol", action="append", default=[], help="only the edges of this left side, such as NP or 'B*'; repeats"
    )
    states = parser.add_mutually_exclusive_group()
    states.add_argument("--active", dest="state", action="store_const", const="active", help="only active edges")
    states.add_argument("--inactive", dest="state", action="store_const", const="inactive", help="only inactive ones")
    parser.add_argument("--all", action="store_true", help="also the edges that no good path can use")
    parser.add_argument("-v", "--verbose", action="store_true", help="list every rule of an edge, and not only one")
    add_count(parser, "paths, whose search is shown")
    add_parser_options(parser)


def run(args: Namespace) -> None:
    engine, normalised = engine_of(parser_from(args)), NormalisedText(args.text)
    start, end = args.span or (0, len(args.text))
    edges = edges_within(engine, args.text, start, end) if args.all else chart_made(engine, args.text, args.n).edges
    dotted = DottedRules(engine.grammar, edges)
    rows: list[list[str]] = []
    for number, edge in enumerate(edges, 1):
        if lies_within(edge, normalised, start, end) and args.state in (None, _state(edge)):
            rules = [rule for rule in dotted.of(edge) if any(fnmatchcase(rule.head, s) for s in args.symbol or ["*"])]
            rows += _rows(number, edge, rules, normalised, args.verbose) if rules else ()
    for line in aligned([_HEADINGS, *rows], right=[0, 4]) if rows else ():
        print(line)
    hint = "" if args.all else "; --all shows the pruned ones too"
    print(f"{sum(bool(row[0]) for row in rows):,} of {counted(len(edges), 'edge')}{hint}")


def _state(edge: EdgeView) -> str:
    return "inactive" if edge.state is None else "active"


def _rows(
    number: int, edge: EdgeView, rules: list[Dotted], normalised: NormalisedText, verbose: bool
) -> Iterator[list[str]]:
    start, end = edge.first.start, edge.last.end
    place = [str(number), f"{normalised.offset(start)}-{normalised.offset(end)}", excerpt(normalised, start, end)]
    first, *others = rules
    more = f" (+{len(others)})" if others and not verbose else ""
    yield [*place, _state(edge), str(edge.cost), str(first), cited(first.location) + more]
    for rule in others if verbose else ():
        yield ["", "", "", "", "", str(rule), cited(rule.location)]
