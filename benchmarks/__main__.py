"""Measure jampar beside fugashi, Lindera, SudachiPy and Janome, and print the figures as a Markdown table.

Each analyser is called once a line, and every word's surface and part of speech are read. They
take turns over a single pass, in a new process, so none has seen the text before. The sections
speed, words, threads and formats make several such passes, and give the median of each figure.
Elsewhere, the best run of a whole command counts. The peers are the extra `benchmarks`."""

import os
import platform
import re
import sys
from argparse import ArgumentParser, Namespace, RawDescriptionHelpFormatter
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from benchmarks.analysers import PEERS, installed_peers
from benchmarks.sections import REPEATED, SECTIONS, USUAL, Row, Setting, rows
from benchmarks.texts import read_lines
from jampar.cli.options import whole_number
from jampar.cli.running import run, version


def arguments() -> Namespace:
    parser = ArgumentParser("python -m benchmarks", description=__doc__, formatter_class=RawDescriptionHelpFormatter)
    add = parser.add_argument
    add("files", nargs="+", type=Path, metavar="FILE", help="lines of text (plain or *.xz), or KNP gold")
    add(
        "--characters", type=whole_number(1, 10**9), default=100_000, metavar="N", help="of each file (default 100,000)"
    )
    add("-s", "--section", action="append", choices=SECTIONS, help="run only this; repeats (`pruning` needs gold)")
    add("--peer", action="append", choices=PEERS, help="compare only with this; repeats")
    add("--ginza", metavar="PYTHON", help="a Python that has `ja-ginza`, for `tokens` and `accurate` to compare with")
    add("--rounds", type=whole_number(1, 1000), default=5, metavar="N", help="passes, or runs of a command (default 5)")
    add("--megabytes", type=float, default=10, metavar="MB", help="of the input for `jobs` (default 10)")
    add("--length", type=whole_number(1, 100_000), default=10_000, metavar="N", help="of `growth`'s shorter line")
    add("--longest", type=whole_number(1, 10**6), default=10**6, metavar="N", help="of the line for `long`")
    return parser.parse_args()


def hardware() -> str:
    listing = Path("/proc/cpuinfo")
    named = re.search(r"model name\s*: (.*)", listing.read_text()) if listing.exists() else None
    processor = named[1] if named else platform.processor() or platform.machine()
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return f"{processor}, {cores} cores; {platform.system()}; Python {platform.python_version()}"


def measured(section: str, setting: Setting) -> list[Row]:
    """The rows of a section, each with the median of its passes."""
    passes = []
    for _ in range(setting.rounds if section in REPEATED else 1):
        with ProcessPoolExecutor(1, get_context("spawn")) as process:
            passes.append(process.submit(rows, section, setting).result())
    return [same[0]._replace(figure=median(row.figure for row in same)) for same in zip(*passes, strict=True)]


def report(args: Namespace) -> None:
    lines, wanted = [line for path in args.files for line in read_lines(path, args.characters)], args.peer or PEERS
    peers = {name: number for name, number in installed_peers().items() if name in wanted}
    if missing := [name for name in wanted if name not in peers]:
        print(f"Not installed, so left out: {', '.join(missing)}. See the extra `benchmarks`.", file=sys.stderr)
    print(hardware())
    print("; ".join([version(), *[f"{name} {number}" for name, number in peers.items()]]))
    print(f"{', '.join(path.name for path in args.files)}: {len(lines):,} lines, {sum(map(len, lines)):,} characters\n")
    print("| Measured | Figure | Goal |\n|---|---|---|")
    with TemporaryDirectory() as scratch:
        sizes = args.rounds, args.megabytes, args.length, args.longest
        setting = Setting(args.files, lines, list(peers), *sizes, Path(scratch), args.ginza)
        for section in args.section or USUAL:
            for what, figure, unit, goal in measured(section, setting):
                print(f"| {what} | {figure:,.{0 if figure >= 50 else 2}f} {unit} | {goal} |", flush=True)


if __name__ == "__main__":
    sys.exit(run("benchmarks", lambda: report(arguments())))
