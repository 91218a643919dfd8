"""Analyse each TEXT as one compound noun: its words, their bracketing, and how each depends on its head."""

import sys
from argparse import ArgumentParser, Namespace

from jampar.cli.options import add_count, add_parser_options, parser_from
from jampar.formats.compounds import COMPOUND_FORMATS


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("text", nargs="+", metavar="TEXT")
    add_count(parser, "analyses")
    parser.add_argument("-f", "--format", choices=COMPOUND_FORMATS, default="text")
    add_parser_options(parser)


def run(args: Namespace) -> None:
    parser = parser_from(args)
    for text in args.text:
        sys.stdout.write(COMPOUND_FORMATS[args.format](parser.compound(text, args.n)))
