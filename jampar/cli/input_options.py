"""`--input`, which names a file or a kind of input."""

import os
import sys
from argparse import Action, ArgumentParser, Namespace
from typing import Any

from jampar.cli.options import OptionGroup
from jampar.documents import KINDS


class _FileOrKind(Action):
    """`--input` first took only files, so a file keeps its meaning even if it has the name of a kind."""

    def __call__(self, parser: ArgumentParser, args: Namespace, value: Any, option: str | None = None) -> None:
        is_kind = option == "--input" and value in KINDS
        if is_kind and (os.path.isdir(value) or not os.path.exists(value)):
            if args.input_format not in (None, value):
                parser.error(f"the input cannot be both {args.input_format} and {value}")
            args.input_format = value
            return
        if is_kind:
            print(f"{parser.prog}: reading the file {value}; for the kind, use --input-format {value}", file=sys.stderr)
        args.input = [*args.input, value]


def add_input_options(parser: OptionGroup) -> None:
    """Add the options that set `input`, a list of files, and `input_format`, which is one of KINDS or None."""
    parser.add_argument(
        "-i",
        "--input",
        action=_FileOrKind,
        default=[],
        metavar="FILE",
        help="read files (.gz, .xz or .bz2 too), or - for standard input. `--input KIND` is `--input-format KIND`",
    )
    parser.add_argument(
        "--input-format",
        choices=KINDS,
        metavar="KIND",
        help="html, markdown, subtitles, aozora: leave out the markup, but use its ruby; wrapped: join broken lines",
    )
