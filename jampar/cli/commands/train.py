"""Learn a model's costs from gold: KNP files (plain or gzip), folders or `.id` lists of them, or `jmp`'s path lines.

A new model learns to tell the style of the first GOLD from that of the others. What the grammar
cannot derive is listed by cause at the end."""

import os
import sys
import time
from argparse import ArgumentParser, Namespace

from jampar.cli.options import add_grammar_options, whole_number
from jampar.corpus.gold import read_gold
from jampar.grammar.loading import rule_file
from jampar.model.model import blank_model, default_model, load_model, save_model
from jampar.support.files import check_writable
from jampar.training.train import Plan, coverage, train

_DEFAULT = "default"


def configure(parser: ArgumentParser) -> None:
    count = whole_number(1, 1000)
    parser.add_argument("gold", nargs="+", metavar="GOLD")
    parser.add_argument("-o", "--output", required=True, metavar="MODEL", help="replaced only when training is done")
    parser.add_argument(
        "--from", dest="base", metavar="MODEL", help=f"adapt this model; `{_DEFAULT}` is the shipped one"
    )
    add_grammar_options(parser)
    parser.add_argument("--seed", type=int, default=0, help="the same seed gives the same model (default 0)")
    parser.add_argument("--runs", type=count, default=6, metavar="N", help="runs to average (default 6)")
    parser.add_argument(
        "--passes", type=count, metavar="N", help="passes in each run (default 4; more for little gold)"
    )
    parser.add_argument("-j", "--jobs", type=count, default=min(4, os.cpu_count() or 1), metavar="N", help="processes")
    parser.add_argument(
        "--causes", type=whole_number(0, 10**6), default=20, metavar="N", help="causes to list (default 20)"
    )


def run(args: Namespace) -> None:
    check_writable(args.output)
    base = blank_model() if args.base is None else default_model() if args.base == _DEFAULT else load_model(args.base)
    rules = [rule_file(path, args.encoding) for path in args.grammar]
    corpora = [read_gold(path, args.encoding) for path in args.gold]
    size = sum(map(len, corpora))
    # A pass mends one error in a sentence, and little gold leaves each sentence to mend its own.
    passes = args.passes or max(4, min(20, 2_000 // size))
    plan = Plan(rules, args.without, args.runs, passes, args.seed, args.jobs)
    print(f"Training on {size:,} sentences.", file=sys.stderr)
    model = train(corpora, base, plan, _Progress())
    save_model(args.output, model)
    print(f"Wrote {args.output}: {len(model.weights.items()):,} features and {len(model.words):,} words.", flush=True)
    print(coverage(corpora, model, plan).report(args.causes))


class _Progress:
    """Each hundredth on a terminal, and each tenth in a log."""

    def __init__(self) -> None:
        self._start, self._shown = time.monotonic(), 0
        self._live = sys.stderr.isatty()

    def __call__(self, share: float) -> None:
        percent = int(100 * share)
        if percent // (1 if self._live else 10) > self._shown // (1 if self._live else 10):
            self._shown, end = percent, "\r" if self._live and percent < 100 else "\n"
            print(f"{percent:3}%  {time.monotonic() - self._start:.0f} s", end=end, file=sys.stderr, flush=True)
