"""`jmp`: parse text."""

import sys
from argparse import ArgumentParser, Namespace, RawDescriptionHelpFormatter
from collections.abc import Iterator, Sequence

from jampar.cli.options import add_count, add_parser_options, parser_from
from jampar.cli.running import run, version
from jampar.files import read_text
from jampar.formats import FORMATS, formatter

_DESCRIPTION = """\
Parse Japanese into ranked bunsetsu paths. It reads its arguments, else the
files named by -i, else standard input, and answers each line."""
_EPILOG = """\
examples:
  jmp -t 梅の花が咲きました。        the best path, with its tree
  jmp -n 10 -N くるまでまつ。        the ten best, with compound nouns packed
  jmp -f jsonl -i novel.txt          one JSON object a line

A path reads rank/cost:surface(POS)/…|…, with | between bunsetsu.
`jampar --help` lists the other tools."""


def _arguments(argv: Sequence[str]) -> Namespace:
    parser = ArgumentParser(
        "jmp", description=_DESCRIPTION, epilog=_EPILOG, formatter_class=RawDescriptionHelpFormatter, allow_abbrev=False
    )
    parser.add_argument("text", nargs="*", metavar="TEXT")
    parser.add_argument("-i", "--input", action="append", default=[], metavar="FILE", help="read a file; repeats")
    add_count(parser, "paths")
    parser.add_argument("-c", dest="format", action="store_const", const="path", help="one line a path (the default)")
    parser.add_argument("-t", dest="format", action="store_const", const="tree", help="that line, then its tree")
    parser.add_argument("-f", "--format", choices=FORMATS, metavar="FORMAT", help=", ".join(FORMATS))
    parser.add_argument("-N", "--packed", action="store_true", help="leave each compound noun as one $N morpheme")
    add_parser_options(parser)
    parser.add_argument("--version", action="version", version=version())
    parser.set_defaults(format="path")
    return parser.parse_intermixed_args(argv)


def _lines(args: Namespace) -> Iterator[str]:
    if args.text:
        for text in args.text:
            yield from text.split("\n")
    elif args.input:
        for path in args.input:
            yield from read_text(path).splitlines()
    else:
        for line in sys.stdin.buffer:
            yield line.decode().removesuffix("\n")


def _answer(args: Namespace) -> None:
    parser, write = parser_from(args), formatter(args.format)
    for number, line in enumerate(_lines(args), 1):
        parses = parser.parse(line, args.n)
        sys.stdout.write(write([parse.packed() for parse in parses] if args.packed else parses, number))
        sys.stdout.flush()


def main(argv: Sequence[str] | None = None) -> int:
    return run("jmp", lambda: _answer(_arguments(sys.argv[1:] if argv is None else argv)))
