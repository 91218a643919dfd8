"""Show the triangle table of TEXT: every word that look-up finds, with offsets across and lengths upwards.

Under the grid come the parts of speech of each cell. V5K0+i5K3 is a stem and its ending, and ? marks
a guess at a word that no dictionary has."""

import shutil
from argparse import ArgumentParser, Namespace

from jampar.cli.options import add_parser_options, parser_from
from jampar.parser import engine_of
from jampar.workbench.views.triangle import cells, drawn


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("text", metavar="TEXT")
    parser.add_argument("--guesses", action="store_true", help="show guesses even where there is a known word")
    add_parser_options(parser)


def run(args: Namespace) -> None:
    found = cells(engine_of(parser_from(args)), args.text, args.guesses)
    for line in drawn(found, shutil.get_terminal_size((100, 24)).columns):
        print(line)
