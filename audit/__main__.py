"""Find the faults that gold cannot show, in any raw text. Each check prints rows of tab-separated cells."""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from pathlib import Path

from audit import analysers
from audit.gaps import gaps
from audit.labels import labels
from audit.peers import peers
from audit.samples import samples
from audit.tally import Row
from audit.words import words
from benchmarks.texts import read_lines
from jampar import JamparError
from jampar.cli.options import add_parser_options, parser_from, whole_number
from jampar.cli.running import run
from jampar.parser import engine_of

_LIMITS = {peers: 40, words: 1000, gaps: 40, samples: 40, labels: 150}


def arguments() -> Namespace:
    parser, number = ArgumentParser("python -m audit", description=__doc__), whole_number(1, 10**9)
    checks, own = parser.add_subparsers(required=True, metavar="CHECK"), {}
    for check, limit in _LIMITS.items():
        own[check] = checks.add_parser(check.__name__, help=check.__doc__, description=check.__doc__)
        add = own[check].add_argument
        add("files", nargs="+", type=Path, metavar="FILE", help="lines of text (plain or *.xz), or KNP gold")
        add("-n", "--limit", type=number, default=limit, metavar="N", help=f"rows of each kind (default {limit})")
        add("--characters", type=number, default=300_000, metavar="N", help="of each file (default 300,000)")
        add_parser_options(own[check])
        own[check].set_defaults(check=check, encoding=None)
    own[words].add_argument("--table", action="store_true", help="leave out the counts and examples")
    add = own[samples].add_argument
    add("--label", action="append", default=[], help="only this one: pP4, 受身, modality, tense=past; repeats")
    add("--seed", type=int, default=0, help="another draw (default 0)")
    return parser.parse_args()


def _other_analysers() -> list[analysers.Analyser]:
    found = analysers.installed()
    if not found:
        raise JamparError(f"this check needs other analysers: pip install fugashi {' '.join(analysers.NAMES)}")
    if missing := [name for name in analysers.NAMES if name not in found]:
        print(f"Not installed, so left out: {', '.join(missing)}.", file=sys.stderr)
    return list(found.values())


def _rows(args: Namespace) -> Iterator[Row]:
    parser = parser_from(args)
    parses = (parser.parse(line)[0] for path in args.files for line in read_lines(path, args.characters))
    if args.check is peers:
        return peers(parses, args.limit, _other_analysers())
    if args.check is labels:
        return labels(parses, args.limit, _other_analysers(), engine_of(parser))
    if args.check is samples:
        return samples(parses, args.limit, args.label, args.seed)
    if args.check is words:
        return (row[:-2] if args.table else row for row in words(parses, args.limit))
    return gaps(parses, args.limit)


def report(args: Namespace) -> None:
    for row in _rows(args):
        print(*row, sep="\t")


if __name__ == "__main__":
    sys.exit(run("audit", lambda: report(arguments())))
