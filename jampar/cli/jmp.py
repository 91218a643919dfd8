"""`jmp`: parse text."""

import gc
import io
import os
import re
import sys
from argparse import ArgumentParser, ArgumentTypeError, Namespace, RawDescriptionHelpFormatter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing

from jampar.cli.answering import Answerer, CellAnswerer, PageAnswerer, answers, answers_in_batches
from jampar.cli.input_options import add_input_options
from jampar.cli.jmp_help import DESCRIPTION, EPILOG, USAGE
from jampar.cli.options import (
    OptionGroup,
    accuracy_of,
    add_accurate_options,
    add_count,
    add_encoding,
    add_jobs,
    add_pruning,
    add_resources,
    parser_from,
    whole_number,
)
from jampar.cli.progress import Progress
from jampar.cli.running import run, version
from jampar.cli.units import Answering, Input, Unit, argument_text
from jampar.formats import FIELDS, FORMATS, INCLUDES, INCLUDING_FORMATS, NAMED_FORMATS, SHORT_FORMATS, Piece, framing
from jampar.limits import MAX_COST
from jampar.parser import LEVELS

_EXTENSION = re.compile(r"\.(\w+?)(?:\.(?:gz|xz|bz2))?$")
_YOUNG_OBJECTS = 100_000
_TABLES = "csv", "tsv", "jsonl", "ndjson"
_MARKUP = {"html": "html", "htm": "html", "xhtml": "html", "md": "markdown", "srt": "subtitles", "vtt": "subtitles"}


def _add_output_options(group: OptionGroup) -> None:
    add = group.add_argument
    add("-f", "--format", choices=FORMATS, metavar="FORMAT", help="one of the formats below (default path)")
    add("-c", dest="format", action="store_const", const="path", help="the same as -f path")
    add("-t", dest="format", action="store_const", const="tree", help="the same as -f tree")
    add("--field", choices=FIELDS, default="surface", metavar="NAME", help=f"with -f words: {', '.join(FIELDS)}")
    add("--content", action="store_true", help="with -f words: only the content words")
    add("--units", choices=["default", "short"], help=f"short: UniDic's short units, in {', '.join(SHORT_FORMATS)}")
    add(
        "--include",
        type=_included,
        action="extend",
        default=[],
        metavar="NAMES",
        help=f"add any of {','.join(INCLUDES)} to {', '.join(INCLUDING_FORMATS)}",
    )
    add("-N", "--packed", action="store_true", help="print each compound noun as one word")
    add("--names", action="store_true", help="show symbols by their Japanese names")
    add("--source", action="store_true", help="with -f csv: add each row's file and line")


def _add_path_options(group: OptionGroup) -> None:
    add = group.add_argument
    add_count(group, "paths")
    add(
        "--distinct",
        choices=LEVELS,
        default="path",
        metavar="LEVEL",
        help="only paths that differ in words or bunsetsu",
    )
    add("--within", type=whole_number(0, MAX_COST), metavar="COST", help="only paths within this cost of the best")


def _argument_parser() -> ArgumentParser:
    parser = ArgumentParser(
        "jmp", USAGE, DESCRIPTION, EPILOG, formatter_class=RawDescriptionHelpFormatter, allow_abbrev=False
    )
    parser.add_argument("--version", action="version", version=version())
    inputs = parser.add_argument_group("input")
    inputs.add_argument("text", nargs="*", metavar="TEXT", help="a text to analyse")
    add_input_options(inputs)
    inputs.add_argument(
        "--column", metavar="NAME", help="read this column of CSV, TSV or JSON lines, and add a new one"
    )
    inputs.add_argument("--split", action="store_true", help="answer each sentence, and not each line")
    add_encoding(inputs)
    _add_output_options(parser.add_argument_group("output"))
    _add_path_options(parser.add_argument_group("several parses (paths) of one text"))
    own, effort = map(parser.add_argument_group, ["your own words, rules and model", "speed and accuracy"])
    add_resources(own)
    add_jobs(effort)
    add_accurate_options(effort)
    add_pruning(effort)
    return parser


def _arguments(argv: Sequence[str]) -> Namespace:
    parser = _argument_parser()
    args = parser.parse_intermixed_args(argv)
    if args.input and any(map(os.path.exists, args.text)):  # as a shell expands -i *.txt
        places = {name: at for at, name in enumerate(argv)}
        args.input, args.text = sorted([*args.input, *args.text], key=lambda name: places.get(name, 0)), []
    _check(parser, args)
    return args


def _included(names: str) -> list[str]:
    found = [name.strip() for name in names.split(",")]
    for name in found:
        if name not in INCLUDES:
            raise ArgumentTypeError(f"{name!r} is not one of {', '.join(INCLUDES)}")
    return found


