"""`jmp`: parse text."""

import sys
from argparse import ArgumentParser, Namespace, RawDescriptionHelpFormatter
from collections.abc import Sequence
from contextlib import closing

from jampar.cli.answering import Answerer, answers
from jampar.cli.input_options import add_input_options
from jampar.cli.options import add_count, add_jobs, add_parser_options, parser_from, whole_number
from jampar.cli.progress import Progress
from jampar.cli.running import run, version
from jampar.cli.units import Input
from jampar.formats import FORMATS, NAMED_FORMATS, framing
from jampar.limits import MAX_COST
from jampar.parser import LEVELS

_DESCRIPTION = """\
Parse Japanese into ranked bunsetsu paths. It reads its arguments, else the
files named by -i, else standard input, and answers each line."""
_EPILOG = """\
examples:
  jmp -t 梅の花が咲きました。        the best path, with its tree
  jmp -n 10 -N くるまでまつ。        the ten best, with compound nouns packed
  jmp -f jsonl -i novel.txt          one JSON object a line
  jmp -f csv --input aozora < a.txt  a table of the words of an Aozora Bunko file
  jmp -u words.csv ググった          with your own words, such as ググる,動詞

A path reads rank/cost:surface(POS)/…|…, with | between bunsetsu.
`jampar --help` lists the other tools."""


def _arguments(argv: Sequence[str]) -> Namespace:
    parser = ArgumentParser(
        "jmp", description=_DESCRIPTION, epilog=_EPILOG, formatter_class=RawDescriptionHelpFormatter, allow_abbrev=False
    )
    parser.add_argument("text", nargs="*", metavar="TEXT")
    add_input_options(parser)
    add_count(parser, "paths")
    parser.add_argument(
        "--distinct",
        choices=LEVELS,
        default="path",
        metavar="LEVEL",
        help="only paths that differ in words or bunsetsu",
    )
    parser.add_argument(
        "--within", type=whole_number(0, MAX_COST), metavar="COST", help="only paths within this cost of the best"
    )
    parser.add_argument("-c", dest="format", action="store_const", const="path", help="one line a path (the default)")
    parser.add_argument("-t", dest="format", action="store_const", const="tree", help="that line, then its tree")
    parser.add_argument("-f", "--format", choices=FORMATS, metavar="FORMAT", help=", ".join(FORMATS))
    parser.add_argument("-N", "--packed", action="store_true", help="leave each compound noun as one $N morpheme")
    parser.add_argument("--names", action="store_true", help="show symbols by their Japanese names")
    parser.add_argument("--split", action="store_true", help="answer each sentence, and not each line")
    add_jobs(parser)
    add_parser_options(parser)
    parser.add_argument("--version", action="version", version=version())
    parser.set_defaults(format="path")
    args = parser.parse_intermixed_args(argv)
    if args.names and args.format not in NAMED_FORMATS:
        parser.error(f"--names is for the formats {', '.join(NAMED_FORMATS)}")
    return args


def _answer(args: Namespace) -> None:
    if args.text and args.input:
        print("jmp: -i is not read, as there is TEXT to parse; give each file its own -i", file=sys.stderr)
    source = Input(args.text, args.input, args.encoding, args.split, args.input_format)
    answerer = Answerer(
        parser_from(args), args.format, args.n, args.packed, args.split, args.names, args.distinct, args.within
    )
    opening, ending = framing(args.format)
    with closing(answers(answerer, source.units(), args.jobs)) as found, closing(Progress(source)) as progress:
        for pieces, count in found:
            progress.make_way()
            if opening:
                sys.stdout.write(opening)
                opening = ""
            sys.stdout.writelines(pieces)
            progress.advance(count)
    sys.stdout.write(opening + ending)


def main(argv: Sequence[str] | None = None) -> int:
    return run("jmp", lambda: _answer(_arguments(sys.argv[1:] if argv is None else argv)))
