"""Measure jampar beside fugashi, SudachiPy and Janome, and print the figures as a Markdown table.

Each analyser is called once a line, and every word's surface and part of speech are read. They
take turns in one run, and the best round of each counts. The peers are the extra `benchmarks`."""

import os
import platform
import re
import sys
from argparse import ArgumentParser, Namespace, RawDescriptionHelpFormatter
from importlib import metadata
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.analysers import PEERS, installed_peers
from benchmarks.sections import SECTIONS, Setting
from benchmarks.texts import read_lines
from jampar.cli.options import whole_number
from jampar.cli.running import run, version


def arguments() -> Namespace:
    parser = ArgumentParser("python -m benchmarks", description=__doc__, formatter_class=RawDescriptionHelpFormatter)
    add = parser.add_argument
    add("text", type=Path, metavar="FILE", help="lines of UTF-8 text, or KNP gold (*.knp, *.knp.gz or a folder)")
    add("-s", "--section", action="append", choices=SECTIONS, help="run only this; repeats (`pruning` needs gold)")
    add("--peer", action="append", choices=PEERS, help="compare only with this; repeats")
    add("--rounds", type=whole_number(1, 1000), default=5, metavar="N", help="turns of each analyser (default 5)")
    add("--megabytes", type=float, default=10, metavar="MB", help="of the input for `jobs` (default 10)")
    add("--length", type=whole_number(1, 100_000), default=10_000, metavar="N", help="of `growth`'s shorter line")
    return parser.parse_args()


def hardware() -> str:
    listing = Path("/proc/cpuinfo")
    named = re.search(r"model name\s*: (.*)", listing.read_text()) if listing.exists() else None
    processor = named[1] if named else platform.processor() or platform.machine()
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return f"{processor}, {cores} cores; {platform.system()}; Python {platform.python_version()}"


def report(args: Namespace) -> None:
    lines, wanted = read_lines(args.text), args.peer or list(PEERS)
    peers = [name for name in installed_peers() if name in wanted]
    if missing := [name for name in wanted if name not in peers]:
        print(f"Not installed, so left out: {', '.join(missing)}. See the extra `benchmarks`.", file=sys.stderr)
    print(hardware())
    print("; ".join([version(), *[f"{name} {metadata.version(name)}" for name in peers]]))
    print(f"{args.text.name}: {len(lines):,} lines, {sum(map(len, lines)):,} characters\n")
    print("| Measured | Figure | Goal |\n|---|---|---|")
    with TemporaryDirectory() as scratch:
        setting = Setting(args.text, lines, peers, args.rounds, args.megabytes, args.length, Path(scratch))
        for name in args.section or SECTIONS:
            for what, figure, unit, goal in SECTIONS[name](setting):
                print(f"| {what} | {figure:,.{0 if figure >= 50 else 2}f} {unit} | {goal} |", flush=True)


if __name__ == "__main__":
    sys.exit(run("benchmarks", lambda: report(arguments())))