def _check(parser: ArgumentParser, args: Namespace) -> None:
    """Refuse options that do not go together, and settle the format."""
    wants_words = args.content or args.field != "surface"
    is_short = args.units == "short"
    args.format = args.format or ("jsonl" if args.include else "words" if wants_words or is_short else "path")
    if args.include and args.format not in INCLUDING_FORMATS:
        parser.error(f"--include is for the formats {', '.join(INCLUDING_FORMATS)}")
    if is_short and args.format not in SHORT_FORMATS:
        parser.error(f"--units short is for the formats {', '.join(SHORT_FORMATS)}")
    if is_short and args.field == "pronunciation":
        parser.error("short units have no pronunciation; try --field reading")
    if wants_words and args.format != "words":
        parser.error("--field and --content are for the format words")
    if args.source and args.format != "csv":
        parser.error("--source is for the format csv")
    if args.column is not None and args.text:
        parser.error("--column reads a table from -i FILE or standard input, and takes no TEXT")
    if args.column is not None and any(framing(args.format)):
        parser.error(f"the format {args.format} makes a whole file, so it cannot fill a column; try -f words")
    if _is_page(args) and (args.n > 1 or args.split or args.packed):
        parser.error("a page with furigana comes back whole, so -n, -N and --split do not apply")
    if args.names and args.format not in NAMED_FORMATS:
        parser.error(f"--names is for the formats {', '.join(NAMED_FORMATS)}")


def _is_page(args: Namespace) -> bool:
    return bool(args.format == "furigana" and args.input_format == "html")


def _work(args: Namespace, source: Input, with_source: bool) -> tuple[Answering, Iterator[Unit]]:
    """What answers, and the units that it is given."""
    parser, options = parser_from(args), (args.names, args.distinct, args.within, args.field, args.content, with_source)
    added = args.units == "short", tuple([name for name in INCLUDES if name in args.include])
    answerer = (
        PageAnswerer(parser)
        if _is_page(args)
        else Answerer(parser, args.format, args.n, args.packed, args.split, *options, *added)
    )
    if args.column is None:
        return answerer, source.documents() if _is_page(args) else source.units()
    from jampar.cli.tables import Tables

    column = argument_text(args.column, "--column", args.encoding)
    tables = Tables(source, column, args.format if args.field == "surface" else args.field)
    return CellAnswerer(answerer, args.input_format, args.split), tables.units()


def _hints(args: Namespace) -> Iterator[str]:
    """Name the option that each file seems to need, by its extension."""
    for name in args.input:
        extension = match[1] if (match := _EXTENSION.search(name.lower())) else ""
        if extension in _TABLES:
            yield f"{name} is read as lines of text; for one column of a table, add --column NAME"
        elif extension in _MARKUP and args.input_format is None:
            yield f"{name} is read as lines of text; to leave out its markup, add --input-format {_MARKUP[extension]}"


def _answer(args: Namespace) -> None:
    if args.text and args.input:
        print(f"jmp: -i is not read, as there is TEXT to parse: no file is called {args.text[0][:40]}", file=sys.stderr)
    elif args.column is None and (hint := next(_hints(args), None)):
        print(f"jmp: {hint}", file=sys.stderr)
    source = Input(args.text, args.input, args.encoding, args.split, args.input_format)
    with_source = args.format == "csv" and (args.source or (len(args.input) > 1 and not args.text))
    opening, ending = framing(args.format, with_source=True) if with_source else framing(args.format)
    answerer, units = _work(args, source, with_source)
    is_batched = args.jobs == 1 and (accuracy_of(args) or (args.column is None and source.foresees_waits()))
    output = answers_in_batches(answerer, units, source) if is_batched else answers(answerer, units, args.jobs)
    with closing(output) as found, closing(Progress(source)) as progress:
        for pieces, count in found:
            progress.make_way()
            if opening:
                sys.stdout.write(opening)
                opening = ""
            _print(pieces)
            progress.advance(count)
    sys.stdout.write(opening + ending)


def _print(pieces: Iterable[Piece]) -> None:
    """Write pieces to standard output. A run has only one type of them, so bytes overtake no text."""
    for piece in pieces:
        if isinstance(piece, str):
            sys.stdout.write(piece)
        elif isinstance(sys.stdout, io.TextIOWrapper):
            sys.stdout.buffer.write(piece)
        else:  # a terminal's guard, or a caller's own stream
            sys.stdout.write(piece.decode())


def main(argv: Sequence[str] | None = None) -> int:
    if argv is not None:
        return run("jmp", lambda: _answer(_arguments(argv)))
    gc.set_threshold(_YOUNG_OBJECTS)  # the process is ours, and results make no cycles
    status = main(sys.argv[1:])
    gc.freeze()  # or Python would search all the tables for cycles as it exits
    return status
